import { MartletError, reportUncaught } from "martlet/core";

/** Told when the text under its key may have changed. */
export interface KeyListener {
  reload(): void;
}

/** `localStorage` or `sessionStorage`, which goes on in memory when it is full or blocked, and tells of changes. */
export class StorageArea {
  private readonly listeners = new Map<string, Set<KeyListener>>();
  /** What the browser refused to take. It outlives the views, as stored text would. */
  private readonly unsaved = new Map<string, string | null>();
  private isBlockedReported = false;

  constructor(readonly name: "localStorage" | "sessionStorage") {}

  read(key: string): string | null {
    const unsaved = this.unsaved.get(key);
    if (unsaved !== undefined) return unsaved;
    try {
      return this.storage?.getItem(key) ?? null;
    } catch (cause) {
      if (!this.isBlockedReported) this.report(`read "${key}" from`, cause);
      this.isBlockedReported = true;
      return null;
    }
  }

  /** Stores `text`, or removes the key for `null`, and tells the key's listeners. */
  write(key: string, text: string | null): void {
    const wasUnsaved = this.unsaved.has(key);
    this.unsaved.set(key, text);
    try {
      const { storage } = this;
      if (text === null) storage?.removeItem(key);
      else storage?.setItem(key, text);
      if (storage) this.unsaved.delete(key);
    } catch (cause) {
      // Once until it works again, and not for every step of a slider.
      if (!wasUnsaved && !this.isBlockedReported) this.report(`save "${key}" to`, cause);
    }
    this.reload(key);
  }

  listen(key: string, listener: KeyListener): void {
    if (this.listeners.size === 0) this.setListening("addEventListener");
    this.listeners.set(key, (this.listeners.get(key) ?? new Set<KeyListener>()).add(listener));
  }

  stopListening(key: string, listener: KeyListener): void {
    const listeners = this.listeners.get(key);
    listeners?.delete(listener);
    if (listeners?.size === 0) this.listeners.delete(key);
    if (this.listeners.size === 0) this.setListening("removeEventListener");
  }

  handleEvent(event: Event): void {
    if (event instanceof StorageEvent && !this.isBlockedReported && event.storageArea !== this.storage) return;
    // No key means that the area was cleared, or that the page is back from a cache in which it heard nothing.
    const key = event instanceof StorageEvent ? event.key : null;
    if (key !== null) this.unsaved.delete(key);
    for (const changed of key === null ? this.listeners.keys() : [key]) this.reload(changed);
  }

  /** Absent outside a browser. Asking for it throws where the user has blocked site data. */
  private get storage(): Storage | undefined {
    return typeof window === "undefined" ? undefined : window[this.name];
  }

  private setListening(method: "addEventListener" | "removeEventListener"): void {
    if (typeof window !== "undefined") for (const type of ["storage", "pageshow"]) window[method](type, this);
  }

  private reload(key: string): void {
    for (const listener of this.listeners.get(key) ?? []) listener.reload();
  }

  private report(action: string, cause: unknown): void {
    const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
    const reason = isFull
      ? "it is full. Store less, or remove other keys"
      : "it is blocked. Allow this site to keep data";
    const message = `Could not ${action} ${this.name}: ${reason}. Values are kept in memory until the page closes.`;
    reportUncaught(new MartletError(isFull ? "storage-full" : "storage-blocked", message, { cause }));
  }
}
