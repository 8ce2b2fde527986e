import type { Page } from "martlet/core";
import { isGecko } from "./gecko.js";

const served = /* @__PURE__ */ new WeakSet<Page>();

/**
 * Keeps a selection in the last Text that the mouse was over. Firefox finds no text near a point among absolutely
 * positioned boxes, and would select back to the start of their container.
 */
export function keepSelectionInText(page: Page): void {
  if (served.has(page) || !isGecko()) return;
  served.add(page);
  page.element.addEventListener("mousedown", follow, { signal: page.signal });
}

function textAround(node: Node | null | undefined): Element | null | undefined {
  return (node instanceof Element ? node : node?.parentElement)?.closest("ml-text");
}

function follow(press: MouseEvent): void {
  let text = textAround(press.target as Node);
  if (!text || press.button !== 0) return;
  let pointer = press;
  const correct = (): void => {
    const selection = getSelection();
    if (!selection || !textAround(selection.anchorNode)) return;
    const current = textAround(selection.focusNode);
    text = current ?? text!;
    if (current) return;
    const { left, top, right, bottom } = text.getBoundingClientRect();
    const { clientX, clientY } = pointer;
    if (clientY < top) return selection.extend(text, 0);
    if (clientY >= bottom) return selection.extend(text, text.childNodes.length);
    const root = text.getRootNode();
    const caret = document.caretPositionFromPoint(Math.max(left + 1, Math.min(right - 1, clientX)), clientY, {
      shadowRoots: root instanceof ShadowRoot ? [root] : [],
    });
    if (caret && text.contains(caret.offsetNode)) selection.extend(caret.offsetNode, caret.offset);
  };
  const dragging = new AbortController();
  const options = { capture: true, signal: dragging.signal };
  document.addEventListener("selectionchange", correct, options);
  document.addEventListener("mousemove", (move) => (move.buttons ? (pointer = move) : dragging.abort()), options);
  document.addEventListener("mouseup", () => (correct(), dragging.abort()), options);
}
