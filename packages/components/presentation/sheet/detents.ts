import { caseOf, describeValue, MartletError, ValueType } from "martlet/core";

/** What a custom detent is told. */
export interface DetentContext {
  /** The height of a sheet at its largest. */
  readonly maxDetentValue: number;
}

/** Computes a detent's height. `undefined` leaves the detent out. */
export interface CustomPresentationDetent {
  height(context: DetentContext): number | null | undefined;
}

class Detent extends ValueType {
  constructor(readonly rule: { fraction?: number; height?: number; custom?: CustomPresentationDetent }) {
    super();
  }
}

/** A height at which a sheet rests. */
export type PresentationDetent = "medium" | "large" | Detent;

function checked(value: number, name: string): number {
  if (value >= 0) return value;
  const message = `PresentationDetent.${name} got ${describeValue(value)}. Pass a number of 0 or more.`;
  throw new MartletError("invalid-detent", message);
}

function checkedCustom(custom: CustomPresentationDetent): CustomPresentationDetent {
  if (typeof custom?.height === "function") return custom;
  const message = `PresentationDetent.custom got ${describeValue(custom)}. Pass an object with a height method.`;
  throw new MartletError("invalid-detent", message);
}

/** The heights at which a sheet can rest. */
export const PresentationDetent = {
  /** About half of the screen. */
  medium: "medium" as PresentationDetent,
  /** All but the top of the screen. */
  large: "large" as PresentationDetent,
  /** A part of the largest height. */
  fraction: (fraction: number): PresentationDetent => new Detent({ fraction: checked(fraction, "fraction") }),
  /** A height in pixels. */
  height: (height: number): PresentationDetent => new Detent({ height: checked(height, "height") }),
  /** A height that is computed from the largest. */
  custom: (custom: CustomPresentationDetent): PresentationDetent => new Detent({ custom: checkedCustom(custom) }),
} as const;

const FRACTIONS = { medium: 0.52, large: 1 };

/** Throws unless it is a detent. */
export function checkDetent(detent: PresentationDetent): PresentationDetent {
  if (!(detent instanceof Detent)) caseOf(FRACTIONS, detent, "presentation detent");
  return detent;
}

/** A detent's height where a sheet can be `largest` high. */
export function heightOf(detent: PresentationDetent, largest: number): number | undefined {
  const { fraction, height, custom } = detent instanceof Detent ? detent.rule : { fraction: FRACTIONS[detent] };
  const wanted = custom ? custom.height({ maxDetentValue: largest }) : (height ?? fraction! * largest);
  return wanted != null && wanted >= 0 ? Math.min(largest, Math.round(wanted)) : undefined;
}
