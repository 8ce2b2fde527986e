import type * as Hocuspocus from "@hocuspocus/provider";
import type { Doc } from "yjs";
import { REFUSED, TOO_LARGE, type Notice, type SyncRefusal } from "./messages.js";

/** Whoever keeps a {@link Connection}. */
export interface ConnectionOwner {
  progressed(): void;
  received(notice: Notice): void;
  /** The connection is over, with the reason if the server gave one. */
  ended(refusal?: SyncRefusal): void;
}

/** One attempt to sync, from opening a socket to losing it. */
export interface Connection {
  /** What the updates from the server have as their origin. */
  readonly origin: object;
  /** Whether the server's copy has arrived. */
  readonly hasReceived: boolean;
  /** Whether the server has stored everything in the document. */
  readonly hasSent: boolean;
  renew(token: string): void;
  close(): void;
}

export type Library = Pick<typeof Hocuspocus, "HocuspocusProvider" | "HocuspocusProviderWebsocket">;

/** Loaded only by apps that sync. Bundlers let an import inside `try` be missing, so the others need not install it. */
export async function loadLibrary(): Promise<Library> {
  try {
    return await import("@hocuspocus/provider");
  } catch (cause) {
    throw new Error("@hocuspocus/provider did not load. Check that it is installed", { cause });
  }
}

export function connect(
  { HocuspocusProvider, HocuspocusProviderWebsocket }: Library,
  { url, name, document, token }: { url: string; name: string; document: Doc; token: string },
  owner: ConnectionOwner,
): Connection {
  class Provider extends HocuspocusProvider {
    hasStarted = false;

    override startSync(): void {
      this.hasStarted = true;
      super.startSync();
    }

    /** The first exchange carries earlier updates anyway. Sent twice, they would be acknowledged ahead of it. */
    override documentUpdateHandler(update: Uint8Array, origin: unknown): void {
      if (this.hasStarted) super.documentUpdateHandler(update, origin);
    }
  }

  let isClosed = false;
  const close = (): void => {
    if (isClosed) return;
    isClosed = true;
    provider.destroy();
    socket.destroy();
  };
  const end = (refusal?: SyncRefusal): void => {
    if (isClosed) return;
    close();
    owner.ended(refusal);
  };

  // The owner retries, since each attempt needs a token first.
  const socket = new HocuspocusProviderWebsocket({
    url,
    autoConnect: false,
    maxAttempts: 1,
    onClose({ event: { code, reason } }) {
      end(code === TOO_LARGE ? "too-large" : code === REFUSED ? (reason as SyncRefusal) : undefined);
    },
    // A socket that has gone silent is given up without a close event.
    onDisconnect: () => end(),
  });
  const provider = new Provider({
    websocketProvider: socket,
    name,
    document,
    awareness: null,
    token: () => token,
    onSynced: () => owner.progressed(),
    onUnsyncedChanges: () => owner.progressed(),
    onStateless: ({ payload }) => owner.received(JSON.parse(payload) as Notice),
    onAuthenticationFailed: () => end("unauthenticated"),
    // The server has closed the document and kept the socket.
    onClose: () => end(),
  });
  provider.attach();
  socket.connect().catch(() => end());

  return {
    origin: provider,
    get hasReceived() {
      return provider.isSynced;
    },
    get hasSent() {
      return provider.isSynced && provider.unsyncedChanges === 0;
    },
    renew(next) {
      token = next;
      void provider.sendToken();
    },
    close,
  };
}
