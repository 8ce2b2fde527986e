import type { DynamicTypeSize, EnvironmentValues } from "./environment-values.js";
import { EnvironmentKey, type EnvironmentChain } from "./environment.js";

/** The size of body text at each Dynamic Type size, smallest first. */
export const BODY_SIZES: Readonly<Record<DynamicTypeSize, number>> = {
  xSmall: 14,
  small: 15,
  medium: 16,
  large: 17,
  xLarge: 19,
  xxLarge: 21,
  xxxLarge: 23,
  accessibility1: 28,
  accessibility2: 33,
  accessibility3: 40,
  accessibility4: 47,
  accessibility5: 53,
};

function named<Name extends keyof EnvironmentValues>(
  name: Name,
  defaultValue: EnvironmentValues[Name],
): EnvironmentKey<EnvironmentValues[Name]> {
  return EnvironmentKey({ name, defaultValue });
}

/** The keys of the values that the page provides, for primitives to read. */
export const systemKeys = {
  colorScheme: named("colorScheme", "light"),
  colorSchemeContrast: named("colorSchemeContrast", "standard"),
  layoutDirection: named("layoutDirection", "leftToRight"),
  locale: named("locale", "en-US"),
  displayScale: named("displayScale", 1),
  dynamicTypeSize: named("dynamicTypeSize", "large"),
  horizontalSizeClass: named("horizontalSizeClass", "regular"),
  verticalSizeClass: named("verticalSizeClass", "regular"),
  isEnabled: named("isEnabled", true),
  accessibilityReduceMotion: named("accessibilityReduceMotion", false),
  accessibilityReduceTransparency: named("accessibilityReduceTransparency", false),
  accessibilityDifferentiateWithoutColor: named("accessibilityDifferentiateWithoutColor", false),
};

/** Whether leading means right in this environment. */
export function isRightToLeft(environment: EnvironmentChain): boolean {
  return environment.get(systemKeys.layoutDirection) === "rightToLeft";
}
