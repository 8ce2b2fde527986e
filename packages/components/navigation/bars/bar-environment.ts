import { systemKeys, type ColorScheme, type Environment, type EnvironmentKey } from "martlet/core";
import { controlContextKey } from "../../controls/shared/environment.js";
import { foregroundKey, tintKey, withForegroundStyle } from "../../paint/style.js";
import { automaticLabelStyleKey, labelIconStyleKey, labelIconWidthKey } from "../../text/label-layout.js";
import { fontKey, lineLimitKey, weightKey } from "../../text/text-environment.js";
import { withTypeUpTo } from "../../text/type-limit.js";

/** Inside a bar, the environment that the bar's own was made from. */
const outsideBarKey: EnvironmentKey<Environment | undefined> = { defaultValue: undefined };

/** Bars keep their height, so their text grows no further than this. */
const LARGEST_TYPE = "xxxLarge";

/** The environment of what stands in a bar: that of its place in the tree, less the look of the content there. */
export function barEnvironment(environment: Environment): Environment {
  return withTypeUpTo(environment, LARGEST_TYPE)
    .with(outsideBarKey, environment)
    .with(fontKey, undefined)
    .with(weightKey, undefined)
    .with(foregroundKey, undefined)
    .with(lineLimitKey, 1)
    .with(controlContextKey, "standalone")
    .with(labelIconStyleKey, undefined)
    .with(labelIconWidthKey, undefined)
    .with(automaticLabelStyleKey, "iconOnly");
}

/** Whether a bar's text has grown as far as it may. */
export function hasLargestType(environment: Environment): boolean {
  return environment.get(systemKeys.dynamicTypeSize) === LARGEST_TYPE;
}

/** An environment in a bar's own colour scheme, if it has one. That says it lies on a colour, where blue would be lost. */
export function inScheme(environment: Environment, scheme: ColorScheme | undefined): Environment {
  if (!scheme) return environment;
  const inner = environment.with(systemKeys.colorScheme, scheme);
  return inner.get(tintKey) ? inner : withForegroundStyle(inner, "label");
}

/** The environment for what a bar's item presents, with the bar's look taken back. */
export function leavingBar(environment: Environment): Environment {
  const outside = environment.get(outsideBarKey);
  if (!outside) return environment;
  const { colorScheme, dynamicTypeSize } = systemKeys;
  const keys: EnvironmentKey<unknown>[] = [lineLimitKey, weightKey, foregroundKey, colorScheme, dynamicTypeSize];
  return keys.reduce((inner, key) => inner.with(key, outside.get(key)), environment.with(outsideBarKey, undefined));
}
