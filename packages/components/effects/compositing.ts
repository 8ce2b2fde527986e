import { extendView, wrap, type StyleChannel, type Surface, type View } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { clamp, short } from "../common/numbers.js";
import { cssBlendMode, type BlendMode } from "./blend-mode.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";

const OPACITY: StyleChannel = { property: "opacity", css: ([opacity]) => String(short(clamp(opacity, 0, 1))) };

class OpacityBox extends EffectBox<number> {
  override draw(surface: Surface): void {
    surface.animateStyle(OPACITY, [this.props]);
    surface.setAttribute("inert", this.props === 0);
  }

  override canvasEffect(): CanvasEffect {
    return { opacity: this.props };
  }
}

class BlendBox extends EffectBox<BlendMode> {
  override draw(surface: Surface): void {
    surface.setStyle("mix-blend-mode", cssBlendMode(this.props));
  }

  override canvasEffect(): CanvasEffect {
    return { blendMode: this.props };
  }
}

/** Its props say whether the group is kept as a bitmap. */
class CompositingBox extends EffectBox<boolean> {
  override draw(surface: Surface): void {
    surface.setStyle("isolation", "isolate");
    surface.setStyle("will-change", this.props ? "opacity" : undefined);
  }

  override canvasEffect(): CanvasEffect {
    return { isolates: true };
  }
}

declare module "martlet/core" {
  interface View {
    /** Makes the view translucent. At 0 it keeps its place, but cannot be clicked, focused or read out. */
    opacity(opacity: number): View;
    /** Sets how the view's colours combine with those behind it. */
    blendMode(mode: BlendMode): View;
    /** Draws the view as one, so that blend modes inside it do not reach what lies behind. */
    compositingGroup(): View;
    /** A compositing group that the browser keeps as a bitmap. For a costly drawing that moves but seldom changes. */
    drawingGroup(): View;
  }
}

extendView({
  opacity(opacity): View {
    return wrap(this, OpacityBox, clamp(finite(opacity, "A view's opacity", 1), 0, 1));
  },
  blendMode(mode): View {
    return wrap(this, BlendBox, mode);
  },
  compositingGroup(): View {
    return wrap(this, CompositingBox, false);
  },
  drawingGroup(): View {
    return wrap(this, CompositingBox, true);
  },
});
