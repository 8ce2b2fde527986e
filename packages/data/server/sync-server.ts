import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Hocuspocus, type Extension } from "@hocuspocus/server";
import { WebSocketServer, type WebSocket } from "ws";
import type { Authentication } from "./authentication.js";
import { Client, gatekeeping } from "./client.js";
import { persistence } from "./persistence.js";
import { UpdateTable } from "./update-table.js";

/** The options of {@link startSyncServer}. */
export interface SyncServerOptions {
  /** The SQLite file. It is made if it is missing. */
  readonly database: string;
  /** Checks tokens: `jwtAuthentication(…)`, `webhookAuthentication(…)` or a function of your own. */
  readonly authentication: Authentication;
  /** The default is 8787. With 0, a free one is chosen. */
  readonly port?: number;
  /** The default is 127.0.0.1, which only this machine can reach. */
  readonly host?: string;
  /** In bytes. A larger message is refused as soon as its length is known. The default is 32 MiB. */
  readonly maximumMessageSize?: number;
  /** Further Hocuspocus extensions, such as its Redis one for running several processes. */
  readonly extensions?: readonly Extension[];
  /** Told of the server's own faults, such as a webhook that is down. The default logs them. */
  readonly onError?: (error: Error) => void;
}

/** A running sync server. */
export interface SyncServer {
  /** Its address, for a container's `sync.url`. */
  readonly url: string;
  /** The port that it listens on. */
  readonly port: number;
  /** Drops the clients and closes the database. What was acknowledged is on disk already. */
  close(): Promise<void>;
}

/** Starts a server that syncs stores between devices and keeps them in SQLite. */
export async function startSyncServer(options: SyncServerOptions): Promise<SyncServer> {
  const { port = 8787, maximumMessageSize = 32 * 1024 * 1024, extensions = [] } = options;
  const { onError = (error) => console.error(error.message) } = options;
  // To Node, an empty host means every interface.
  const host = options.host || "127.0.0.1";
  checkOptions({ ...options, port, maximumMessageSize });
  const report = (message: string, cause: unknown): void =>
    onError(new Error(`${message}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause }));
  const authentication: Authentication = async (request) => options.authentication(request);

  const table = new UpdateTable(options.database);
  const hocuspocus = new Hocuspocus({ extensions: [persistence(table, report), gatekeeping(), ...extensions] });
  // Hocuspocus's own `Server` listens on every interface, whatever address it is given.
  const http = createServer((_request, response) => response.end("Martlet sync server\n"));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: maximumMessageSize });
  http.on("upgrade", (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const client = new Client(socket, request, { authentication, maximumMessageSize, report });
      // `ws` closes a socket whose client is at fault, with the code that says why.
      socket.on("error", () => {});
      filterMessages(socket, client);
      hocuspocus.handleConnection(socket, request, { client });
    }),
  );

  const shutDown = async (): Promise<void> => {
    http.close();
    http.closeAllConnections();
    await Promise.all(Array.from(sockets.clients, (socket) => (socket.terminate(), once(socket, "close"))));
    await Promise.all(
      Array.from(
        hocuspocus.documents.keys(),
        (name) => hocuspocus.debouncer.executeNow(`onStoreDocument-${name}`) as unknown,
      ),
    );
    await Promise.all(Array.from(hocuspocus.documents.values(), (document) => hocuspocus.unloadDocument(document)));
    await hocuspocus.hooks("onDestroy", { instance: hocuspocus });
    table.close();
  };
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= shutDown());

  try {
    await once(http.listen(port, host), "listening");
  } catch (cause) {
    await close();
    throw new Error(`Cannot listen on ${host}, port ${port}: ${(cause as Error).message}. Choose another.`, { cause });
  }
  const address = http.address() as AddressInfo;
  return { url: `ws://${host.includes(":") ? `[${host}]` : host}:${address.port}`, port: address.port, close };
}

/** Hocuspocus has no hook for the messages of a client that it has not yet admitted. */
function filterMessages(socket: WebSocket, client: Client): void {
  const emit = socket.emit.bind(socket);
  socket.emit = (event: string | symbol, ...parameters: unknown[]): boolean =>
    (event !== "message" || client.accepts(parameters[0] as Buffer)) && emit(event, ...parameters);
}

function checkOptions({
  database,
  authentication,
  port,
  maximumMessageSize,
}: SyncServerOptions & { port: number; maximumMessageSize: number }): void {
  if (typeof database !== "string" || database === "")
    throw new Error("The sync server needs a database: the path of a SQLite file.");
  if (typeof authentication !== "function") {
    throw new Error("The sync server needs an authentication: jwtAuthentication(…) or webhookAuthentication(…).");
  }
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new Error(`The port is ${port}. Use a whole number up to 65535.`);
  // `ws` keeps its limit in 32 bits, and takes 0 for none.
  if (!Number.isInteger(maximumMessageSize) || maximumMessageSize < 1 || maximumMessageSize >= 2 ** 31) {
    throw new Error(`The maximum message size is ${maximumMessageSize}. Use a whole number of bytes, below 2 GiB.`);
  }
}
