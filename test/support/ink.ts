/** Where an element's letters are drawn, and on how many lines. */
export function ink(element) {
  const rects = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    // Word by word, since the space at the end of a line hangs outside it.
    for (const { 0: word, index } of walker.currentNode.nodeValue.matchAll(/\S+/g)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      rects.push(...[...range.getClientRects()].filter((rect) => rect.width > 0));
    }
  }
  const [left, top] = ["left", "top"].map((side) => Math.min(...rects.map((rect) => rect[side])));
  const [right, bottom] = ["right", "bottom"].map((side) => Math.max(...rects.map((rect) => rect[side])));
  const lines = new Set(rects.map((rect) => Math.round(rect.top))).size;
  return { left, top, right, bottom, width: right - left, lines };
}

/** The size that layout gave an element. */
export function frame(element) {
  return { width: parseFloat(element.style.width), height: parseFloat(element.style.height) };
}
