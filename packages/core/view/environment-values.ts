/** Light or dark appearance. */
export type ColorScheme = "light" | "dark";
/** Whether the user has asked for more contrast. */
export type ColorSchemeContrast = "standard" | "increased";
/** The direction in which rows run. */
export type LayoutDirection = "leftToRight" | "rightToLeft";
/** How much room a window has along one axis. */
export type UserInterfaceSizeClass = "compact" | "regular";

/** The text size that the user has chosen. */
export type DynamicTypeSize =
  "xSmall" | "small" | "medium" | "large" | "xLarge" | "xxLarge" | "xxxLarge" | `accessibility${1 | 2 | 3 | 4 | 5}`;

/** The environment's values by name. Add to it with `declare module`, beside a named `EnvironmentKey`. */
export interface EnvironmentValues {
  /** Follows `prefers-color-scheme`. */
  colorScheme: ColorScheme;
  /** Follows `prefers-contrast`. */
  colorSchemeContrast: ColorSchemeContrast;
  /** Follows the `dir` in force at the host element. */
  layoutDirection: LayoutDirection;
  /** A BCP 47 tag. Follows the `lang` in force at the host element, or else the browser's language. */
  locale: string;
  /** Device pixels per point. */
  displayScale: number;
  /** Follows the browser's font size. */
  dynamicTypeSize: DynamicTypeSize;
  /** Compact where the host is less than 600 wide. */
  horizontalSizeClass: UserInterfaceSizeClass;
  /** Compact where the host is less than 480 high. */
  verticalSizeClass: UserInterfaceSizeClass;
  /** False inside `.disabled(true)`. */
  isEnabled: boolean;
  /** Follows `prefers-reduced-motion`. */
  accessibilityReduceMotion: boolean;
  /** Follows `prefers-reduced-transparency`. */
  accessibilityReduceTransparency: boolean;
  /** Follows `forced-colors`, under which colour tells nothing apart. */
  accessibilityDifferentiateWithoutColor: boolean;
}
