import { extendView, type ColorScheme, type View } from "martlet/core";
import { Color, type ColorLike } from "../paint/color.js";

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `tint`. */
    accentColor(color: ColorLike | null | undefined): View;
    /** @deprecated Use `preferredColorScheme`, or `environment("colorScheme", …)` for this view alone. */
    colorScheme(scheme: ColorScheme): View;
  }
}

extendView({
  accentColor(color): View {
    return this.tint(color && Color(color));
  },
  colorScheme(scheme): View {
    return this.environment("colorScheme", scheme);
  },
});
