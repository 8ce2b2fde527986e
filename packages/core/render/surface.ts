import type { Box } from "../layout/box.js";
import { motion, type Vector } from "./motion.js";
import type { Page } from "./page.js";

declare module "../layout/box.js" {
  interface Box {
    /**
     * Makes its element, at the first commit that shows it. Without this method a box has none. Position, size and
     * the children's elements are then kept up to date for it.
     */
    createElement?(page: Page): HTMLElement;
    /** Writes its look: after `createElement`, and again after a resize, `invalidate` or `redraw`. Never reads layout. */
    draw?(surface: Surface): void;
    /** Whether its element has nothing to show yet, and so needs no frame until `draw` calls `surface.reveal()`. */
    startsBlank?(): boolean;
    /** Whether it draws this child in its own element. The child then has none, and its `redraw` draws this box. */
    drawsChild?(child: Box): boolean;
    /** Called during a commit that adds, removes or moves elements anywhere inside its own. */
    contentChanged?(): void;
    /** Its element and what was written to it, once it has been drawn. */
    surface?: Surface;
  }
}

/** A CSS property whose value is made from numbers that can be animated. Declare each once, as a constant. */
export interface StyleChannel {
  /** The property's CSS name. */
  readonly property: string;
  /** The property's value for these numbers. */
  css(value: Vector): string;
}

/** A box's element, and what was last written to it. */
export class Surface {
  /** Where the children's elements go, if that is not the element itself. Set it in the first `draw`. */
  declare content: HTMLElement;
  /**
   * Its frame in its container, in CSS pixels that are whole device pixels. NaN until it is first placed. While its
   * size animates, `draw` is called in each frame and finds the size of that moment here.
   */
  x: number;
  y: number;
  width: number;
  height: number;
  /** @internal What rounding took from its position; its children add it back before they round theirs. */
  residueX: number;
  /** @internal */
  residueY: number;
  /** The surface whose content holds its element. */
  container: Surface | undefined = undefined;
  /** The surfaces in its content, in order. */
  children: readonly Surface[] = NO_SURFACES;
  /** While true, its frame is followed but not written, which leaves its element empty and very cheap. */
  isBlank = false;
  /** @internal An element that a transition has put around its own. */
  declare shell: HTMLElement | undefined;
  /** Pairs of a key and what was last written under it. There are few, and an array is far smaller than a Map. */
  private written: unknown[] | undefined = undefined;

  constructor(
    /** The box that it shows. */
    readonly box: Box,
    /** The box's element. */
    readonly element: HTMLElement,
  ) {
    this.content = element;
    // The fields start out undefined: V8 gives one that has only held numbers a heap object for every value.
    this.x = this.y = this.width = this.height = NaN;
    this.residueX = this.residueY = 0;
  }

  /** The element that stands in its container's content: its own, unless a transition has put one around that. */
  get outerElement(): HTMLElement {
    return this.shell ?? this.element;
  }

  /** Sets a CSS property by its CSS name, if it differs. An empty string or `undefined` removes it. */
  setStyle(property: string, value: string | undefined): void {
    const css = value || undefined;
    if (this.swap(property, css) !== css) this.element.style.setProperty(property, css ?? "");
  }

  /** Sets an attribute, if it differs. `undefined` and `false` remove it. */
  setAttribute(name: string, value: string | boolean | undefined): void {
    const text = value === true ? "" : value === false ? null : (value ?? null);
    if (this.element.getAttribute(name) === text) return;
    if (text === null) this.element.removeAttribute(name);
    else this.element.setAttribute(name, text);
  }

  /** Sets a CSS property from numbers. Under an animation it moves there, without `draw` being called again. */
  animateStyle(channel: StyleChannel, value: Vector): void {
    const old = this.swap(channel, value) as Vector | undefined;
    if (old && (sameVector(old, value) || motion.driver?.styleChanged(this, channel, old, value))) return;
    this.element.style.setProperty(channel.property, channel.css(value));
  }

  /** @internal Whether {@link animateStyle} has been given a channel for this property. */
  animatesStyle(property: string): boolean {
    return this.written?.some((key) => (key as StyleChannel | undefined)?.property === property) ?? false;
  }

  /** The value to draw now for one that may animate. While it is on its way, `draw` is called in every frame. */
  animated(key: string, value: Vector): Vector {
    const old = this.swap(`@${key}`, value) as Vector | undefined;
    if (old && !sameVector(old, value)) motion.driver?.valueChanged(this, key, old, value);
    return motion.driver?.presented(this, key) ?? value;
  }

  /** @internal Takes a new frame, and writes the sides that differ. */
  setFrame(x: number, y: number, width: number, height: number): void {
    if (x === this.x && y === this.y && width === this.width && height === this.height) return;
    const isNew = Number.isNaN(this.x);
    motion.driver?.willMove(this);
    if (!this.isBlank) {
      const { style } = this.element;
      if (isNew ? x !== 0 : x !== this.x) style.left = pixels(x);
      if (isNew ? y !== 0 : y !== this.y) style.top = pixels(y);
      if (width !== this.width) style.width = pixels(width);
      if (height !== this.height) style.height = pixels(height);
    }
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** Ends {@link isBlank}, and gives the element its frame. */
  reveal(): void {
    this.isBlank = false;
    this.writeFrame(this.x, this.y, this.width, this.height);
  }

  /** Shows the element at a frame other than its own, as an animation does on the way. */
  writeFrame(x: number, y: number, width: number, height: number): void {
    if (this.isBlank) this.box.redraw();
    this.isBlank = false;
    const { style } = this.element;
    style.left = `${x}px`;
    style.top = `${y}px`;
    style.width = `${width}px`;
    style.height = `${height}px`;
  }

  /**
   * Says that it may draw far outside its frame, or out of order, as a transform or a `zIndex` does. Long stacks
   * let the browser skip rows that are off screen, which would clip it.
   */
  spill(): void {
    for (let outer = this.container; outer; outer = outer.container) {
      if (outer.element.localName === "ml-run") outer.setStyle("content-visibility", "visible");
    }
    this.swap("@spills", true);
  }

  /** @internal */
  get spills(): boolean {
    return this.written?.includes("@spills") ?? false;
  }

  private swap(key: unknown, value: unknown): unknown {
    const { written } = this;
    for (let at = 0; written && at < written.length; at += 2) {
      if (written[at] !== key) continue;
      const old = written[at + 1];
      written[at + 1] = value;
      return old;
    }
    if (value !== undefined) this.written = written ? written.concat([key, value]) : [key, value];
    return undefined;
  }
}

/** The surface that a box is drawn in: its own, or that of a parent which draws it. */
export function surfaceOf(box: Box): Surface | undefined {
  return box.surface ?? (box.layoutParent?.drawsChild?.(box) ? box.layoutParent.surface : undefined);
}

const NO_SURFACES: readonly Surface[] = [];

const SPELLED_LENGTHS = 2048;
const spellings = /* @__PURE__ */ Array.from<string | undefined>({ length: SPELLED_LENGTHS });

/** The browser copies each new string that it is handed, and the same few lengths make up most frames. */
function pixels(length: number): string {
  return length === (length & (SPELLED_LENGTHS - 1)) ? (spellings[length] ??= `${length}px`) : `${length}px`;
}

function sameVector(a: Vector, b: Vector): boolean {
  return a === b || (a.length === b.length && a.every((value, index) => value === b[index]));
}
