import { CONTROL_SELECTOR, isComposing, isRightToLeft, isTextEntry, SharedListeners, type Page } from "martlet/core";
import type { ScrollAxis } from "./scroll-axis.js";
import type { ScrollPort } from "./scroll-port.js";

// The browser's own anchoring is off, since it would repeat the corrections that lazy containers make.
const STYLE = `ml-scroll{display:block;overflow:hidden;overflow-anchor:none;scrollbar-width:thin;isolation:isolate;
scrollbar-color:light-dark(#0005,#fff6) transparent;outline-offset:-2px}
ml-scroll>div{position:relative;overflow:clip;min-width:100%;min-height:100%}
ml-scroll>div>div{position:absolute;top:0;inset-inline-start:0}
ml-scroll[data-bleeds]{pointer-events:none}
ml-scroll[data-bleeds]>div::before{content:"";display:block;position:sticky;inset:var(--ml-bleed);
width:var(--ml-frame-width);height:var(--ml-frame-height);pointer-events:auto}
ml-scroll[tabindex="-1"]{outline:none}
@media (forced-colors:active){ml-scroll{scrollbar-color:auto}}`;

/** With no scroll event for this long, in milliseconds, scrolling has ended. */
const IDLE_AFTER = 150;
const EVENTS = ["scroll", "wheel", "touchstart", "pointerdown", "keydown"];
const PASSIVE = { passive: true };
const SCROLL_KEYS = /^(Arrow(Up|Down)|Page(Up|Down)|Home|End| )$/;

/** What a scroll view is doing. */
export type ScrollPhase = "idle" | "tracking" | "interacting" | "decelerating" | "animating";

const scrollers = /* @__PURE__ */ new Set<Scroller>();
let lastPressed: Scroller | undefined;

// The document itself never scrolls, so keys that would scroll it go to the scroll view that fills it.
const pageKeys = /* @__PURE__ */ new SharedListeners({
  keydown(event: KeyboardEvent): void {
    if (event.target !== document.body || event.defaultPrevented || !SCROLL_KEYS.test(event.key)) return;
    const area = ({ port }: Scroller): number => port.size.width * port.size.height;
    const candidates = [...scrollers].filter((scroller) => scroller.takesPageKeys).sort((a, b) => area(b) - area(a));
    const scroller = candidates.find((candidate) => candidate === lastPressed) ?? candidates[0];
    if (!scroller) return;
    if (!scroller.element.hasAttribute("tabindex")) scroller.element.tabIndex = -1;
    scroller.element.focus({ preventScroll: true });
    scroller.keyPressed(event);
  },
});

let barThickness: number | undefined;

/** The room that a scroll bar takes from its element: none where bars lie over the content. */
export function scrollBarThickness(page: Page): number {
  if (barThickness !== undefined) return barThickness;
  const probe = page.element.appendChild(document.createElement("div"));
  Object.assign(probe.style, { position: "absolute", overflow: "scroll", scrollbarWidth: "thin", height: "50px" });
  barThickness = probe.offsetHeight - probe.clientHeight;
  probe.remove();
  return barThickness;
}

function defineElement(): void {
  if (customElements.get("ml-scroll")) return;
  customElements.define(
    "ml-scroll",
    class extends HTMLElement {
      declare reattached?: () => void;
      connectedCallback(): void {
        this.reattached?.();
      }
    },
  );
}

/** The element of a scroll view: it tells its port how the user scrolls, and scrolls where the port says. */
export class Scroller {
  readonly element: HTMLElement;
  /** As large as the content, which gives the element its range. */
  readonly sizer: HTMLElement = document.createElement("div");
  /** Holds the content. Its corner is the port's, at either layout direction. */
  readonly origin: HTMLElement = document.createElement("div");
  phase: ScrollPhase = "idle";
  /** Ends the waits for a finger or a button to be lifted. Made at the first, as a signal is costly. */
  private life: AbortController | undefined = undefined;
  /** Where the element was last seen or put. */
  private x = 0;
  private y = 0;
  private isTouched = false;
  private isFlung = false;
  private isBarHeld = false;
  private steppedAt = -Infinity;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  private isWriteQueued = false;

  constructor(
    readonly port: ScrollPort,
    private readonly page: Page,
  ) {
    defineElement();
    const element = (this.element = page.createElement("ml-scroll", STYLE));
    element.append(this.sizer);
    this.sizer.append(this.origin);
    // An element that leaves the document forgets its position.
    Object.assign(element, { reattached: () => this.restore() });
    for (const type of EVENTS) element.addEventListener(type, this, type === "keydown" ? undefined : PASSIVE);
    scrollers.add(this);
    pageKeys.retain();
  }

  /** @internal */
  handleEvent(event: Event): void {
    if (event.type === "scroll") this.read();
    else if (event.type === "wheel") this.stepped(event);
    else if (event.type === "touchstart") this.touched(event as TouchEvent);
    else if (event.type === "pointerdown") this.pressed(event as PointerEvent);
    else this.keyPressed(event as KeyboardEvent);
  }

  get takesPageKeys(): boolean {
    const { port, element } = this;
    const isInReach = element.isConnected && !element.closest("[inert]");
    return this.page.fillsViewport && port.isActive && port.isEnabled && port.vertical.limit > 0 && isInReach;
  }

  /** Whether it is being scrolled by something that a write to its position does not stop. */
  get acceptsWrites(): boolean {
    return this.phase !== "idle" && !this.isFlung && !this.isBarHeld;
  }

  /** Puts the element where the port is, once this frame's sizes are written. */
  writeLater(): void {
    if (this.isWriteQueued) return;
    this.isWriteQueued = true;
    this.page.afterCommit(() => {
      this.isWriteQueued = false;
      if (!this.port.isDisposed) this.write();
    });
  }

