/**
 * Whether a key belongs to an input method, as Enter does when it confirms a Japanese word. Such a key must not
 * submit, dismiss or move focus: begin every key handler with `if (isComposing(event)) return`.
 */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before it sends the confirming key, which only its legacy code gives away.
  return event.isComposing || event.keyCode === 229;
}

const UNTYPED_INPUTS = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Whether `target` is an element that people type into. */
export function isTextEntry(target: EventTarget | null | undefined): boolean {
  const element = target as HTMLInputElement | null | undefined;
  if (element?.localName === "input") return !UNTYPED_INPUTS.test(element.type);
  return element?.localName === "textarea" || element?.isContentEditable === true;
}

/** The focused element, inside whatever shadow root. The body does not count. */
export function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}
