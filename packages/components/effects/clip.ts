import { extendView, wrap, WrapperBox, type Surface, type View } from "martlet/core";
import { outlineOf, type ShapeLike } from "../shapes/basic-shapes.js";
import type { Outline } from "../shapes/outline.js";
import { cornersOutline } from "../shapes/path-building.js";
import { animatedOutline, drawCorners, OutlinePlacer, type ShapeContainer } from "../shapes/placed-outline.js";
import { clipPathOf } from "../shapes/shape-parts.js";
import type { FillStyle } from "../shapes/stroke-style.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";

/** Clips its content to an outline. */
export class ClipBox extends EffectBox<{ outline: Outline; evenOdd: boolean }> {
  private readonly placer = new OutlinePlacer(this);

  override draw(surface: Surface): void {
    const { width, height } = surface;
    const outline = animatedOutline(surface, "outline", this.props.outline);
    const isAtRest = width === surface.width && height === surface.height;
    const box = this.placer.fullBox(outline, isAtRest ? this.size : { width, height });
    // Unlike clip-path, this lets a material inside see what lies behind the view.
    surface.setStyle("overflow", box && "clip");
    drawCorners(surface, box);
    surface.setStyle(
      "clip-path",
      box ? undefined : clipPathOf(this.placer.data(outline, { width, height }), this.props.evenOdd),
    );
  }

  override geometryChanged(): void {
    this.placer.geometryChanged();
  }

  override canvasEffect(): CanvasEffect {
    return { clip: { data: this.placer.data(this.props.outline, this.size), evenOdd: this.props.evenOdd } };
  }

  override dispose(): void {
    super.dispose();
    this.placer.dispose();
  }
}

class ContainerShapeBox extends WrapperBox<Outline> implements ShapeContainer {
  protected override propsChanged(): void {
    this.host.requestLayout();
  }

  get containerOutline(): Outline {
    return this.props;
  }
}

declare module "martlet/core" {
  interface View {
    /** Shows only the part of the view that lies inside a shape. */
    clipShape(shape: ShapeLike, options?: { style?: Partial<FillStyle> }): View;
    /** Shows only the part of the view that lies inside its frame. */
    clipped(): View;
    /** Clips the view to a rounded rectangle. */
    cornerRadius(radius: number): View;
    /** Sets the shape that a `ContainerRelativeShape` inside the view follows. */
    containerShape(shape: ShapeLike): View;
  }
}

extendView({
  clipShape(shape, options): View {
    return wrap(this, ClipBox, { outline: outlineOf(shape), evenOdd: options?.style?.eoFill === true });
  },
  clipped(): View {
    return wrap(this, ClipBox, { outline: outlineOf("rect"), evenOdd: false });
  },
  cornerRadius(cornerRadius): View {
    return wrap(this, ClipBox, { outline: cornersOutline({ cornerRadius }), evenOdd: false });
  },
  containerShape(shape): View {
    return wrap(this, ContainerShapeBox, outlineOf(shape));
  },
});
