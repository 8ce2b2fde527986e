import { Cell, describeValue, MartletError, ObservableObject, warnOnce } from "martlet/core";
import { FORMAT } from "../format.js";
import type { Session } from "../store/session.js";
import { connect, loadLibrary, type Connection } from "./connection.js";
import { LONGEST_DELAY, type Notice, type SyncRefusal } from "./messages.js";

/** How a container reaches its sync server. */
export interface SyncOptions {
  /** The server's address, such as `"wss://sync.example.com"`. */
  readonly url: string | URL;
  /**
   * Gives the user's token. It is called for each connection, and again shortly before the session expires.
   * `isRenewal` says that the last token is running out or was refused, so a cached one will not do.
   * If it throws, the status is `"offline"`; if it has no token to give, `"refused"`.
   */
  readonly token: (request: { isRenewal: boolean }) => string | undefined | Promise<string | undefined>;
  /** Names who issued the token, for a server's webhook that accepts several kinds. The default is `"default"`. */
  readonly provider?: string;
}

/** `"syncing"` lasts through the first connection, and while edits are on their way. */
export type SyncStatus = "syncing" | "synced" | "offline" | "refused" | "signedOut";

/** The labelled arguments of `signOut`. */
export interface SignOutOptions {
  /** Goes ahead even though the server lacks some edits. Pass it once the user has been warned. */
  discardsUnsentChanges?: boolean;
}

const FIRST_RETRY = 500;
const LONGEST_RETRY = 15_000;
/** How long before a session expires its token is renewed. A short session is renewed halfway. */
const RENEWAL_MARGIN = 60_000;
/** How long a token and the server's first answer may take before the attempt is given up. */
const ATTEMPT_TIME = 30_000;

/** The state of a container's syncing. All its properties are observable. */
export class ModelSync extends ObservableObject {
  readonly #session: Session;
  readonly #url: string;
  readonly #status = new Cell<SyncStatus>("sync.status", "syncing");
  readonly #refusal = new Cell<SyncRefusal | undefined>("sync.refusal", undefined);
  readonly #isReadOnly = new Cell("sync.isReadOnly", false);
  readonly #listening = new AbortController();
  #token: SyncOptions["token"] | undefined;
  #connection: Connection | undefined;
  /** Counts attempts, so that a token that comes late finds its attempt gone. */
  #attempt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retryDelay = FIRST_RETRY;

