// What client and server say to each other beside Hocuspocus's own messages. The client names its format, schema
// version and provider in the address. The server gives a reason when it refuses, and sends notices as JSON.

/** Why a server will not sync. */
export type SyncRefusal =
  /** The token is wrong, or could not be checked. */
  | "unauthenticated"
  /** The session ran out before a new token came. */
  | "expired"
  /** The user may not read this store. */
  | "forbidden"
  /** The user may not write, and this device has edits. */
  | "read-only"
  /** A newer version of the app has written to the store. */
  | "outdated"
  /** The edits to send are larger than the server's limit. */
  | "too-large";

/** The WebSocket close code whose reason is a {@link SyncRefusal}. */
export const REFUSED = 4403;
/** The close code for a message past the limit, from RFC 6455. */
export const TOO_LARGE = 1009;

/** Sent when a token has been accepted. An empty notice is a heartbeat. */
export interface Notice {
  /** In milliseconds from now, as the two clocks may differ. */
  expiresIn?: number;
  isReadOnly?: boolean;
}

/** The longest delay that a timer keeps. Past it, the timer fires at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;
