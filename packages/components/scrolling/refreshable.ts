import {
  AnimatedNumber,
  attachGesture,
  DragGesture,
  EnvironmentKey,
  extendView,
  onEveryFrame,
  pageOf,
  View,
  type Environment,
  type GestureAttachment,
  closureOf,
  type Closure,
} from "martlet/core";
import { phrase } from "../text/phrase.js";
import { textToSelect } from "../text/selectable.js";
import { plainString } from "../text/text.js";
import { FollowerNode } from "./observers.js";
import type { ScrollPort } from "./scroll-port.js";

/** Runs the action of the nearest `refreshable`, and resolves when it has finished. */
export type RefreshAction = () => Promise<void>;

const refreshKey = EnvironmentKey<RefreshAction | undefined>({ name: "refresh", defaultValue: undefined });

/** The room that the indicator takes while it turns, and how far content is pulled to start it. */
const HEIGHT = 56;
/** A wheel that has rested this long at the top, in milliseconds, means to pull rather than to arrive. */
const WHEEL_PAUSE = 250;

const STYLE = `.ml-refresh{position:absolute;z-index:3;left:calc(50% - 14px);width:28px;height:28px;padding:0;border:0;
border-radius:50%;background:none;pointer-events:none}
.ml-refresh::before{content:"";display:block;height:100%;border-radius:50%;opacity:var(--ml-pulled,0);
background:conic-gradient(from -22deg,#8e8e9340,#8e8e93);
mask:repeating-conic-gradient(from -10deg,#000 0 20deg,#0000 0 45deg),radial-gradient(closest-side,#0000 42%,#000 48%);
mask-composite:intersect;rotate:var(--ml-turn,0deg);forced-color-adjust:none}
.ml-refresh:focus-visible::before{opacity:1}`;

/** Whether something between the event's target and the scroll view can itself still be scrolled up. */
function isScrolledInside(event: Event, port: ScrollPort): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(port.scroller!.element)).some(({ scrollTop }) => scrollTop > 0);
}

/** Pull to refresh, by finger, mouse or wheel. The indicator is also a button, for keyboards and screen readers. */
class RefreshNode extends FollowerNode<(signal: AbortSignal) => unknown> {
  private readonly life = new AbortController();
  private readonly pull = new AnimatedNumber(0, (value) => this.pulled(value));
  private running: Promise<void> | undefined = undefined;
  private provided: [given: Environment, inner: Environment] | undefined = undefined;
  private decorated: ScrollPort | undefined = undefined;
  private button: HTMLElement | undefined = undefined;
  private drag: GestureAttachment | undefined = undefined;
  private stopTurning: (() => void) | undefined = undefined;
  private wheel = { at: -Infinity, pulls: false, timer: undefined as ReturnType<typeof setTimeout> | undefined };

  private readonly start: RefreshAction = () => (this.running ??= this.perform());

  override update(): void {
    const { environment } = this;
    if (this.provided?.[0] !== environment) this.provided = [environment, environment.with(refreshKey, this.start)];
    this.setChild(0, this.view.content, this.provided[1]);
  }

  protected override follow(port: ScrollPort): void {
    if (!port.props.vertical) return void (this.port = undefined);
    if (port === this.decorated) return;
    this.decorated = port;
    port.decorators.add(() => this.drawOn(port));
    port.redraw();
  }

  private async perform(): Promise<void> {
    const { signal } = this.life;
    this.pull.animateTo(HEIGHT, "smooth", { precision: 0.25 });
    this.button?.setAttribute("aria-busy", "true");
    let frames = 0;
    const turn = (): void => this.button?.style.setProperty("--ml-turn", `${45 * Math.floor(frames++ / 6)}deg`);
    if (this.button) this.stopTurning = onEveryFrame(turn);
    try {
      await Promise.resolve().then(() => this.props(signal));
    } catch (cause) {
      if (!signal.aborted) this.host.addEffect("change", () => this.reportThrown("action-threw", "Refreshing", cause));
    }
    this.running = undefined;
    this.stopTurning?.();
    this.button?.removeAttribute("aria-busy");
    if (!signal.aborted) this.release();
  }

