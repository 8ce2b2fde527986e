import { BODY_SIZES, caseOf, extendView, nodeOf, requireAccessor, systemKeys } from "martlet/core";
import type { Component, DynamicTypeSize, View } from "martlet/core";
import { dynamicScale, type TextStyle } from "./dynamic-type.js";
import { toFont } from "./font.js";

type Target<This> = ClassAccessorDecoratorTarget<This, number>;
type Context<This> = ClassAccessorDecoratorContext<This, number>;
type Result<This> = ClassAccessorDecoratorResult<This, number>;

/**
 * A number that grows and shrinks with Dynamic Type, as the body font does or as another text style does.
 *
 * ```ts
 * @ScaledMetric accessor inset = 12;
 * @ScaledMetric({ relativeTo: "largeTitle" }) accessor badge = 40;
 * ```
 */
export function ScaledMetric<This extends Component<object>>(
  target: Target<This>,
  context: Context<This>,
): Result<This>;
export function ScaledMetric(options?: {
  relativeTo?: TextStyle;
}): <This extends Component<object>>(target: Target<This>, context: Context<This>) => Result<This>;
export function ScaledMetric<This extends Component<object>>(
  first?: Target<This> | { relativeTo?: TextStyle },
  context?: Context<This>,
): unknown {
  if (context) return scaled(first as Target<This>, context, "body");
  const { relativeTo = "body" } = (first ?? {}) as { relativeTo?: TextStyle };
  return (target: Target<This>, fieldContext: Context<This>) => scaled(target, fieldContext, relativeTo);
}

function scaled<This extends Component<object>>(
  target: Target<This>,
  context: Context<This>,
  name: TextStyle,
): Result<This> {
  requireAccessor("ScaledMetric", context);
  const { style = "body" } = toFont(name).traits;
  return {
    get() {
      return target.get.call(this) * dynamicScale(style, nodeOf(this).readEnvironment(systemKeys.dynamicTypeSize));
    },
  };
}

declare module "martlet/core" {
  interface View {
    /** Fixes the Dynamic Type size in this view, or keeps the reader's between two sizes, either of which may be left out. */
    dynamicTypeSize(size: DynamicTypeSize | readonly [min?: DynamicTypeSize, max?: DynamicTypeSize]): View;
  }
}

extendView({
  dynamicTypeSize(size): View {
    const [min = "xSmall", max = "accessibility5"] = typeof size === "string" ? [size, size] : size;
    const [least, most] = [min, max].map((name) => caseOf<number>(BODY_SIZES, name, "Dynamic Type size"));
    return this.transformEnvironment(systemKeys.dynamicTypeSize, (outer) =>
      BODY_SIZES[outer] < least ? min : BODY_SIZES[outer] > most ? max : outer,
    );
  },
});
