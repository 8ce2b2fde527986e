import { Cell, frameOf, safeAreaOf, sameInput, type Box, type EdgeInsets, type Rect, type Size } from "martlet/core";
import { boxOfSpace, frameIn, type CoordinateSpace, type NamedCoordinateSpace } from "./coordinate-space.js";
import { withEdges, type RectWithEdges } from "./rect.js";

/** Something about one view's frame, which another can read in its own coordinates through a `GeometryProxy`. */
export class Anchor<Value> {
  /** @internal */
  constructor(
    readonly box: Box,
    readonly pick: (frame: Rect) => Value,
  ) {}
}

interface Reading {
  readonly subject: unknown;
  readonly measure: () => unknown;
  readonly cell: Cell<unknown>;
}

/** A view's size and position. Whatever reads one of its values runs again when that value changes, and only then. */
export class GeometryProxy {
  #readings: Reading[] = [];
  readonly #box: Box;

  /** @internal */
  constructor(box: Box) {
    this.#box = box;
  }

  /** The view's size. */
  get size(): Size {
    return this.#read("size", () => ({ width: this.#box.size.width, height: this.#box.size.height }));
  }

  /** How far the unsafe area reaches beyond each side of the view that meets it. */
  get safeAreaInsets(): EdgeInsets {
    return this.#read("safeAreaInsets", () => safeAreaOf(this.#box));
  }

  /** The view's frame in a coordinate space. It follows scrolling and offsets. */
  frame({ in: space }: { readonly in: CoordinateSpace }): RectWithEdges {
    return withEdges(this.#read(["frame", space], () => frameIn(this.#box, space)));
  }

  /** The frame of a named space or of the nearest scroll view, in the view's own coordinates. */
  bounds({ of: space }: { readonly of: NamedCoordinateSpace | "scrollView" }): RectWithEdges | undefined {
    const bounds = this.#read(["bounds", space], () => {
      const outer = boxOfSpace(this.#box, space);
      return outer && this.#localFrameOf(outer);
    });
    return bounds && withEdges(bounds);
  }

  /** An anchor's value in the view's own coordinates: Swift's `proxy[anchor]`. */
  at(anchor: Anchor<Rect>): RectWithEdges;
  at<Value>(anchor: Anchor<Value>): Value;
  at<Value>(anchor: Anchor<Value>): Value {
    return anchor.pick(withEdges(this.#read(anchor.box, () => this.#localFrameOf(anchor.box))));
  }

  /** @internal Measures again all that is being read, and tells the readers of what has changed. */
  refresh(): void {
    this.#readings = this.#readings.filter(({ cell }) => cell.isWatched);
    for (const { measure, cell } of this.#readings) {
      const value = measure();
      if (!sameInput(value, cell.peek())) cell.set(value);
    }
  }

  #localFrameOf(other: Box): Rect {
    const own = frameOf(this.#box);
    const frame = frameOf(other);
    return { ...frame, x: frame.x - own.x, y: frame.y - own.y };
  }

  /** Answers with the value as it is now; the cell only remembers what was last told to its readers. */
  #read<T>(subject: unknown, measure: () => T): T {
    const value = measure();
    let reading = this.#readings.find((known) => sameInput(known.subject, subject));
    if (!reading) this.#readings.push((reading = { subject, measure, cell: new Cell<unknown>("geometry", value) }));
    reading.cell.track();
    return value;
  }
}
