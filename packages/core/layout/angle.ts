import { describeValue, warnOnce } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";

class AngleValue extends ValueType {
  constructor(
    /** The angle in degrees. */
    readonly degrees: number,
  ) {
    super();
  }

  /** The angle in radians. */
  get radians(): number {
    return (this.degrees * Math.PI) / 180;
  }

  /** The sum of two angles. */
  plus(other: Angle): Angle {
    return new AngleValue(this.degrees + other.degrees);
  }

  /** The difference of two angles. */
  minus(other: Angle): Angle {
    return new AngleValue(this.degrees - other.degrees);
  }

  /** This angle, multiplied. */
  times(factor: number): Angle {
    return new AngleValue(this.degrees * factor);
  }
}

/** A rotation. Positive angles turn clockwise on screen. */
export type Angle = AngleValue;

/** What stands for an angle in an argument. A bare number does not, as it could be in either unit. */
export type AngleLike = Angle | "zero" | { readonly degrees: number } | { readonly radians: number };

/** The radians of an argument. Anything that is no finite angle draws a warning and counts as 0. */
export function radiansOf(angle: AngleLike | undefined): number {
  if (angle == null || angle === "zero") return 0;
  const { degrees, radians } = angle as { degrees?: number; radians?: number };
  const value = radians ?? (degrees! * Math.PI) / 180;
  if (Number.isFinite(value)) return value;
  warnOnce(
    "bad-angle",
    `${describeValue(degrees ?? radians ?? angle)} is not a finite angle, so 0 is used. Pass one such as Angle.degrees(90).`,
  );
  return 0;
}

const fromRadians = (radians: number): Angle => new AngleValue((radians * 180) / Math.PI);

/** Makes an angle: `Angle({ degrees: 90 })`, `Angle.degrees(90)`, `Angle.radians(Math.PI)`, `Angle.zero`. */
export const Angle = /* @__PURE__ */ Object.assign(
  (size: { degrees: number } | { radians: number } = { degrees: 0 }): Angle =>
    "degrees" in size ? new AngleValue(size.degrees) : fromRadians(size.radians),
  {
    /** An angle in degrees. */
    degrees: (degrees: number): Angle => new AngleValue(degrees),
    /** An angle in radians. */
    radians: fromRadians,
    /** No rotation. */
    zero: /* @__PURE__ */ new AngleValue(0) as Angle,
  },
);
