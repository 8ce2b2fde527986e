import { attachGesture, DragGesture, isTextEntry } from "martlet/core";
import type { DragStart, Gesture, GestureAttachment } from "martlet/core";

/** The strip at the top of a sheet by which a mouse can always drag it. */
const HANDLE_HEIGHT = 56;

/** What a drag asks of its sheet. Distances and speeds are downwards. */
export interface Draggable {
  /** Where a mouse may take hold: anywhere, by the top strip, or, like a finger, nowhere. */
  readonly grip: "anywhere" | "top" | "none";
  /** Whether a swipe up enlarges it rather than scrolling what is in it. */
  readonly growsFirst: boolean;
  dragged(distance: number): void;
  released(predictedDistance: number, velocity: number): void;
}

function scrollersAround(target: Element, limit: Element): Element[] {
  const scrollers: Element[] = [];
  for (let above: Element | null = target; above && above !== limit; above = above.parentElement) {
    const overflows = above.scrollHeight - above.clientHeight > 1;
    if (overflows && /auto|scroll/.test(getComputedStyle(above).overflowY)) scrollers.push(above);
  }
  return scrollers;
}

/** Lets a sheet be dragged between its detents, and away. */
export class SheetDrag {
  private readonly attachment: GestureAttachment;
  private readonly drag: Gesture;
  private isOutOfReach = false;
  private isDragging = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly sheet: Draggable,
  ) {
    this.drag = DragGesture({ coordinateSpace: "global", shouldBegin: (start) => this.begins(start) })
      .onChanged(({ translation }) => {
        this.isDragging = true;
        sheet.dragged(translation.height);
      })
      .onEnded(({ predictedEndTranslation, velocity }) => this.release(predictedEndTranslation.height, velocity.height))
      .onCancelled(() => this.release(0, 0)) as Gesture;
    this.attachment = attachGesture(element, this);
    for (const type of ["pointerover", "pointermove"]) element.addEventListener(type, this);
  }

  /** A mouse on text is there to select it, which it could not do while a drag was possible. */
  get gesture(): Gesture | undefined {
    return this.isOutOfReach ? undefined : this.drag;
  }

  /** @internal */
  handleEvent(event: PointerEvent): void {
    const isMouse = event.pointerType === "mouse";
    if (this.isDragging || (isMouse && event.buttons !== 0)) return;
    const { grip } = this.sheet;
    const isOnHandle = (): boolean => event.clientY - this.element.getBoundingClientRect().top < HANDLE_HEIGHT;
    const isOnText = (event.target as Element).closest("ml-text") !== null;
    this.isOutOfReach = grip === "none" || (isMouse && (grip === "top" || isOnText) && !isOnHandle());
  }

  private begins({ axis, translation, target, pointerType }: DragStart): boolean {
    if (axis !== "vertical" || this.sheet.grip === "none") return false;
    if (pointerType === "mouse" && isTextEntry(target)) return false;
    const scrollers = scrollersAround(target, this.element);
    if (scrollers.some((scroller) => scroller.scrollTop > 0)) return false;
    return translation.height > 0 || scrollers.length === 0 || this.sheet.growsFirst;
  }

  private release(predictedDistance: number, velocity: number): void {
    if (!this.isDragging) return;
    this.isDragging = false;
    this.sheet.released(predictedDistance, velocity);
  }

  detach(): void {
    this.isDragging = false;
    this.attachment.detach();
  }
}
