import {
  Box,
  DEFAULT_GAP,
  NO_EDGE,
  sharedSize,
  View,
  ZERO_EDGE,
  ZERO_SPACING,
  type Proposed,
  type Size,
  type Spacing,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

const IN_ROW: Spacing = { top: NO_EDGE, leading: ZERO_EDGE, bottom: NO_EDGE, trailing: ZERO_EDGE };
const IN_COLUMN: Spacing = { top: ZERO_EDGE, leading: NO_EDGE, bottom: ZERO_EDGE, trailing: NO_EDGE };

/** The box of a `Spacer`. Its props are its least length. */
export class SpacerBox extends Box<number> {
  override get name(): string {
    return "Spacer";
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const axis = this.layoutParent?.childAxis();
    const least = this.props;
    return sharedSize(
      axis === "vertical" ? 0 : Math.max(width ?? least, least),
      axis === "horizontal" ? 0 : Math.max(height ?? least, least),
    );
  }

  override priority(): number {
    return -Infinity;
  }

  override spacing(): Spacing {
    const axis = this.layoutParent?.childAxis();
    return axis === "horizontal" ? IN_ROW : axis === "vertical" ? IN_COLUMN : ZERO_SPACING;
  }
}

const PLAIN_SPACER = /* @__PURE__ */ new View(SpacerBox, DEFAULT_GAP);

/** Empty room that takes what the other views in a stack leave, and at least `minLength` (8 by default). */
export function Spacer(options?: { readonly minLength?: number | null }): View {
  if (!options) return PLAIN_SPACER;
  return new View(SpacerBox, Math.max(0, finiteOr(options.minLength, DEFAULT_GAP, "Spacer's minLength")));
}
