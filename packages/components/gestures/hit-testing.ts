import { CONTROL_SELECTOR, ElementWrapperBox, extendView, wrap, type Page, type Surface } from "martlet/core";
import { outlineOf, type ShapeLike } from "../shapes/basic-shapes.js";
import type { Outline } from "../shapes/outline.js";
import { OutlinePlacer } from "../shapes/placed-outline.js";
import { clipPathOf } from "../shapes/shape-parts.js";

/** Inside a shape that is no rectangle, only the shape and what is interactive by itself take the pointer. */
function shapeStyle(): string {
  const interactive = `${CONTROL_SELECTOR},[data-ml-gesture],[tabindex],ml-hover,ml-draggable,ml-drop,ml-scroll`;
  return `ml-hit-area[data-shaped]{pointer-events:none}
ml-hit-area[data-shaped]::before{content:"";position:absolute;inset:0;pointer-events:auto;clip-path:var(--ml-hit-area)}
ml-hit-area[data-shaped] :not(${interactive},ml-hit-area[data-shaped] :is(${interactive}) *){pointer-events:none}`;
}

class ContentShapeBox extends ElementWrapperBox<{ outline: Outline; evenOdd: boolean }> {
  private readonly placer = new OutlinePlacer(this);

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-hit-area");
  }

  override draw(surface: Surface): void {
    const { outline, evenOdd } = this.props;
    const isShaped = !this.placer.fullBox(outline, this.size)?.radii.every((radius) => radius === 0);
    if (isShaped) (this.host as Page).addStyles(shapeStyle());
    surface.setAttribute("data-shaped", isShaped);
    surface.setStyle("--ml-hit-area", isShaped ? clipPathOf(this.placer.data(outline, this.size), evenOdd) : undefined);
  }

  override geometryChanged(): void {
    this.placer.geometryChanged();
  }

  override dispose(): void {
    super.dispose();
    this.placer.dispose();
  }
}

const NO_HITS_STYLE = "[data-ml-no-hits] *,[data-ml-no-hits] ::before{pointer-events:none!important}";

class HitTestingBox extends ElementWrapperBox<boolean> {
  override createElement(page: Page): HTMLElement {
    page.addStyles(NO_HITS_STYLE);
    return page.createGroup();
  }

  override draw(surface: Surface): void {
    surface.setAttribute("data-ml-no-hits", !this.props);
  }
}

declare module "martlet/core" {
  interface View {
    /** Sets where the view takes the pointer. Without it only what is drawn does, and a `Spacer` or padding does not. */
    contentShape(shape: ShapeLike, options?: { eoFill?: boolean }): View;
    /** The same, with the kind of shape spelled out. */
    contentShape(kind: "interaction", shape: ShapeLike, options?: { eoFill?: boolean }): View;
    /** With `false`, lets the pointer through the view to whatever is behind it. */
    allowsHitTesting(enabled: boolean): View;
  }
}

extendView({
  contentShape(...args: unknown[]) {
    const [shape, options] = args.slice(args[0] === "interaction" ? 1 : 0) as [ShapeLike, { eoFill?: boolean }?];
    return wrap(this, ContentShapeBox, { outline: outlineOf(shape), evenOdd: options?.eoFill === true });
  },
  allowsHitTesting(enabled) {
    return wrap(this, HitTestingBox, enabled);
  },
});
