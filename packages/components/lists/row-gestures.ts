import {
  attachGesture,
  DragGesture,
  isRightToLeft,
  LongPressGesture,
  type DragStart,
  type GestureAttachment,
  type GestureOwner,
} from "martlet/core";
import { dropSelection, textToSelect } from "../text/selectable.js";
import type { Row } from "./list-parts.js";
import { Reorder } from "./reorder.js";
import { swipeActionsOf, type Swipe } from "./swipe.js";

/** How long a finger rests on a row before it can drag it, in seconds. */
const HOLD = 0.4;

/** The drags that a row responds to: sideways to swipe, and up or down to move it. */
export class RowGestures {
  /** Whether the latest press became a drag. The browser makes a click of it all the same. */
  hasDragged = false;
  private readonly attachments: GestureAttachment[];
  private reorder: Reorder | undefined;
  private isMoving = false;
  private isHeld = false;
  private isOnText = false;

  constructor(
    private readonly row: Row,
    element: HTMLElement,
    private readonly swipe: () => Swipe,
  ) {
    const towardsTrailing = (width: number): number => (isRightToLeft(row.environment) ? -width : width);
    const drag = DragGesture({ coordinateSpace: "global", shouldBegin: (start) => this.begins(start) })
      .onChanged(({ translation, location, startLocation }) => {
        this.hasDragged = true;
        if (this.isOnText) dropSelection();
        if (!this.isMoving) return swipe().drag(towardsTrailing(translation.width));
        (this.reorder ??= new Reorder(row, startLocation.y)).move(location.y);
      })
      .onEnded(({ predictedEndTranslation }) => {
        if (this.isMoving) this.drop(true);
        else swipe().end(towardsTrailing(predictedEndTranslation.width));
      })
      .onCancelled(() => (this.isMoving ? this.drop(false) : swipe().settle(undefined)));
    const hold = LongPressGesture({ minimumDuration: HOLD }).onEnded(() => void (this.isHeld = true));
    const allowsSelection: GestureOwner["allowsSelection"] = (press) => !!textToSelect(press);
    this.attachments = [
      attachGesture(element, { gesture: drag, allowsSelection }),
      attachGesture(element, {
        allowsSelection,
        gesturePriority: "simultaneous",
        // A hold keeps the browser's own menu away, so a row that cannot move does without.
        get gesture() {
          return row.canMove ? hold : undefined;
        },
      }),
    ];
    element.addEventListener("pointerdown", () => (this.isHeld = this.hasDragged = false), true);
  }

  dispose(): void {
    for (const attachment of this.attachments) attachment.detach();
    this.drop(false);
  }

  private begins({ axis, translation, pointerType, target }: DragStart): boolean {
    const { row } = this;
    const isOnHandle = target instanceof Element && target.closest("[data-handle]") !== null;
    this.isMoving = row.canMove && (isOnHandle || (axis === "vertical" && (pointerType === "mouse" || this.isHeld)));
    this.isOnText = !!textToSelect({ pointerType, target });
    if (this.isMoving) return true;
    const edge = translation.width > 0 === isRightToLeft(row.environment) ? "trailing" : "leading";
    if (axis !== "horizontal" || !(row.column.swiped === row || swipeActionsOf(row, edge))) return false;
    this.swipe().begin();
    return true;
  }

  private drop(drops: boolean): void {
    const { reorder } = this;
    this.reorder = undefined;
    reorder?.end(drops);
  }
}
