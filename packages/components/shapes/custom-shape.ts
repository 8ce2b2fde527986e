import { describeValue, MartletError, snapshot, type Rect, type Size } from "martlet/core";
import { withEdges, type RectWithEdges } from "../geometry/rect.js";
import { finite } from "../common/checked-arguments.js";
import { Outline, type Surroundings } from "./outline.js";
import { cornersOutline, type CornerOptions } from "./path-building.js";
import type { PathData } from "./path-data.js";
import { PathValue, ShapeValue } from "./shape-value.js";

/** The frame that a custom shape draws in. It is also its own `in`, for those who write Swift's `path({ in: rect })`. */
export interface ShapeRect extends RectWithEdges {
  readonly in: ShapeRect;
}

/** What makes a shape of your own. */
export interface ShapeDefinition<Data = undefined> {
  /** The numbers that animate: one, or an array or plain object of them. */
  readonly animatableData?: Data;
  /** The outline in a frame. During an animation it is called for each frame, with the data as it then stands. */
  path(this: { readonly animatableData: Data }, rect: ShapeRect, data: Data): PathValue;
  /** The size to take when offered this one. By default, all of it. */
  sizeThatFits?(proposal: Partial<Size>): Size;
}

function shapeRect(frame: Rect): ShapeRect {
  const rect = withEdges(frame);
  return Object.defineProperty(rect, "in", { value: rect }) as ShapeRect;
}

class CustomOutline<Data> extends Outline {
  constructor(
    // Behind a function, so that no other number in the definition is taken for animatable.
    readonly definition: () => ShapeDefinition<Data>,
    readonly animatableData: Data,
  ) {
    super();
  }

  data(rect: Rect, surroundings?: Surroundings): PathData {
    const draw = (): PathData => {
      const { animatableData } = this;
      const definition = this.definition();
      const self = Object.create(definition, { animatableData: { value: animatableData } }) as { animatableData: Data };
      const path: unknown = definition.path.call(self, shapeRect(rect), animatableData);
      if (path instanceof PathValue) return path.data;
      throw new MartletError("not-a-path", `A Shape's path gave ${describeValue(path)}. Return a Path(…) from it.`);
    };
    return surroundings ? (surroundings.call("draw", draw) ?? []) : draw();
  }

  override get sizing(): unknown {
    return this.definition().sizeThatFits && this;
  }

  override size(width: number | undefined, height: number | undefined, surroundings?: Surroundings): Size {
    const definition = this.definition();
    if (!definition.sizeThatFits) return super.size(width, height);
    const measure = (): Size => definition.sizeThatFits!({ width, height });
    const size = (surroundings ? surroundings.call("measure", measure) : measure()) ?? super.size(width, height);
    const side = (length: number): number =>
      length === Infinity ? length : Math.max(0, finite(length, "A side from a Shape's sizeThatFits"));
    return { width: side(size.width), height: side(size.height) };
  }
}

/** What `class Star extends Shape` extends. The subclass's fields are set after this is made, so they are read late. */
class ShapeSubclass extends ShapeValue {
  declare animatableData?: unknown;

  constructor() {
    super(undefined);
  }

  override get outline(): Outline {
    const definition: ShapeDefinition<unknown> = {
      path: (rect, data) => {
        if (data === undefined) return this.path(rect);
        // A stand-in takes the data of this moment, through the subclass's setter if it has one.
        const moment = Object.create(this) as this;
        moment.animatableData = data;
        return moment.path(rect);
      },
    };
    if (this.sizeThatFits !== ShapeValue.prototype.sizeThatFits) {
      definition.sizeThatFits = (proposal): Size => this.sizeThatFits(proposal);
    }
    return new CustomOutline(() => definition, snapshot(this.animatableData));
  }

  override path(_rect: Rect | { in: Rect }): PathValue {
    throw new MartletError("not-a-path", `${this.constructor.name} extends Shape, but has no path. Add path(rect).`);
  }
}

function makeShape<Data = undefined>(source: ShapeDefinition<Data> | ((rect: ShapeRect) => PathValue)): Shape {
  if (new.target) return Reflect.construct(ShapeSubclass, [], new.target) as Shape;
  const definition: ShapeDefinition<Data> = typeof source === "function" ? { path: source } : source;
  return new ShapeValue(new CustomOutline(() => definition, snapshot(definition.animatableData) as Data));
}

/** An outline that adapts to its frame. As a view, it is filled with the foreground style. */
export type Shape = ShapeValue;

/** A shape that has `inset` and `strokeBorder`. Every shape does: a custom one is drawn in a smaller frame. */
export type InsettableShape = Shape;

/**
 * Makes a shape of your own, from a function of its frame or from a definition. A class may also extend it.
 *
 * ```ts
 * const Bar = (level: number) =>
 *   Shape({ animatableData: level, path: (rect, now) => Path({ ...rect, width: rect.width * now }) });
 * ```
 */
export const Shape = /* @__PURE__ */ extensible(
  /* @__PURE__ */ Object.assign(makeShape, {
    /** A rectangle with rounded corners: `.clipShape(Shape.rect({ cornerRadius: 12 }))`. */
    rect: (corners: CornerOptions = {}): Shape => new ShapeValue(cornersOutline(corners)),
  }),
);

function extensible<Make extends object>(make: Make): Make & (abstract new () => Shape) {
  return Object.assign(make, { prototype: ShapeSubclass.prototype }) as unknown as Make & (abstract new () => Shape);
}
