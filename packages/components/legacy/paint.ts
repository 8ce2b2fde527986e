import { extendView, type ColorScheme, type View } from "martlet/core";
import { Color, type ColorLike } from "../paint/color.js";
import type { ShapeStyle } from "../paint/style.js";

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `foregroundStyle`. Here `undefined` leaves the style as it is. */
    foregroundColor(color: ColorLike | null | undefined): View;
    /** @deprecated Use `tint`. */
    accentColor(color: ColorLike | null | undefined): View;
    /** @deprecated Use `preferredColorScheme`, or `environment("colorScheme", …)` for this view alone. */
    colorScheme(scheme: ColorScheme): View;
  }
}

extendView({
  foregroundColor(color): View {
    return this.foregroundStyle((color == null ? undefined : Color(color)) as ShapeStyle);
  },
  accentColor(color): View {
    return this.tint(color && Color(color));
  },
  colorScheme(scheme): View {
    return this.environment("colorScheme", scheme);
  },
});
