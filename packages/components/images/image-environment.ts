import { EnvironmentKey, extendView, type View } from "martlet/core";

/** How large symbols are beside their font. */
export type ImageScale = "small" | "medium" | "large";
/** How a symbol's layers are coloured. */
export type SymbolRenderingMode = "monochrome" | "hierarchical" | "palette" | "multicolor";
/** One change to a symbol's form. */
export type SymbolVariant = "none" | "fill" | "slash" | "circle" | "square" | "rectangle";
/** Changes to a symbol's form: `"fill"`, or `["circle", "fill"]`. */
export type SymbolVariants = SymbolVariant | readonly SymbolVariant[];

export const imageScaleKey = EnvironmentKey<ImageScale>({ name: "imageScale", defaultValue: "medium" });
export const symbolRenderingModeKey = EnvironmentKey<SymbolRenderingMode | undefined>({
  name: "symbolRenderingMode",
  defaultValue: undefined,
});
export const symbolVariantsKey = EnvironmentKey<SymbolVariants>({
  name: "symbolVariants",
  defaultValue: "none",
});

declare module "martlet/core" {
  interface EnvironmentValues {
    /** What `imageScale` sets. */
    imageScale: ImageScale;
    /** What `symbolRenderingMode` sets. */
    symbolRenderingMode: SymbolRenderingMode | undefined;
    /** What `symbolVariant` adds to. Set it to `"none"` to undo the variants of the views around. */
    symbolVariants: SymbolVariants;
  }

  interface View {
    /** Makes the symbols inside smaller or larger, without changing the font. */
    imageScale(scale: ImageScale): View;
    /** Sets how the layers of the symbols inside are coloured. */
    symbolRenderingMode(mode: SymbolRenderingMode | undefined | null): View;
    /** Draws the symbols inside filled, slashed or enclosed. It adds to the variants of the views around. */
    symbolVariant(variant: SymbolVariants): View;
  }
}

extendView({
  imageScale(scale: ImageScale): View {
    return this.environment(imageScaleKey, scale);
  },
  symbolRenderingMode(mode: SymbolRenderingMode | undefined | null): View {
    return this.environment(symbolRenderingModeKey, mode ?? undefined);
  },
  symbolVariant(variant: SymbolVariants): View {
    return this.transformEnvironment(symbolVariantsKey, (outer) => [outer, variant].flat());
  },
});
