// The OpenID provider and the sync server behind the Shared Tasks example, both on loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { jwtAuthentication, startSyncServer, type SyncServer } from "../../packages/data/server/index.js";
import { AUDIENCE, CLIENT_ID, openIDProvider } from "./provider.js";

export interface DemoBackendOptions {
  database: string;
  /** Tried first. The app remembers its user by the issuer's address, so it helps if that stays the same. */
  providerPort?: number;
  tokenSeconds?: number;
}

export interface DemoBackend {
  /** The settings that the app reads. */
  environment: Record<string, string>;
  stopSyncing(): Promise<void>;
  resumeSyncing(): Promise<void>;
  close(): Promise<void>;
}

export async function startDemoBackend({
  database,
  providerPort = 0,
  tokenSeconds = 600,
}: DemoBackendOptions): Promise<DemoBackend> {
  const http = createServer();
  const listen = (port: number): Promise<unknown> => once(http.listen(port, "127.0.0.1"), "listening");
  await listen(providerPort).catch(() => listen(0));
  const issuer = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  http.on("request", openIDProvider(issuer, tokenSeconds));

  const authentication = jwtAuthentication({ issuer, audience: AUDIENCE });
  const startSyncing = (port: number): Promise<SyncServer> => startSyncServer({ database, port, authentication });
  let sync = await startSyncing(0);
  return {
    environment: { VITE_TASKS_AUTHORITY: issuer, VITE_TASKS_CLIENT_ID: CLIENT_ID, VITE_TASKS_SYNC_URL: sync.url },
    stopSyncing: () => sync.close(),
    async resumeSyncing() {
      sync = await startSyncing(sync.port);
    },
    async close() {
      http.close().closeAllConnections();
      await sync.close();
    },
  };
}
