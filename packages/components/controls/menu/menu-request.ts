import { attachGesture, isTextEntry, LongPressGesture, type Point } from "martlet/core";

/**
 * Calls back on a secondary click, the menu key, or a long press by a finger, for which iOS sends no event.
 * @param holdArea Where a finger may press: the element, or one around it.
 * @returns What ends it.
 */
export function onMenuRequest(
  element: HTMLElement,
  isWanted: () => boolean,
  open: (point: Point, isByKeyboard: boolean) => void,
  holdArea = element,
): () => void {
  const life = new AbortController();
  const { signal } = life;
  let finger: Point | undefined;
  // A finger enters an element before it presses it, and so before the arbiter asks for the gesture.
  const entered = (event: PointerEvent): void => {
    finger = event.pointerType === "mouse" ? undefined : { x: event.clientX, y: event.clientY };
  };
  const requested = (event: MouseEvent): void => {
    if (event.defaultPrevented || !isWanted() || isTextEntry(event.target)) return;
    event.preventDefault();
    open({ x: event.clientX, y: event.clientY }, event.button !== 2 && !finger);
  };
  holdArea.addEventListener("pointerover", entered, { signal });
  element.addEventListener("contextmenu", requested, { signal });
  const hold = LongPressGesture().onEnded(() => finger && open(finger, false));
  const attachment = attachGesture(holdArea, {
    gesturePriority: "high",
    get gesture() {
      return finger && isWanted() ? hold : undefined;
    },
  });
  return () => {
    life.abort();
    attachment.detach();
  };
}
