import {
  checkedSeconds,
  resolveCurve,
  resolveSpring,
  type Spring,
  type SpringName,
  type UnitCurve,
  type UnitCurveName,
} from "martlet/core";

/** One step of a keyframe animation: where a value goes next, and how. */
export type Keyframe<Value> = { readonly to: Value; readonly duration: number | undefined } & (
  | { readonly kind: "linear"; readonly curve: UnitCurve }
  | { readonly kind: "cubic"; readonly startVelocity?: Value; readonly endVelocity?: Value }
  | { readonly kind: "spring"; readonly spring: Spring; readonly startVelocity?: Value }
  | { readonly kind: "move" }
);

/** Goes to a value in a straight line, at the pace of `timingCurve`. */
export function LinearKeyframe<Value>(
  to: Value,
  options: { duration: number; timingCurve?: UnitCurve | UnitCurveName },
): Keyframe<Value> {
  const curve = resolveCurve(options.timingCurve ?? "linear");
  return { kind: "linear", to, duration: checkedSeconds("duration", options.duration), curve };
}

/** Goes to a value on a curve that joins its neighbours smoothly. Velocities are in units a second. */
export function CubicKeyframe<Value>(
  to: Value,
  options: { duration: number; startVelocity?: Value; endVelocity?: Value },
): Keyframe<Value> {
  return { ...options, kind: "cubic", to, duration: checkedSeconds("duration", options.duration) };
}

/** Springs towards a value: until it settles, or for `duration`, after which the next keyframe takes over. */
export function SpringKeyframe<Value>(
  to: Value,
  options: { duration?: number; spring?: Spring | SpringName; startVelocity?: Value } = {},
): Keyframe<Value> {
  const duration = options.duration === undefined ? undefined : checkedSeconds("duration", options.duration);
  const spring = resolveSpring(options.spring ?? "smooth");
  return { kind: "spring", to, duration, spring, startVelocity: options.startVelocity };
}

/** Jumps to a value. */
export function MoveKeyframe<Value>(to: Value): Keyframe<Value> {
  return { kind: "move", to, duration: 0 };
}

/** The keyframes of one property of an animated value. Tracks run side by side. */
export interface KeyframeTrack {
  readonly kind: "track";
  /** The property names that lead to the value; none for the whole value. */
  readonly path: readonly string[];
  readonly keyframes: readonly Keyframe<unknown>[];
}

/** What a builder of `Item`s takes: arrays are flattened, and `false`, `null` and `undefined` are left out. */
export type Builder<Item> = Item | false | null | undefined | readonly Builder<Item>[];

/** The tracks of a value, or the keyframes of the value as a whole. */
export type Keyframes<Value> = Builder<KeyframeTrack | Keyframe<Value>>;

/** The items of a builder, in order. */
export function itemsOf<Item>(builder: Builder<Item>): Item[] {
  return ([builder] as unknown[]).flat(Infinity).filter(Boolean) as Item[];
}

function pathOf(read: (root: never) => unknown): string[] {
  const path: string[] = [];
  const recorder: object = new Proxy({}, { get: (_, key) => (path.push(String(key)), recorder) });
  read(recorder as never);
  return path;
}

/**
 * The keyframes of the property with this name, of the one that a function reads, or of the whole value.
 * @example KeyframeTrack("scale", SpringKeyframe(1.5, { duration: 0.2 }), CubicKeyframe(1, { duration: 0.4 }))
 */
export function KeyframeTrack<Value, Root = never>(
  keyPath: string | ((root: Root) => Value),
  ...keyframes: Builder<Keyframe<Value>>[]
): KeyframeTrack;
export function KeyframeTrack<Value>(...keyframes: Builder<Keyframe<Value>>[]): KeyframeTrack;
export function KeyframeTrack(...args: unknown[]): KeyframeTrack {
  const [first] = args;
  let path: string[] = [];
  if (typeof first === "function") path = pathOf(args.shift() as (root: never) => unknown);
  else if (typeof first === "string" && args.shift() !== "self") path = [first];
  return { kind: "track", path, keyframes: itemsOf(args as Builder<Keyframe<unknown>>) };
}
