import { cancelGestures, focusedElement, isComposing, SharedListeners, type Page } from "martlet/core";
import { focusFirst, focusGuards } from "./focus.js";

// It is displayed before it opens and after it closes, so that its content keeps its boxes and scroll positions.
// The child resets the variable that changes in every frame, which spares the content from being styled again.
const STYLE = `.ml-dialog{display:block;position:fixed;inset:0 auto auto 0;margin:0;padding:0;border:0;outline:0;
max-width:none;max-height:none;overflow:visible;background:none;color:light-dark(#000,#fff)}
.ml-dialog::backdrop{background:#000;opacity:var(--ml-dimming,.2)}
.ml-dialog>div:first-of-type{--ml-dimming:0;position:absolute;inset:0;border-radius:inherit;overflow:clip;outline:0}
.ml-dialog>span{position:fixed;outline:0}.ml-dialog[inert]::backdrop{pointer-events:none}
@media(forced-colors:active),(prefers-contrast:more){.ml-dialog{outline:1px solid}}`;

/** What a dialog asks of the presentation that it shows. */
export interface DialogOwner {
  /** Escape was pressed, or the system's back gesture made. */
  escaped(): void;
  /** The backdrop was clicked. */
  clickedOutside(): void;
  /** Enter was pressed, and nothing else had a use for it. */
  entered?(event: KeyboardEvent): void;
  /** What should take focus when it opens, best first. */
  initialFocus?(): (HTMLElement | undefined)[];
  /** The on-screen keyboard may have come or gone. */
  viewportChanged(): void;
}

/** The open dialogs, from the bottom up. */
const stack: Dialog[] = [];
const keys = /* @__PURE__ */ new SharedListeners({ keydown: awaitOthers, keyup: keyReleased }, { capture: true });
/** Whether the key that is down belongs to an input method or to an open list of options. */
let isKeyTaken = false;

function keyReleased(): void {
  isKeyTaken = false;
}

/** Whether a select's list or a date input's calendar is open. */
function showsPicker(element: Element | undefined): boolean {
  return CSS.supports("selector(:open)") && Boolean(element?.closest("select,input")?.matches(":open"));
}

/** Queues up behind every other listener, since a menu, a field or a shortcut has the first claim to a key. */
function awaitOthers(event: KeyboardEvent): void {
  isKeyTaken = isComposing(event) || showsPicker(focusedElement());
  if (isKeyTaken || (event.key !== "Escape" && event.key !== "Enter")) return;
  const top = stack.at(-1);
  const listener = (heard: KeyboardEvent): void => {
    if (heard === event && !event.defaultPrevented) top?.keyPressed(event);
  };
  addEventListener("keydown", listener, { once: true });
}

/** The elements to give focus back to, best first: what has it now, then what its own dialog would return to. */
export function focusTrail(): HTMLElement[] {
  const focused = focusedElement();
  return [...(focused ? [focused] : []), ...(stack.at(-1)?.returnsFocusTo ?? [])];
}

/** A `<dialog>` in the top layer, with its focus, keys and backdrop. */
export class Dialog {
  readonly element: HTMLDialogElement;
  /** Holds the views, and has focus when none of them does. */
  readonly content: HTMLElement = document.createElement("div");
  private readonly guards = focusGuards(this.content);
  private readonly life = new AbortController();
  private isModal = true;
  private isPressedOutside = false;

  constructor(
    page: Page,
    private readonly owner: DialogOwner,
    readonly returnsFocusTo: readonly HTMLElement[],
  ) {
    const { content, guards } = this;
    const element = (this.element = page.createElement("dialog", STYLE));
    element.className = "ml-dialog";
    content.tabIndex = -1;
    // Otherwise opening focuses the first field, and a phone's keyboard comes up unasked.
    content.autofocus = true;
    element.append(guards[0], content, guards[1]);
    for (const type of ["cancel", "close", "pointerdown", "click"]) {
      element.addEventListener(type, this, { signal: this.life.signal });
    }
  }

  private get isOpen(): boolean {
    return stack.includes(this);
  }

  /** Opens it over the others, and moves focus in. */
  open(isModal: boolean): void {
    if (this.isOpen || this.life.signal.aborted || !this.element.isConnected) return;
    const hasFocus = this.element.matches(":focus-within");
    stack.push(this);
    keys.retain();
    cancelGestures();
    this.show(isModal);
    if (!hasFocus) focusFirst(this.owner.initialFocus?.() ?? []);
    for (const type of ["resize", "scroll"]) {
      visualViewport?.addEventListener(type, () => this.owner.viewportChanged(), { signal: this.life.signal });
    }
  }

  /** Lets the page behind be used, or stops that. */
  setModal(isModal: boolean): void {
    if (stack.at(-1) === this && this.mustBeModal(isModal) !== this.isModal) this.show(isModal);
  }

  /** Over a modal dialog, one that was not would be inert. */
  private mustBeModal(isModal: boolean): boolean {
    return isModal || stack.some((other) => other !== this && other.isModal);
  }

  private show(isModal: boolean): void {
    const { element } = this;
    const focused = element.matches(":focus-within") ? focusedElement() : undefined;
    this.isModal = this.mustBeModal(isModal);
    element.close();
    if (this.isModal) element.showModal();
    else element.show();
    for (const guard of this.guards) guard.tabIndex = this.isModal ? 0 : -1;
    focusFirst([focused, this.content]);
  }

  /** Gives the page and the focus back at once. With `lingers`, it stays in view, inert, for its exit. */
  close(lingers: boolean): void {
    const { element } = this;
    this.life.abort();
    if (!this.isOpen) return;
    const returnsFocus = stack.at(-1) === this && (this.isModal || element.matches(":focus-within"));
    stack.splice(stack.indexOf(this), 1);
    keys.release();
    element.close();
    if (lingers && element.isConnected) {
      element.inert = true;
      element.ariaHidden = "true";
      element.popover = "manual";
      element.showPopover();
    }
    if (returnsFocus) this.returnFocus();
  }

  /** Focuses what had it before, unless something else has since taken it. */
  returnFocus(): void {
    if (focusedElement() && !this.element.matches(":focus-within")) return;
    focusFirst([...this.returnsFocusTo, stack.at(-1)?.content]);
  }

  /** @internal */
  keyPressed(event: KeyboardEvent): void {
    if (!this.isOpen) return;
    if (event.key === "Enter") return this.owner.entered?.(event);
    // Left to the browser, one press could close several dialogs, and a second could not be refused.
    event.preventDefault();
    if (!event.repeat) this.owner.escaped();
  }

  /** @internal */
  handleEvent(event: Event): void {
    const isOwn = event.target === this.element;
    if (event.type === "pointerdown") {
      // A press that closes a menu does no more than that.
      this.isPressedOutside = isOwn && !this.element.querySelector(":popover-open");
    } else if (!isOwn) {
      return;
    } else if (event.type === "click") {
      // The second click of a double click on what opened it is not meant for the backdrop.
      if (this.isPressedOutside && (event as MouseEvent).detail < 2) this.owner.clickedOutside();
    } else if (event.type === "cancel") {
      event.preventDefault();
      if (stack.at(-1) === this && !isKeyTaken) this.owner.escaped();
    } else if (this.isOpen && !this.element.open && this.element.isConnected) {
      // The browser has closed it regardless, but the binding decides.
      this.show(this.isModal);
    }
  }
}
