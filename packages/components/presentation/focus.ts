/** Focuses the first of these that will take it. */
export function focusFirst(candidates: Iterable<HTMLElement | undefined>, preventScroll = true): void {
  for (const candidate of candidates) {
    candidate?.focus({ preventScroll });
    if (candidate?.matches(":focus-within")) return;
  }
}

/**
 * Makes the two stops that go around `content` and send Tab back into it. A modal dialog alone lets focus out to the
 * browser's toolbar, and counting Tab presses would miss the stops inside a date field.
 */
export function focusGuards(content: HTMLElement): HTMLElement[] {
  return [true, false].map((isStart) => {
    const guard = document.createElement("span");
    guard.addEventListener("focus", () => {
      const all = [...content.querySelectorAll<HTMLElement>("a[href],button,input,select,textarea,summary,[tabindex]")];
      const stops = all.filter((element) => element.tabIndex >= 0);
      focusFirst([...(isStart ? stops.reverse() : stops), content], false);
    });
    return guard;
  });
}