  private pulled(distance: number): void {
    if (!this.port) return;
    this.port.pulled = distance;
    this.port.rearrange();
  }

  private canPull(port: ScrollPort): boolean {
    return port.scrolledDown <= 0 && port.isEnabled && port.bounces("vertical") && !this.running;
  }

  private pullTo(distance: number): void {
    if (this.running) return;
    this.pull.set(Math.max(0, distance));
    if (distance >= 1.25 * HEIGHT) void this.start();
  }

  private release(): void {
    if (!this.running) this.pull.animateTo(0, "smooth", { precision: 0.25 });
  }

  private wheeled(event: WheelEvent, port: ScrollPort): void {
    const { wheel } = this;
    if (event.timeStamp - wheel.at > WHEEL_PAUSE) {
      const isUpwards = -event.deltaY > Math.abs(event.deltaX);
      wheel.pulls = isUpwards && this.canPull(port) && !isScrolledInside(event, port);
    }
    wheel.at = event.timeStamp;
    if (!wheel.pulls || event.ctrlKey) return;
    this.pullTo(this.pull.value - event.deltaY / 4);
    // The rest of the turn, which may outlast a quick action, must not start another.
    if (this.running) wheel.pulls = false;
    clearTimeout(wheel.timer);
    wheel.timer = setTimeout(() => {
      wheel.pulls = false;
      this.release();
    }, WHEEL_PAUSE);
  }

  private drawOn(port: ScrollPort): void {
    const { scroller } = port;
    if (!scroller) return;
    if (this.button?.parentNode !== scroller.sizer) this.attach(port, scroller.element, scroller.sizer);
    const button = this.button as HTMLElement;
    button.ariaLabel = plainString(phrase`Refresh`, this.environment);
    button.style.top = `${port.covered.top + Math.max(0, Math.min(HEIGHT, port.pulled) - 28) / 2}px`;
    button.style.setProperty("--ml-pulled", String(Math.max(0, Math.min(1, port.pulled / (HEIGHT / 2) - 0.8))));
  }

  private attach(port: ScrollPort, element: HTMLElement, sizer: HTMLElement): void {
    pageOf(this)?.addStyles(STYLE);
    const button = (this.button = Object.assign(document.createElement("button"), {
      type: "button",
      className: "ml-refresh",
    }));
    sizer.prepend(button);
    button.addEventListener("click", () => void this.start());
    element.addEventListener("wheel", (event) => this.wheeled(event, port), {
      passive: true,
      signal: this.life.signal,
    });
    let hasStarted = false;
    const gesture = DragGesture({
      coordinateSpace: "global",
      shouldBegin: (start) => {
        hasStarted = false;
        return start.axis === "vertical" && start.translation.height > 0 && !textToSelect(start) && this.canPull(port);
      },
    })
      .onChanged(({ translation }) => {
        if (!hasStarted) this.pullTo(translation.height / 2);
        hasStarted ||= this.running !== undefined;
      })
      .onEnded(() => this.release())
      .onCancelled(() => this.release());
    this.drag?.detach();
    this.drag = attachGesture(element, { gesture, allowsSelection: (press) => !!textToSelect(press) });
  }

  override dispose(): void {
    super.dispose();
    this.life.abort();
    this.pull.stop();
    this.drag?.detach();
    this.stopTurning?.();
    clearTimeout(this.wheel.timer);
  }
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Runs the action of the nearest `refreshable`, if there is one. */
    refresh: RefreshAction | undefined;
  }

  interface View {
    /** Lets a list or scroll view be pulled down to run an action. The indicator turns until its promise settles. */
    refreshable(action: Closure<"action", (signal: AbortSignal) => unknown>): View;
  }
}

extendView({
  refreshable(action: Closure<"action", (signal: AbortSignal) => unknown>): View {
    return new View(RefreshNode, closureOf(action, "action"), this);
  },
});
