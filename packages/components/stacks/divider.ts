import { View, type Proposed, type Size, type Surface } from "martlet/core";
import { PaintBox } from "../paint/paint-box.js";

const THICKNESS = 1;

/** The box of a `Divider`. */
export class DividerBox extends PaintBox {
  override get name(): string {
    return "Divider";
  }

  private get isUpright(): boolean {
    return this.layoutParent?.childAxis() === "horizontal";
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const size = super.measure(width, height);
    return this.isUpright ? { width: THICKNESS, height: size.height } : { width: size.width, height: THICKNESS };
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("role", "separator");
    surface.setAttribute("aria-orientation", this.isUpright ? "vertical" : undefined);
  }
}

/** A thin line across a stack: upright in a row, and level anywhere else. */
export function Divider(): View {
  return new View(DividerBox, { style: "separator" });
}
