import { AnimatedNumber, Animation, Box, isRightToLeft, pageOf, systemKeys } from "martlet/core";
import type { Page, Surface, Transaction } from "martlet/core";

// A covered screen stays in the document, so that what the browser holds for it, such as a video's place, is kept.
const STYLE = `ml-screen{display:block;overflow:clip;isolation:isolate;outline:0;
background:var(--ml-window-background,light-dark(#fff,#000))}
ml-screen[data-covered]{visibility:hidden}
ml-screen[data-moving]{will-change:translate;box-shadow:0 0 24px #00000026}
ml-screen[data-moving]::after{content:"";position:absolute;inset:0;z-index:3;pointer-events:none;background:#000;
opacity:var(--ml-screen-shade)}
@media(forced-colors:active){ml-screen{background:Canvas}}`;

/** Where a screen is: under the top one, showing, or off the trailing edge. */
export const [COVERED, SHOWING, AWAY] = [-1, 0, 1];

/** How far a covered screen moves, as a part of the width. */
const PARALLAX = 0.3;

/** How screens slide. */
export function slideAnimation(): Animation {
  return Animation.spring({ duration: 0.35, bounce: 0 });
}

/** Whether a container's change is to be seen moving: not before it is drawn, nor under `disablesAnimations`. */
export function canAnimate(container: Box): boolean {
  const transaction = container.host.activeTransaction as Transaction | undefined;
  return container.surface !== undefined && container.isActive && !transaction?.disablesAnimations;
}

/** The base of what slides over another of its kind: a screen, or a column of a narrow split view. */
export abstract class SlidingBox<Props> extends Box<Props> {
  private readonly position = new AnimatedNumber(SHOWING, () => this.drawPosition());
  private destination = SHOWING;
  private isOffstage = false;
  private lastFocused: Element | null = null;

  override get hasOwnTransition(): boolean {
    return true;
  }

  /** Whether it is the one that people can use. */
  get isShowing(): boolean {
    return this.destination === SHOWING;
  }

  /** What depends on its position was not told of changes while it was put aside. */
  protected override activeChanged(): void {
    if (this.isActive) this.host.requestLayout();
  }

  /** Puts it somewhere at once, without a change to whether it is active. */
  startAt(position: number): void {
    this.position.set(position);
  }

  /** Sends it somewhere. Anywhere but {@link SHOWING} it is put aside: it keeps its state, and is inert. */
  slideTo(position: number, animates: boolean, arrived?: () => void): void {
    const isOnItsWay = position === (animates ? this.position.target : this.position.value);
    if (position === this.destination && isOnItsWay && !arrived) return;
    if (this.isShowing) this.lastFocused = this.focusedInside();
    this.destination = position;
    if (!this.isDisposed) this.setActive(this.isShowing);
    const reduceMotion = this.environment.get(systemKeys.accessibilityReduceMotion);
    const moves = animates && pageOf(this) !== undefined;
    this.position.animateTo(position, moves ? slideAnimation() : undefined, {
      reduceMotion,
      precision: 0.002,
      completion: (finished) => finished && arrived?.(),
    });
    this.drawPosition();
  }

  /** Makes it inert while it goes on showing, as a sidebar does on its way out of sight. */
  setOffstage(isOffstage: boolean): void {
    this.isOffstage = isOffstage;
    this.drawPosition();
  }

  private focusedInside(): Element | null {
    const element = this.surface?.element;
    const focused = element && (element.getRootNode() as Document).activeElement;
    return focused && element.contains(focused) ? focused : null;
  }

  /** Once it is drawn, gives the focus to what had it when it was covered, or else to its heading. */
  takeFocus(fallback = "ml-title [role=heading]"): void {
    const page = pageOf(this);
    page?.afterCommit(() => {
      const element = this.surface?.element;
      if (!element || !this.isActive || this.focusedInside()) return;
      const focused = (element.getRootNode() as Document).activeElement;
      // Focus that is in use elsewhere stays there: in a sidebar, say, or in the page around the app.
      if (focused && focused !== document.body && !focused.closest("[inert]")) return;
      const heading = [...element.querySelectorAll(fallback)].find((one) => !one.closest("[inert]"));
      for (const target of [this.lastFocused, heading, element]) {
        if (target instanceof HTMLElement && !this.focusedInside()) target.focus({ preventScroll: true });
      }
      this.lastFocused = null;
    });
  }

  private drawPosition(): void {
    const { surface } = this;
    if (!surface) return;
    const { value } = this.position;
    const isMoving = value !== SHOWING && Math.abs(value) < 1;
    const offset = (value < 0 ? value * PARALLAX : value) * (isRightToLeft(this.environment) ? -100 : 100);
    surface.setStyle("translate", offset ? `${offset}%` : undefined);
    surface.setStyle("--ml-screen-shade", isMoving ? `${Math.max(0, -value) * 0.1}` : undefined);
    surface.setAttribute("data-moving", isMoving);
    surface.setAttribute("data-covered", !this.isShowing && Math.abs(value) >= 1);
    surface.setAttribute("inert", !this.isShowing || this.isOffstage);
    surface.setAttribute("aria-hidden", (!this.isShowing || this.isOffstage) && "true");
  }

  override definesGuide(): boolean {
    return false;
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-screen", STYLE);
    element.tabIndex = -1;
    return element;
  }

  override draw(surface: Surface): void {
    surface.setStyle("color-scheme", this.environment.get(systemKeys.colorScheme));
    this.drawPosition();
  }

  /** Ends any slide where it is. */
  stopSliding(): void {
    this.position.stop();
  }
}
