import { caseOf, EnvironmentKey, systemKeys, type DynamicTypeSize } from "martlet/core";

const SIZES = {
  extraSmall: "xSmall",
  small: "small",
  medium: "medium",
  large: "large",
  extraLarge: "xLarge",
  extraExtraLarge: "xxLarge",
  extraExtraExtraLarge: "xxxLarge",
  accessibilityMedium: "accessibility1",
  accessibilityLarge: "accessibility2",
  accessibilityExtraLarge: "accessibility3",
  accessibilityExtraExtraLarge: "accessibility4",
  accessibilityExtraExtraExtraLarge: "accessibility5",
} as const satisfies Record<string, DynamicTypeSize>;

/** @deprecated Use `DynamicTypeSize`. */
export type ContentSizeCategory = keyof typeof SIZES;

declare module "martlet/core" {
  interface EnvironmentValues {
    /** @deprecated Use `dynamicTypeSize`. */
    sizeCategory: ContentSizeCategory;
  }
}

export const sizeCategoryKey = EnvironmentKey<ContentSizeCategory>({
  name: "sizeCategory",
  defaultValue: "large",
  alias: {
    key: systemKeys.dynamicTypeSize,
    read: (size) => (Object.keys(SIZES) as ContentSizeCategory[]).find((name) => SIZES[name] === size)!,
    write: (category) => caseOf(SIZES, category, "size category"),
  },
});
