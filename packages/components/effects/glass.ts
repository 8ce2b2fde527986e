import { caseOf, extendView, systemKeys, ValueType, type Environment, type View } from "martlet/core";
import { Color, type ColorLike } from "../paint/color.js";
import { LinearGradient } from "../paint/gradients.js";
import { ColorPaint, type Paint } from "../paint/paint.js";
import { fade, mixColors } from "../paint/rgba.js";
import { resolveColor, resolvePaint, type PaintSource } from "../paint/style.js";
import { AnyShape, type ShapeLike } from "../shapes/basic-shapes.js";
import "../shapes/backgrounds.js";
import "./shadow.js";

class GlassValue extends ValueType implements PaintSource {
  constructor(
    /** @internal How frosted it is: 0 for no glass at all, and 1 for the regular kind. */
    readonly frost: number,
    private readonly color?: Color,
  ) {
    super();
  }

  /** The glass, coloured. */
  tint(color: ColorLike | null | undefined): Glass {
    return new GlassValue(this.frost, color == null ? undefined : Color(color));
  }

  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint {
    const { frost, color } = this;
    if (frost === 0) return resolvePaint("clear", environment);
    // Where the user has turned materials opaque, glass is too.
    const material = resolvePaint("regularMaterial", environment);
    const grey = environment.get(systemKeys.colorScheme) === "dark" ? 44 : 255;
    const base = material.blur ? fade([grey, grey, grey, 0.55], frost) : material.color;
    const tint = color && resolveColor(color, environment);
    const mixed = tint ? mixColors(base, [tint[0], tint[1], tint[2], 1], 0.85 * tint[3]) : base;
    return new ColorPaint(mixed, material.blur && 10 * frost);
  }
}

/** A kind of glass for `glassEffect`. */
export type Glass = GlassValue;

/** The kinds of glass: frosted, nearly clear, and none. */
export const Glass: { readonly [Name in "regular" | "clear" | "identity"]: Glass } = {
  regular: /* @__PURE__ */ new GlassValue(1),
  clear: /* @__PURE__ */ new GlassValue(0.25),
  identity: /* @__PURE__ */ new GlassValue(0),
};

type GlassLike = Glass | keyof typeof Glass;

declare module "martlet/core" {
  interface View {
    /** Puts the view on a pane of glass, by default a capsule, with a lit rim and a soft shadow. */
    glassEffect(glass?: GlassLike, options?: { in?: ShapeLike }): View;
    /** Puts the view on a pane of regular glass in this shape. */
    glassEffect(options: { in: ShapeLike }): View;
  }
}

extendView({
  glassEffect(first: GlassLike | { in: ShapeLike } = "regular", second?: { in?: ShapeLike }): View {
    const hasKind = typeof first === "string" || first instanceof GlassValue;
    const glass = hasKind ? (typeof first === "string" ? caseOf(Glass, first, "kind of glass") : first) : Glass.regular;
    const shape = AnyShape((hasKind ? second : first)?.in ?? "capsule");
    const strength = Math.sign(glass.frost);
    const light = Color({ light: "#fffc", dark: "#fff5" });
    const rim = LinearGradient({
      colors: [light, "#ffffff14", light],
      startPoint: "topLeading",
      endPoint: "bottomTrailing",
    });
    const pane = shape.fill(glass).strokeBorder(rim.opacity(strength));
    return this.background(pane.shadow({ color: Color.black.opacity(0.12 * strength), radius: 8, y: 3 }));
  },
});
