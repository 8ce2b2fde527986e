export {
  type Authentication,
  type Grant,
  jwtAuthentication,
  type JWTOptions,
  type Permissions,
  type StoreAccess,
  webhookAuthentication,
  type WebhookOptions,
} from "./authentication.js";
export { startSyncServer, type SyncServer, type SyncServerOptions } from "./sync-server.js";
