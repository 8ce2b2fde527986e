import { distance, type Location } from "./geometry.js";
import { isTextEntry } from "./keys.js";
import { Recognizer, TAP_SLOP, type GestureInput } from "./recognizer.js";

/** Matches what takes clicks by itself. `data-ml-control="press"` or `"drag"` enrols any other element. */
export const CONTROL_SELECTOR =
  "button,a[href],input,select,textarea,summary,label,audio[controls],video[controls],[data-ml-control]," +
  '[contenteditable]:not([contenteditable="false"])';

export function isControl(target: EventTarget): target is HTMLElement {
  return target instanceof HTMLElement && target.matches(CONTROL_SELECTOR);
}

/**
 * Whether `control` is the innermost control under `event`. A row or link that may hold buttons asks this in its
 * click handler, because their clicks bubble to it.
 */
export function isInnermostControl(control: Element, event: Event): boolean {
  return event.composedPath().find((target) => target === control || isControl(target)) === control;
}

/** Stands in for a native control in the contest. The control itself goes on listening for its own events. */
export class ControlRecognizer extends Recognizer<undefined> {
  #start: Location | undefined;

  handle(input: GestureInput): void {
    if (!("pointer" in input)) return void (this.phase = "failed");
    this.#start ??= input.pointer;
    if (input.type === "down" && this.#usesMovement(input.pointer.type)) this.phase = "active";
    else if (this.phase === "possible" && distance(this.#start, input.pointer) > TAP_SLOP) this.phase = "failed";
    else if (input.type === "up") this.phase = "ended";
  }

  #usesMovement(pointerType: string): boolean {
    const { element } = this.context;
    // A finger on a field that is not being edited may still be swiping the field's row.
    if (isTextEntry(element)) return pointerType === "mouse" || element.matches(":focus");
    return element.matches('input[type="range"],audio,video,[data-ml-control="drag"]');
  }
}
