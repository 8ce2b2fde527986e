import { extendView, type View } from "martlet/core";
import { backgroundKey, foregroundKey, foregroundSetting, StyleSetting, tintKey, type ShapeStyle } from "./style.js";

declare module "martlet/core" {
  interface View {
    /**
     * Sets what text, symbols and unfilled shapes are drawn with. Further styles are for the secondary and tertiary
     * levels. `"secondary"` alone picks that level of the style already in force.
     */
    foregroundStyle(primary: ShapeStyle, secondary?: ShapeStyle, tertiary?: ShapeStyle): View;
    /** Sets the colour of controls, and of the styles `"tint"` and `Color.accentColor`. `undefined` leaves it as it is. */
    tint(style: ShapeStyle | null | undefined): View;
    /** Sets what the style `"background"` stands for. */
    backgroundStyle(style: ShapeStyle): View;
  }
}

extendView({
  foregroundStyle(...given: (ShapeStyle | undefined)[]): View {
    const styles = given.filter((style) => style != null);
    return this.transformEnvironment(foregroundKey, (outer) =>
      styles.length ? foregroundSetting(styles, outer) : outer,
    );
  },

  tint(style): View {
    return this.transformEnvironment(tintKey, (outer) => (style == null ? outer : new StyleSetting([style], outer)));
  },
  backgroundStyle(style): View {
    return this.transformEnvironment(backgroundKey, (outer) => new StyleSetting([style], outer));
  },
});
