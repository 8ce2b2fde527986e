import { isTextEntry } from "../gesture/keys.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { find, frontmost, isAvailable, type Target } from "./find.js";
import { settled } from "./settled.js";

/** The control that a view is, holds or labels. */
function controlOf<Control extends HTMLElement>(
  target: Target,
  kind: string,
  fits: (one: Element) => boolean,
): Control {
  const element = find(target);
  const control = [element, ...element.querySelectorAll("*"), element.closest("label")?.control].find(
    (one) => one && fits(one) && !one.matches(":disabled"),
  );
  if (control) return control as Control;
  throw new MartletError(
    "not-a-control",
    `<${element.localName}> holds no ${kind} that is enabled. Pass one that does.`,
  );
}

function moveFocus(step: number): void {
  const all = [...frontmost().querySelectorAll<HTMLElement>("*")];
  const stops = all.filter(
    (one) => one === document.activeElement || (one.tabIndex >= 0 && !one.matches(":disabled") && isAvailable(one)),
  );
  const at = stops.indexOf(document.activeElement as HTMLElement);
  stops.at(at < 0 ? Math.min(0, step) : (at + step) % stops.length)?.focus();
}

/** What the browser would do for a real key. */
function respond(element: HTMLElement, { key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  if (ctrlKey || metaKey) return;
  if (key === "Tab") return moveFocus(shiftKey ? -1 : 1);
  if (key === "Escape") {
    const front = frontmost();
    if (front instanceof HTMLDialogElement && front.dispatchEvent(new Event("cancel", { cancelable: true })))
      front.close();
  } else if (!isTextEntry(element)) {
    const pressable = key === " " ? "button,input[type=checkbox],input[type=radio]" : "button,a[href]";
    if ((key === " " || key === "Enter") && element.matches(pressable)) element.click();
  } else if (key === "Enter" && element instanceof HTMLInputElement) {
    element.form?.requestSubmit();
  } else {
    // Deprecated, but the only way for a script to edit as typing does, with the caret and the undo stack.
    const edits: Record<string, string> = { Enter: "insertLineBreak", Backspace: "delete", Delete: "forwardDelete" };
    if (Object.hasOwn(edits, key)) document.execCommand(edits[key]);
    else if (!/^[A-Z]\w+$/.test(key)) document.execCommand("insertText", false, key);
  }
}

function stroke(key: string, held: readonly string[]): void {
  const flags = { shiftKey: held.includes("Shift"), ctrlKey: held.includes("Control"), altKey: held.includes("Alt") };
  const init = { key, ...flags, metaKey: held.includes("Meta"), bubbles: true, cancelable: true, composed: true };
  const focused = (): HTMLElement => (document.activeElement ?? document.body) as HTMLElement;
  const event = new KeyboardEvent("keydown", init);
  const element = focused();
  if (element.dispatchEvent(event)) respond(element, event);
  focused().dispatchEvent(new KeyboardEvent("keyup", init));
}

/** Presses a key where the focus is. Keys have the web's names: `"Enter"`, `"a"`, `"Shift+Tab"`, `"Control+s"`. */
export async function press(chord: string): Promise<void> {
  const held = chord.split(/\+(?=.)/);
  const key = held.pop();
  if (!key || held.some((name) => !/^(Shift|Control|Alt|Meta)$/.test(name))) {
    const remedy = 'Write a key such as "Enter", after any of "Shift+", "Control+", "Alt+" and "Meta+".';
    throw new MartletError("invalid-key", `${describeValue(chord)} is not a key. ${remedy}`);
  }
  await settled();
  stroke(key === "Space" ? " " : key, held);
  await settled();
}

/** Focuses a field and types after its text, or `replacing` it. `"\n"` presses Enter. */
export async function typeText(
  target: Target,
  text: string,
  options?: { readonly replacing?: boolean },
): Promise<void> {
  await settled();
  const field = controlOf<HTMLInputElement>(target, "text field", isTextEntry);
  const hadFocus = document.activeElement === field;
  field.focus();
  await settled();
  if (options?.replacing) {
    field.select();
    if (text === "") stroke("Backspace", []);
  } else if (!hadFocus && field.selectionStart !== null) {
    field.setSelectionRange(field.value.length, field.value.length);
  }
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    stroke(segment === "\n" ? "Enter" : segment, []);
    await settled();
  }
  await settled();
}

/**
 * Sets a control that the browser itself operates: a slider to a number, a menu picker to the option with that title,
 * a date or colour picker to a value as its `<input>` writes it.
 */
export async function adjust(target: Target, { to }: { readonly to: number | string }): Promise<void> {
  await settled();
  const kinds = "select,input:is([type=range],[type=color],[type^=date],[type=time])";
  const control = controlOf<HTMLInputElement | HTMLSelectElement>(target, "slider or picker", (one) =>
    one.matches(kinds),
  );
  if (control instanceof HTMLSelectElement) {
    const titles = [...control.options].map((option) => option.text);
    if (!titles.includes(String(to))) {
      throw new MartletError("not-found", `The picker has no option "${to}". Use one of: ${titles.join(", ")}.`);
    }
    control.selectedIndex = titles.indexOf(String(to));
  } else {
    control.value = String(to);
  }
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  await settled();
}
