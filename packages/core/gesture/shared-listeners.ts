type Handlers = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Listeners on the window that exist only while somebody needs them, so that many views cost one listener. */
export class SharedListeners {
  #users = 0;

  constructor(
    private readonly handlers: Handlers,
    private readonly options: AddEventListenerOptions = {},
  ) {}

  /** Adds the listeners for the first user. Pair each call with one `release`. */
  retain(): void {
    if (this.#users++ === 0) this.#each("addEventListener");
  }

  /** Removes the listeners after the last user. */
  release(): void {
    if (--this.#users === 0) this.#each("removeEventListener");
  }

  #each(method: "addEventListener" | "removeEventListener"): void {
    for (const [type, handler] of Object.entries(this.handlers)) {
      window[method](type, handler as EventListener, this.options);
    }
  }
}
