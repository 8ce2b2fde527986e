import { caseOf, describeValue, MartletError, ValueType } from "martlet/core";
import type { Content, EnvironmentKey, View } from "martlet/core";

/**
 * What every style is: something that makes a control's body from its parts. Only a type; it is declared as a class so
 * that a subclass of a protocol must have `makeBody`, and needs no `override` on it.
 */
export declare abstract class Style<Configuration> {
  /** The control's look. It runs as a body does, and follows the state that it reads. */
  abstract makeBody(configuration: Configuration): Content;
}

/** Makes a style from a function or from an object with `makeBody`. A class may also extend it. */
export type StyleProtocol<Configuration, Made = Style<Configuration>> = ((
  makeBody: Style<Configuration> | ((configuration: Configuration) => Content),
) => Made) &
  (abstract new () => Made);

/** The base of what a style is given. */
export abstract class StyleConfiguration {
  /** The configuration itself, for a `makeBody({ configuration })` that keeps Swift's argument label. */
  get configuration(): this {
    return this;
  }
}

/** Defines a protocol such as `ButtonStyle`. Every style made with it carries `marks`. */
/* @__NO_SIDE_EFFECTS__ */
export function styleProtocol<Configuration, Made = Style<Configuration>>(
  marks?: object,
): StyleProtocol<Configuration, Made> {
  function protocol(source?: Style<Configuration> | Style<Configuration>["makeBody"]): object | undefined {
    if (new.target) return undefined;
    return { ...marks, makeBody: typeof source === "function" ? source : source?.makeBody?.bind(source) };
  }
  Object.assign(protocol.prototype as object, marks);
  return protocol as unknown as StyleProtocol<Configuration, Made>;
}

/** A style in the environment. Its body is built with `outer` back in force, so it can hand on to the next style. */
export class StyleLink<Kind> extends ValueType {
  constructor(
    /** `undefined` for the automatic style. */
    readonly style: Kind | undefined,
    readonly outer: StyleLink<Kind> | undefined,
  ) {
    super();
  }
}

/** The environment key of one kind of style. */
export type StyleKey<Kind> = EnvironmentKey<StyleLink<Kind> | undefined>;

function resolveStyle<Kind extends Style<never>>(
  style: string | Kind,
  builtIn: Readonly<Record<string, Kind | undefined>>,
  kind: string,
): Kind | undefined {
  if (typeof style === "string") return caseOf(builtIn, style, kind);
  if (typeof style?.makeBody === "function") return style;
  const remedy = `Pass an object with makeBody, or one of: ${Object.keys(builtIn).join(", ")}.`;
  throw new MartletError("invalid-style", `${describeValue(style)} is not a ${kind}. ${remedy}`);
}

/** Describes `content` with a style in force: the work of `.toggleStyle` and its like. */
export function withStyle<Kind extends Style<never>>(
  content: View,
  key: StyleKey<Kind>,
  given: string | NoInfer<Kind>,
  builtIn: Readonly<Record<string, NoInfer<Kind> | undefined>>,
  kind: string,
): View {
  const style = resolveStyle(given, builtIn, kind);
  return content.transformEnvironment(key, (outer) => new StyleLink(style, outer));
}
