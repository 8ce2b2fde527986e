/** A position in the viewport or in a view. */
export interface Location {
  readonly x: number;
  readonly y: number;
}

/** Turns a position in the viewport into one in some coordinate space. */
export type Converter = (client: Location) => Location;

export function distance(a: Location, b: Location): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/**
 * Converts to the coordinates that `element` has now, through any scale or rotation above it. It stays fixed
 * afterwards: a view that follows the finger would otherwise chase its own coordinate space and shake.
 */
export function localConverter(element: HTMLElement): Converter {
  let matrix = new DOMMatrix();
  for (let above: Element | undefined = element; above; above = parentOf(above)) {
    const { transform } = getComputedStyle(above);
    if (transform && transform !== "none") matrix = new DOMMatrix(transform).multiply(matrix);
  }
  const inverse = new DOMMatrix([matrix.a, matrix.b, matrix.c, matrix.d, 0, 0]).inverse();
  const { a, b, c, d } = Number.isNaN(inverse.a) ? new DOMMatrix() : inverse;
  // An affine transform keeps the centre of a box at the centre of its bounds.
  const bounds = element.getBoundingClientRect();
  const width = matrix.isIdentity ? bounds.width : element.offsetWidth;
  const height = matrix.isIdentity ? bounds.height : element.offsetHeight;
  return (client) => {
    const x = client.x - bounds.x - bounds.width / 2;
    const y = client.y - bounds.y - bounds.height / 2;
    return { x: a * x + c * y + width / 2, y: b * x + d * y + height / 2 };
  };
}

/** Whether the browser would scroll something if a finger on `target` moved along `axis`. */
export function scrollsAlong(target: Element, axis: "horizontal" | "vertical"): boolean {
  const vertical = axis === "vertical";
  for (let above: Element | undefined = target; above; above = parentOf(above)) {
    const spare = vertical ? above.scrollHeight - above.clientHeight : above.scrollWidth - above.clientWidth;
    if (spare <= 1) continue;
    const overflow = getComputedStyle(above)[vertical ? "overflowY" : "overflowX"];
    if (overflow === "auto" || overflow === "scroll") return true;
    if (overflow === "visible" && above === document.scrollingElement) return true;
  }
  return false;
}
