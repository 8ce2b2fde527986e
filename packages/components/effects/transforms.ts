import {
  extendView,
  isRightToLeft,
  radiansOf,
  UnitPoint,
  wrap,
  type AngleLike,
  type Point,
  type Size,
  type StyleChannel,
  type Surface,
  type View,
} from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { short } from "../common/numbers.js";
import { about, checkedMatrix, IDENTITY, type Matrix } from "../shapes/affine-transform.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";

/** One kind of transform, from numbers that animate. */
interface TransformKind extends StyleChannel {
  /** The transform in the plane; for one in space, as seen from far away. */
  matrix(values: readonly number[]): Matrix;
  /** The values that give the mirror image of its effect. */
  mirrored(values: readonly number[]): readonly number[];
}

// Radians need more places than lengths: a thousandth is a pixel at the end of a long arm.
const degrees = (radians: number): string => `${short((radians * 180) / Math.PI)}deg`;

const SCALE: TransformKind = {
  property: "transform",
  css: ([x, y]) => `scale(${short(x)},${short(y)})`,
  matrix: ([x, y]) => IDENTITY.scaledBy({ x, y }),
  mirrored: (values) => values,
};

const ROTATION: TransformKind = {
  property: "transform",
  css: ([radians]) => `rotate(${degrees(radians)})`,
  matrix: ([radians]) => IDENTITY.rotated({ by: radians }),
  mirrored: ([radians]) => [-radians],
};

const AFFINE: TransformKind = {
  property: "transform",
  css: (values) => `matrix(${values.map(short).join()})`,
  matrix: ([a, b, c, d, tx, ty]) => ({ a, b, c, d, tx, ty }),
  mirrored: ([a, b, c, d, tx, ty]) => [a, -b, -c, d, -tx, ty],
};

const ROTATION_3D: TransformKind = {
  property: "transform",
  css([radians, x, y, z, anchorZ, perspective, side]) {
    const eye = perspective > 0 ? `${short(side / perspective)}px` : "none";
    const turn = `rotate3d(${short(x)},${short(y)},${short(z)},${degrees(radians)})`;
    return `perspective(${eye}) translateZ(${short(anchorZ)}px) ${turn} translateZ(${short(-anchorZ)}px)`;
  },
  matrix([radians, ...axis]) {
    const length = Math.hypot(axis[0], axis[1], axis[2]);
    if (length === 0) return IDENTITY;
    const [x, y, z] = axis.map((part) => part / length);
    const cos = Math.cos(radians);
    const shear = x * y * (1 - cos);
    const spin = z * Math.sin(radians);
    return { a: cos + x * x * (1 - cos), b: shear + spin, c: shear - spin, d: cos + y * y * (1 - cos), tx: 0, ty: 0 };
  },
  mirrored: ([radians, x, y, z, ...rest]) => [radians, x, -y, -z, ...rest],
};

const ORIGIN: StyleChannel = { property: "transform-origin", css: ([x, y]) => `${short(x * 100)}% ${short(y * 100)}%` };

interface TransformProps {
  readonly kind: TransformKind;
  readonly values: readonly number[];
  readonly anchor: Point;
}

class TransformBox extends EffectBox<TransformProps> {
  override accepts(next: View): boolean {
    return (next.props as TransformProps).kind === this.props.kind;
  }

  private get placed(): TransformProps {
    const { kind, values, anchor } = this.props;
    if (!isRightToLeft(this.environment)) return this.props;
    return { kind, values: kind.mirrored(values), anchor: { x: 1 - anchor.x, y: anchor.y } };
  }

  override draw(surface: Surface): void {
    const { kind, values, anchor } = this.placed;
    // Perspective is relative to the view's size.
    surface.animateStyle(kind, kind === ROTATION_3D ? [...values, Math.max(surface.width, surface.height)] : values);
    surface.animateStyle(ORIGIN, [anchor.x, anchor.y]);
    if (kind !== SCALE || values.some((factor) => factor > 1 || factor < 0)) surface.spill();
  }

  override canvasEffect(): CanvasEffect {
    const { kind, values, anchor } = this.placed;
    return { transform: about(kind.matrix(values), anchor.x * this.size.width, anchor.y * this.size.height) };
  }
}

function transformed(view: View, name: string, kind: TransformKind, values: number[], at: UnitPoint = "center"): View {
  const { x, y } = UnitPoint(at);
  const anchor = { x: finite(x, `${name}'s anchor`, 0.5), y: finite(y, `${name}'s anchor`, 0.5) };
  const neutral = kind === SCALE ? 1 : 0;
  return wrap(view, TransformBox, {
    kind,
    values: values.map((value) => finite(value, `A value of ${name}`, neutral)),
    anchor,
  });
}

interface Rotation3D {
  readonly axis: { readonly x?: number; readonly y?: number; readonly z?: number };
  readonly anchor?: UnitPoint;
  /** How far in front of the view the axis lies. */
  readonly anchorZ?: number;
  /** How strongly nearer parts grow: 1 by default, and 0 for not at all. */
  readonly perspective?: number;
}

declare module "martlet/core" {
  interface View {
    /** Draws the view larger or smaller, round an anchor. Layout is unchanged. */
    scaleEffect(scale: number | Size, options?: { anchor?: UnitPoint }): View;
    /** Draws the view stretched, round an anchor. Layout is unchanged. */
    scaleEffect(options: { x?: number; y?: number; anchor?: UnitPoint }): View;
    /** Draws the view turned clockwise, round an anchor. Layout is unchanged. */
    rotationEffect(angle: AngleLike, options?: { anchor?: UnitPoint }): View;
    /** Draws the view turned round an axis in space. Layout is unchanged. */
    rotation3DEffect(angle: AngleLike, options: Rotation3D): View;
    /** Draws the view with a transform, from its top leading corner. Layout is unchanged. */
    transformEffect(transform: Matrix): View;
  }
}

extendView({
  scaleEffect(scale: number | Size | { x?: number; y?: number; anchor?: UnitPoint }, options?: { anchor?: UnitPoint }) {
    if (typeof scale !== "object") return transformed(this, "scaleEffect", SCALE, [scale, scale], options?.anchor);
    if ("width" in scale) return transformed(this, "scaleEffect", SCALE, [scale.width, scale.height], options?.anchor);
    return transformed(this, "scaleEffect", SCALE, [scale.x ?? 1, scale.y ?? 1], scale.anchor);
  },
  rotationEffect(angle, options): View {
    return transformed(this, "rotationEffect", ROTATION, [radiansOf(angle)], options?.anchor);
  },
  rotation3DEffect(angle, { axis: { x = 0, y = 0, z = 0 }, anchor, anchorZ = 0, perspective = 1 }): View {
    return transformed(
      this,
      "rotation3DEffect",
      ROTATION_3D,
      [radiansOf(angle), x, y, z, anchorZ, perspective],
      anchor,
    );
  },
  transformEffect(transform): View {
    const { a, b, c, d, tx, ty } = checkedMatrix(transform);
    return transformed(this, "transformEffect", AFFINE, [a, b, c, d, tx, ty], "topLeading");
  },
});
