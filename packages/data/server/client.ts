import type { IncomingMessage as Request } from "node:http";
import { IncomingMessage, MessageType, type Connection, type Document, type Extension } from "@hocuspocus/server";
import type { WebSocket } from "ws";
import { FORMAT, isNewer, observeVersions, versionsOf, type Versions } from "../format.js";
import { LONGEST_DELAY, REFUSED, type Notice, type SyncRefusal } from "../sync/messages.js";
import { accessTo, type Authentication, type Grant } from "./authentication.js";

/** What the clients of one server share. */
export interface Admission {
  authentication: Authentication;
  maximumMessageSize: number;
  report(message: string, cause: unknown): void;
}

/** How long a socket may stay open without a token that has been accepted. */
const ADMISSION_TIME = 30_000;
/** The provider gives up on a socket that has been silent for 30 seconds. */
const HEARTBEAT_INTERVAL = 10_000;
/** The close code for a message that breaks the rules, from RFC 6455. */
const POLICY_VIOLATION = 1008;
/** What else Hocuspocus accepts would let a reader send messages to other clients. */
const ALLOWED_MESSAGES: readonly number[] = [MessageType.Sync, MessageType.Auth, MessageType.CLOSE];

/** One socket, which syncs one store for one user, for as long as the user's session lasts. */
export class Client {
  readonly #versions: Versions;
  readonly #provider: string;
  #store: string | undefined;
  #grant: Grant | undefined;
  #connection: Connection | undefined;
  #bytesBeforeAdmission = 0;
  #deadline: NodeJS.Timeout;
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: WebSocket,
    request: Request,
    private readonly admission: Admission,
  ) {
    const parameters = new URLSearchParams(request.url?.split("?")[1]);
    const version = (name: string): number => Number(parameters.get(name)) || 0;
    this.#versions = { format: version("format"), schema: version("schema") };
    this.#provider = parameters.get("provider") ?? "default";
    this.#deadline = setTimeout(() => this.refuse("unauthenticated"), ADMISSION_TIME);
    socket.once("close", () => {
      clearTimeout(this.#deadline);
      clearInterval(this.#heartbeat);
    });
  }

  /** Whether a message may go on to Hocuspocus, which would queue without limit those for a store it has not opened. */
  accepts(data: Buffer): boolean {
    if (this.socket.readyState !== this.socket.OPEN) return false;
    // A timer can be late.
    if (this.#grant && Date.now() >= this.#grant.expiresAt) return this.refuse("expired");
    if (!this.#connection) this.#bytesBeforeAdmission += data.length;
    let isAllowed: boolean;
    try {
      const message = new IncomingMessage(data);
      const store = message.readVarString();
      isAllowed = store === (this.#store ??= store) && ALLOWED_MESSAGES.includes(message.readVarUint());
    } catch {
      isAllowed = false;
    }
    if (this.#bytesBeforeAdmission > 2 * this.admission.maximumMessageSize) return this.refuse("too-large");
    if (!isAllowed) this.socket.close(POLICY_VIOLATION);
    return isAllowed;
  }

  /** Checks a first or a later token, and answers whether the user may only read. Undefined means refused. */
  async signIn(store: string, token: string): Promise<boolean | undefined> {
    const grant = await this.admission.authentication({ token, provider: this.#provider }).catch((cause: unknown) => {
      this.admission.report("Could not check a token", cause);
    });
    if (this.socket.readyState !== this.socket.OPEN) return undefined;
    if (!grant || (this.#grant && this.#grant.userID !== grant.userID)) return void this.refuse("unauthenticated");
    if (!(grant.expiresAt > Date.now())) return void this.refuse("expired");
    const access = accessTo(store, grant);
    if (access === "none") return void this.refuse("forbidden");
    this.#grant = grant;
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.refuse("expired"), Math.min(grant.expiresAt - Date.now(), LONGEST_DELAY));
    return access === "read";
  }

  /** Tells the client how long its session lasts. */
  confirm(connection: Connection): void {
    if (!this.#grant || this.socket.readyState !== this.socket.OPEN) return;
    const send = (notice: Notice): void => connection.sendStateless(JSON.stringify(notice));
    this.#connection = connection;
    this.#heartbeat ??= setInterval(() => send({}), HEARTBEAT_INTERVAL);
    send({ expiresIn: Math.min(this.#grant.expiresAt - Date.now(), LONGEST_DELAY), isReadOnly: connection.readOnly });
  }

  /** Refuses an app that is too old for the store, before it is sent anything. */
  checkVersions(document: Document): void {
    const known = { ...this.#versions, format: Math.min(this.#versions.format, FORMAT) };
    if (isNewer(versionsOf(document), known)) this.refuse("outdated");
  }

  refuse(reason: SyncRefusal): false {
    this.socket.close(REFUSED, reason);
    return false;
  }
}

const clientOf = (context: unknown): Client => (context as { client: Client }).client;

/** Lets each socket's {@link Client} decide. Nothing more is sent on a socket, or taken from it, once it is refused. */
export function gatekeeping(): Extension {
  return {
    async onAuthenticate({ context, documentName, token, connectionConfig }) {
      const isReadOnly = await clientOf(context).signIn(documentName, token);
      // Hocuspocus logs an error that has a message, and a refusal is no fault.
      if (isReadOnly === undefined) throw new Error();
      connectionConfig.readOnly = isReadOnly;
    },
    async onTokenSync({ context, documentName, token, connection }) {
      connection.readOnly = (await clientOf(context).signIn(documentName, token)) ?? true;
      clientOf(context).confirm(connection);
    },
    async afterLoadDocument({ document }) {
      observeVersions(document, () => {
        for (const { context } of document.getConnections()) clientOf(context).checkVersions(document);
      });
    },
    async connected({ context, connection }) {
      clientOf(context).checkVersions(connection.document);
      clientOf(context).confirm(connection);
    },
    async beforeHandleMessage({ context, document, connection }) {
      clientOf(context).checkVersions(document);
      if (connection.webSocket.readyState !== connection.webSocket.OPEN) connection.readOnly = true;
    },
  };
}