  /** Apps get theirs from `container.sync`. */
  constructor(session: Session, { url, token, provider = "default" }: SyncOptions) {
    super();
    const { store } = session;
    if (typeof token !== "function") {
      throw new MartletError(
        "sync-token",
        "sync.token is not a function. Pass one that returns the user's current token.",
      );
    }
    this.#session = session;
    this.#token = token;
    this.#url = addressOf(url, { format: FORMAT, schema: store.schema.version, provider });
    session.didFindUnsent = () => this.#progressed();
    store.stateChanges.subscribe(() => (store.state.peek() === "open" ? this.#start() : this.#stop("offline")));
  }

  /** Whether this device and the server agree, and if not, why. Edits apply at once whatever it is. */
  get status(): SyncStatus {
    return this.#status.get();
  }

  /** Why the status is `"refused"`. */
  get refusal(): SyncRefusal | undefined {
    return this.#refusal.get();
  }

  /** Whether the server has said that this user may only read. Changing a model then throws. */
  get isReadOnly(): boolean {
    return this.#isReadOnly.get();
  }

  /** Whether this device has edits that the server may lack, also from an earlier visit or another tab. */
  get hasUnsentChanges(): boolean {
    return this.#session.mayHaveUnsent.get() || this.#session.store.hasChanges.get();
  }

  /** Connects anew without waiting for the next retry, as after the user has signed in again. */
  reconnect(): void {
    if (this.#session.store.state.peek() === "open" && this.#token) void this.#connect();
  }

  /**
   * Ends syncing, forgets the token and runs `cleanUp`, which typically evicts the store and leaves the provider.
   * While there are unsent edits it does nothing and rejects with the code `"unsent-changes"`, so warn the user first.
   */
  signOut(cleanUp?: () => unknown): Promise<void>;
  signOut(options: SignOutOptions, cleanUp?: () => unknown): Promise<void>;
  async signOut(first?: SignOutOptions | (() => unknown), second?: () => unknown): Promise<void> {
    const [options, cleanUp] = typeof first === "function" ? [undefined, first] : [first, second];
    if (this.#session.store.state.peek() === "opening") await this.#session.ready.catch(() => {});
    if (this.hasUnsentChanges && !options?.discardsUnsentChanges) {
      throw new MartletError(
        "unsent-changes",
        `The store "${this.#session.store.name}" has edits that the server lacks. Warn the user, then sign out with { discardsUnsentChanges: true }.`,
      );
    }
    this.#stop("signedOut");
    await cleanUp?.();
  }

  #start(): void {
    if (!this.#token) return;
    const { signal } = this.#listening;
    globalThis.addEventListener?.("online", () => this.reconnect(), { signal });
    // A server on this machine still answers, so the next retry finds out.
    globalThis.addEventListener?.("offline", () => this.#ended(), { signal });
    void this.#connect();
  }

  #stop(status: SyncStatus): void {
    if (!this.#token && status !== "signedOut") return;
    this.#token = undefined;
    this.#listening.abort();
    this.#disconnect();
    this.#show(status);
  }

  #disconnect(): void {
    this.#attempt++;
    clearTimeout(this.#timer);
    this.#connection?.close();
    this.#connection = undefined;
  }

  async #connect(): Promise<void> {
    this.#disconnect();
    const attempt = this.#attempt;
    const { store } = this.#session;
    this.#timer = setTimeout(() => this.#ended(), ATTEMPT_TIME);
    try {
      const refusal = this.#refusal.peek();
      const isRenewal = refusal === "expired" || refusal === "unauthenticated";
      const library = await loadLibrary();
      const token = attempt === this.#attempt ? await this.#token?.({ isRenewal }) : undefined;
      if (attempt !== this.#attempt) return;
      if (!token) return this.#ended("unauthenticated");
      this.#connection = connect(
        library,
        { url: this.#url, name: store.name, document: store.document, token },
        {
          progressed: () => this.#progressed(),
          received: (notice) => this.#received(notice),
          ended: (reason) => this.#ended(reason),
        },
      );
      this.#session.remote = this.#connection.origin;
    } catch (error) {
      if (attempt !== this.#attempt) return;
      warnOnce(
        "sync-failed",
        `The store "${store.name}" could not start syncing, and will try again: ${String(error)}`,
      );
      this.#ended();
    }
  }

  #progressed(): void {
    const connection = this.#connection;
    if (!connection?.hasReceived) return;
    const isReadOnly = this.#isReadOnly.peek();
    // A reader's tabs pass on what they get from each other, and the server acknowledges none of it.
    if (connection.hasSent || (isReadOnly && !this.#session.hasUnsent())) {
      this.#retryDelay = FIRST_RETRY;
      this.#session.markSent();
      this.#show("synced");
    } else if (isReadOnly) this.#show("refused", "read-only");
    // What was too large is being sent again, and will most likely be refused again.
    else if (this.#refusal.peek() !== "too-large") this.#show("syncing");
  }

  #received({ expiresIn, isReadOnly = false }: Notice): void {
    if (expiresIn === undefined) return;
    const wasReadOnly = this.#isReadOnly.peek();
    this.#isReadOnly.set(isReadOnly);
    // The edits that were refused have to be sent again.
    if (wasReadOnly && !isReadOnly && this.#connection?.hasReceived) return this.reconnect();
    this.#scheduleRenewal(Math.max(expiresIn - RENEWAL_MARGIN, expiresIn / 2, FIRST_RETRY));
    this.#progressed();
  }

  #scheduleRenewal(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#renew(), Math.min(delay, LONGEST_DELAY));
  }

  async #renew(): Promise<void> {
    const connection = this.#connection;
    let token: string | undefined;
    try {
      token = await this.#token?.({ isRenewal: true });
    } catch (error) {
      warnOnce(
        "sync-failed",
        `The store "${this.#session.store.name}" got no new token, and will ask again: ${String(error)}`,
      );
    }
    if (!connection || connection !== this.#connection) return;
    if (token) connection.renew(token);
    else this.#scheduleRenewal(RENEWAL_MARGIN / 6);
  }

  #ended(refusal?: SyncRefusal): void {
    const wasRefused = this.#refusal.peek();
    this.#disconnect();
    this.#show(refusal ? "refused" : "offline", refusal);
    // Only a new version of the app can help.
    if (refusal === "outdated") return;
    if (refusal === "too-large" && wasRefused) this.#retryDelay = LONGEST_RETRY * 4;
    // Spread out, so that a server that restarts is not met by all its clients at once.
    this.#timer = setTimeout(() => void this.#connect(), this.#retryDelay * (0.5 + Math.random() / 2));
    this.#retryDelay = Math.min(this.#retryDelay * 2, LONGEST_RETRY);
  }

  #show(status: SyncStatus, refusal?: SyncRefusal): void {
    this.#refusal.set(refusal);
    this.#status.set(status);
  }
}

function addressOf(url: string | URL, parameters: Record<string, string | number>): string {
  const base = globalThis.location?.href;
  const address = url && URL.canParse(url, base) ? new URL(url, base) : undefined;
  if (!address || !/^(ws|http)s?:$/.test(address.protocol)) {
    throw new MartletError(
      "sync-url",
      `sync.url is ${describeValue(url)}. Use an address such as "wss://sync.example.com".`,
    );
  }
  address.protocol = address.protocol.replace("http", "ws");
  address.hash = "";
  for (const [name, value] of Object.entries(parameters)) address.searchParams.set(name, String(value));
  return address.href;
}
