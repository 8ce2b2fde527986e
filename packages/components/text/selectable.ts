import { CONTROL_SELECTOR, type DragStart } from "martlet/core";

/** The Text that a press is there to select: one under a mouse, outside any control. */
export function textToSelect({ pointerType, target }: Pick<DragStart, "pointerType" | "target">): Element | undefined {
  const text = pointerType === "mouse" ? target.closest("ml-text") : null;
  if (!text || text.closest(CONTROL_SELECTOR)) return undefined;
  return getComputedStyle(text).getPropertyValue("-webkit-user-select") === "none" ? undefined : text;
}

/** Drops what a mouse has selected, once its drag has turned out to be for something else. */
export function dropSelection(): void {
  getSelection()?.removeAllRanges();
}
