import type { Page } from "martlet/core";

/** A noncharacter, which no text holds. A newline could not be told from those that other browsers add. */
const SEPARATOR = "\ufdd0";
const served = /* @__PURE__ */ new WeakSet<Page>();

/** Has each Text of a page copied as a line of its own. Chromium runs absolutely positioned blocks together. */
export function separateCopiedTexts(page: Page): void {
  if (served.has(page)) return;
  served.add(page);
  document.addEventListener("copy", (event) => copy(event, page), { signal: page.signal });
}

function copy(event: ClipboardEvent, page: Page): void {
  const selection = getSelection();
  if (event.defaultPrevented || !event.clipboardData || !selection || selection.isCollapsed) return;
  const texts = [...page.element.querySelectorAll("ml-text")].filter((text) => selection.containsNode(text, true));
  if (texts.length < 2) return;
  // The browser still decides what is copied: it leaves out what is hidden or cannot be selected.
  const breaks = texts.slice(0, -1).map((text) => text.appendChild(new Text(SEPARATOR)));
  const lines = selection.toString().split(SEPARATOR);
  for (const lineBreak of breaks) lineBreak.remove();
  event.clipboardData.setData("text/plain", lines.map((line) => line.replace(/^\n/, "")).join("\n"));
  event.preventDefault();
}
