import { AnimatedNumber, attachGesture, DragGesture, isRightToLeft, type Box } from "martlet/core";
import { dropSelection, textToSelect } from "../../text/selectable.js";
import { slideAnimation } from "../stack/sliding-box.js";

/** What a pager moves. */
export interface Paged extends Box {
  readonly isPaged: boolean;
  readonly selected: number;
  readonly pageCount: number;
  select(index: number): void;
  /** Shows the pages as they are at this position, which has a fraction between two. */
  showPosition(position: number): void;
}

/** How much of a drag past the first or the last page shows. */
const RESISTANCE = 0.3;
/** A sideways scroll of this many pixels turns the page. */
const WHEEL_STEP = 60;
/** A pause of this many milliseconds separates one swipe on a trackpad, with its momentum, from the next. */
const WHEEL_PAUSE = 120;
/** A mouse that is selecting a text turns the page instead once it is this many pixels past the text's side. */
const OVERSHOOT = 80;

/** Whether a mouse that went down on a text is still selecting. */
function isSelecting(text: Element, pointerX: number): boolean {
  const { left, right } = text.getBoundingClientRect();
  return pointerX > left - OVERSHOOT && pointerX < right + OVERSHOOT;
}

/** Turns the pages of a tab view with a finger, a mouse or a trackpad. */
export class Pager {
  private readonly position = new AnimatedNumber(0, (value) => this.owner.showPosition(value));
  private dragStart: number | undefined = undefined;
  private wheel = { distance: 0, time: -Infinity, hasTurned: false };
  private detach: (() => void) | undefined = undefined;

  constructor(private readonly owner: Paged) {}

  /** Goes to the selected page. */
  settle(animates: boolean): void {
    const { position, owner } = this;
    if (this.dragStart !== undefined) return;
    if (!animates) position.set(owner.selected);
    else if (position.target !== owner.selected)
      position.animateTo(owner.selected, slideAnimation(), { precision: 0.001 });
    owner.showPosition(position.value);
  }

  /** Starts listening on the tab view's element, once. */
  attach(element: HTMLElement): void {
    if (this.detach) return;
    const { owner } = this;
    const pagesIn = (length: number): number =>
      (isRightToLeft(owner.environment) ? length : -length) / owner.size.width;
    let text: Element | undefined;
    const gesture = DragGesture({
      coordinateSpace: "global",
      shouldBegin: (start) => {
        text = textToSelect(start);
        return owner.isPaged && start.axis === "horizontal";
      },
    })
      .onChanged(({ translation, location }) => {
        if (text && this.dragStart === undefined && isSelecting(text, location.x)) return;
        if (text) dropSelection();
        const wanted = (this.dragStart ??= this.position.value) + pagesIn(translation.width);
        const allowed = Math.max(0, owner.selected - 1, Math.min(wanted, owner.pageCount - 1, owner.selected + 1));
        this.position.set(allowed + (wanted - allowed) * RESISTANCE);
      })
      .onEnded(({ predictedEndTranslation }) => {
        if (text && this.dragStart === undefined) return;
        const end = (this.dragStart ?? owner.selected) + pagesIn(predictedEndTranslation.width);
        this.turn(Math.sign(Math.round(end - owner.selected)));
      })
      .onCancelled(() => this.turn(0));
    const attachment = attachGesture(element, {
      gesture,
      allowsSelection: (press) => !owner.isPaged || !!textToSelect(press),
    });
    const wheeled = (event: WheelEvent): void => this.wheeled(event);
    element.addEventListener("wheel", wheeled, { passive: false });
    this.detach = () => {
      attachment.detach();
      element.removeEventListener("wheel", wheeled);
    };
  }

  private turn(by: number): void {
    const { owner } = this;
    const index = Math.max(0, Math.min(owner.selected + by, owner.pageCount - 1));
    this.dragStart = undefined;
    if (index !== owner.selected) owner.select(index);
    owner.refreshLater();
  }

  private wheeled(event: WheelEvent): void {
    if (!this.owner.isPaged || event.ctrlKey || Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
    const scroller = (event.target as Element).closest("ml-scroll");
    if (scroller && (event.currentTarget as Element).contains(scroller) && scroller.scrollWidth > scroller.clientWidth)
      return;
    // Otherwise the browser takes the swipe for Back.
    event.preventDefault();
    if (event.timeStamp - this.wheel.time > WHEEL_PAUSE) this.wheel = { distance: 0, time: 0, hasTurned: false };
    const { wheel } = this;
    wheel.time = event.timeStamp;
    wheel.distance += isRightToLeft(this.owner.environment) ? -event.deltaX : event.deltaX;
    if (wheel.hasTurned || Math.abs(wheel.distance) < WHEEL_STEP) return;
    wheel.hasTurned = true;
    this.turn(Math.sign(wheel.distance));
  }

  dispose(): void {
    this.position.stop();
    this.detach?.();
  }
}
