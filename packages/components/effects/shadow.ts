import { extendView, wrap, type Box, type Surface, type View } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { short } from "../common/numbers.js";
import { Color, type ColorLike } from "../paint/color.js";
import { PaintBox } from "../paint/paint-box.js";
import { cssColor } from "../paint/rgba.js";
import { resolvePaint } from "../paint/style.js";
import { outlineOf } from "../shapes/basic-shapes.js";
import type { Outline } from "../shapes/outline.js";
import { drawCorners } from "../shapes/placed-outline.js";
import { ShapeBox, SPILL_MARGIN } from "../shapes/shape-box.js";
import { ClipBox } from "./clip.js";
import { FilterBox } from "./filter-modifiers.js";
import { SHADOW } from "./filters.js";

/** The outline of the material that lies at the back of a box and fills it, if one does. */
function materialBehind(outer: Box): Outline | undefined {
  let clip: Outline | undefined;
  for (let box: Box | undefined = outer; box; box = box.drawnChildren()[0]) {
    if (box.size.width < outer.size.width || box.size.height < outer.size.height) break;
    if (box instanceof ClipBox) clip ??= box.props.outline;
    if (box instanceof PaintBox && box.paint.blur) return clip ?? outlineOf("rect");
    if (box instanceof ShapeBox && resolvePaint(box.layers[0].style, box.environment).blur)
      return clip ?? box.layers[0].outline;
  }
  return undefined;
}

class ShadowBox extends FilterBox {
  override update(...previous: Parameters<FilterBox["update"]>): void {
    super.update(...previous);
    // The content may have gained or lost a material.
    this.redraw();
  }

  override draw(surface: Surface): void {
    const values = surface.animated("shadow", this.values);
    const [x, y, radius, ...color] = values;
    // Inside a filter, a material has nothing behind it to blur. Its outline casts the shadow instead.
    const box = materialBehind(this)?.box({ x: 0, y: 0, ...this.size });
    const lengths = [x, y, 2 * Math.max(0, radius)].map((length) => `${short(length)}px`);
    drawCorners(surface, box);
    surface.setStyle("box-shadow", box && `${lengths.join(" ")} ${cssColor(color)}`);
    surface.setStyle("filter", box ? undefined : SHADOW.css!(values, 1));
    if (Math.max(Math.abs(x), Math.abs(y)) + 2 * radius > SPILL_MARGIN) surface.spill();
  }
}

declare module "martlet/core" {
  interface View {
    /** Draws a shadow of whatever the view draws. By default it is black at a third of full opacity. */
    shadow(options: { color?: ColorLike; radius: number; x?: number; y?: number }): View;
  }
}

extendView({
  shadow({ color = "#00000054", radius, x = 0, y = 0 }): View {
    const values = [x, y, radius].map((value) => finite(value, "A shadow's radius or offset"));
    return wrap(this, ShadowBox, { kind: SHADOW, values, color: Color(color) });
  },
});