  /** Whether the element has been scrolled, and the browser has yet to say so. */
  get hasUnreportedScroll(): boolean {
    const { scrollLeft, scrollTop } = this.element;
    return Math.abs(Math.abs(scrollLeft) - this.x) >= 1 || Math.abs(scrollTop - this.y) >= 1;
  }

  /** Writes the position again, whatever it is believed to be. */
  restore(): void {
    if (this.port.horizontal.native === 0 && this.port.vertical.native === 0) return;
    this.x = this.y = NaN;
    this.writeLater();
  }

  /** Makes it a tab stop if the keyboard has no other way to scroll it. */
  updateTabStop(): void {
    const { element, port } = this;
    const scrolls = port.isEnabled && port.horizontal.limit + port.vertical.limit > 0;
    if (scrolls && !this.origin.querySelector(`${CONTROL_SELECTOR},[tabindex="0"]`)) {
      if (element.getAttribute("tabindex") !== "0") element.tabIndex = 0;
    } else if (element.getAttribute("tabindex") === "0") {
      element.tabIndex = -1;
    }
  }

  /** Home and End are handled here, since the browser aims at an end that moves as rows are measured. */
  keyPressed(event: KeyboardEvent): void {
    if (isComposing(event) || event.defaultPrevented || !this.port.isEnabled) return;
    if (isTextEntry(event.target) || (event.target as Element).matches("input,select")) return;
    if (SCROLL_KEYS.test(event.key)) this.stepped(event);
    const axis = this.port.props.vertical ? this.port.vertical : this.port.horizontal;
    if ((event.key !== "Home" && event.key !== "End") || event.altKey || event.shiftKey || axis.limit === 0) return;
    event.preventDefault();
    this.steppedAt = -Infinity;
    this.port.scrollToFraction(axis, event.key === "End" ? 1 : 0);
  }

  dispose(): void {
    for (const type of EVENTS) this.element.removeEventListener(type, this);
    this.life?.abort();
    clearTimeout(this.idleTimer);
    scrollers.delete(this);
    if (lastPressed === this) lastPressed = undefined;
    pageKeys.release();
  }

  private write(): void {
    const { element, port } = this;
    const { horizontal, vertical } = port;
    if (!(Math.abs(horizontal.native - this.x) < 1)) {
      this.x = horizontal.native;
      element.scrollLeft = isRightToLeft(port.environment) ? -this.x : this.x;
    }
    if (!(Math.abs(vertical.native - this.y) < 1)) element.scrollTop = this.y = vertical.native;
    port.committed();
    if (this.phase === "idle" && (horizontal.isAdrift || vertical.isAdrift)) this.awaitIdle();
  }

  private read(): void {
    const { element, port } = this;
    if (!port.isActive || Number.isNaN(this.x)) return;
    const x = port.props.horizontal ? element.scrollLeft * (isRightToLeft(port.environment) ? -1 : 1) : 0;
    const y = port.props.vertical ? element.scrollTop : 0;
    if (x === this.x && y === this.y) return;
    if (x !== this.x) this.follow(port.horizontal, x, this.x, port.size.width);
    if (y !== this.y) this.follow(port.vertical, y, this.y, port.size.height);
    this.x = x;
    this.y = y;
    this.phase = this.isFlung && !this.isTouched ? "decelerating" : "interacting";
    if (this.isTouched && port.settings.dismissesKeyboard && isTextEntry(document.activeElement)) {
      (document.activeElement as HTMLElement).blur();
    }
    port.scrolled();
    this.awaitIdle();
  }

  private follow(axis: ScrollAxis, position: number, from: number, length: number): void {
    const isStepping = this.isFlung || performance.now() - this.steppedAt < 2 * IDLE_AFTER;
    const isLeap = Math.abs(position - from) > (isStepping ? 50 : 2) * length;
    // Safari on iOS ends a fling at any write, so under a finger one is made only at the very end.
    axis.follow(position, isLeap, this.isFlung ? 0 : 2 * length);
  }

  private stepped(event: Event): void {
    this.steppedAt = event.timeStamp;
    this.port.stopAnimating();
  }

  private pressed(event: PointerEvent): void {
    if (this.port.props.vertical) lastPressed = scrollers.has(this) ? this : undefined;
    if (event.target !== this.element || event.pointerType !== "mouse") return;
    this.isBarHeld = true;
    this.steppedAt = -Infinity;
    this.port.stopAnimating();
    this.onceAny(window, ["pointerup", "pointercancel", "blur"], () => (this.isBarHeld = false));
  }

  private touched(event: TouchEvent): void {
    this.isTouched = this.isFlung = true;
    this.port.stopAnimating();
    this.setPhase("tracking");
    // On the target itself, which still hears the end if its row has left the document by then.
    this.onceAny(event.target as EventTarget, ["touchend", "touchcancel"], () => (this.isTouched = false));
  }

  private onceAny(target: EventTarget, types: string[], action: () => void): void {
    const { signal } = (this.life ??= new AbortController());
    const done = (): void => {
      for (const type of types) target.removeEventListener(type, done);
      action();
      if (!signal.aborted) this.awaitIdle();
    };
    for (const type of types) target.addEventListener(type, done, { passive: true, signal });
  }

  private setPhase(phase: ScrollPhase): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.page.requestLayout();
  }

  private awaitIdle(): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => {
      const { x, y } = this;
      this.read();
      if (this.isTouched || this.isBarHeld || x !== this.x || y !== this.y) return;
      this.isFlung = false;
      this.setPhase("idle");
      this.port.alignScrollBars();
    }, IDLE_AFTER);
  }
}
