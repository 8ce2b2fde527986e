import {
  shrink,
  WrapperBox,
  PLAIN_SPACING,
  systemKeys,
  type Environment,
  type EnvironmentKey,
  type Page,
  type Placer,
  type Proposed,
  type Size,
  type Spacing,
  type Surface,
} from "martlet/core";
import { paintBackground } from "../../paint/draw.js";
import type { Paint } from "../../paint/paint.js";
import { foregroundKey, resolvePaint, tintKey, withForegroundStyle, type ShapeStyle } from "../../paint/style.js";
import { withPlainLabels } from "../../text/label-layout.js";
import { alignmentKey, fontKey } from "../../text/text-environment.js";
import { isAccessibilitySize } from "../../text/type-limit.js";
import { controlSizeKey, isEnabled, type ControlSize } from "../shared/environment.js";
import { colorOn, FOCUS_RING } from "../shared/look.js";
import type { ButtonRole } from "./button-style.js";

const STYLE = `.ml-button:focus-visible:has(>ml-bezel){outline:0}.ml-button:focus-visible>ml-bezel{${FOCUS_RING}}
ml-bezel::before{content:"";position:absolute;inset:0;border-radius:inherit}
ml-bezel[data-glass]{box-shadow:inset 0 0 0 .5px #fff6,0 2px 10px #0002}
@media(hover:hover){.ml-button:not(:disabled,[aria-disabled]):hover>ml-bezel::before{background:light-dark(#0000000f,#ffffff1a)}}
.ml-button:not(:disabled,[aria-disabled]):active>ml-bezel{opacity:.65}
@media(forced-colors:active){ml-bezel::before{border:1px solid}}`;

/** The padding across and down, for each size. */
const PADDING: Record<ControlSize, readonly [number, number]> = {
  mini: [8, 3],
  small: [10, 5],
  regular: [12, 7],
  large: [20, 14],
  extraLarge: [24, 18],
};

/** Half the height of one line of the largest text. Rounder corners would cut into a label that has wrapped. */
const LARGEST_RADIUS = 45;

/** The corner radius of bordered buttons, or `"circle"`. */
export const borderShapeKey: EnvironmentKey<number | "circle"> = { defaultValue: Infinity };

/** Whether bordered buttons take the width that they are offered. */
export const flexibleButtonsKey: EnvironmentKey<boolean> = { defaultValue: false };

/** How a bezel is filled. */
export interface BezelProps {
  /** `"selected"` is a wash of the tint, as on a toggle button that is on; `"clear"` is the same one off. */
  readonly fill: "bordered" | "prominent" | "glass" | "selected" | "clear";
  readonly role?: ButtonRole;
}

/** The padding and the rounded fill of a bordered button. */
export class BezelBox extends WrapperBox<BezelProps> {
  private get accent(): ShapeStyle {
    return this.props.role === "destructive" ? "red" : "tint";
  }

  protected override build(): void {
    this.setChild(0, this.view.content, this.labelEnvironment());
  }

  private labelEnvironment(): Environment {
    const { fill } = this.props;
    let environment = withPlainLabels(this.environment).with(alignmentKey, "center");
    const size = environment.get(controlSizeKey);
    if ((size === "mini" || size === "small") && !environment.get(fontKey)) {
      environment = environment.with(fontKey, size === "mini" ? "footnote" : "subheadline");
    }
    if (!isEnabled(environment)) return withForegroundStyle(environment, "tertiaryLabel");
    if (environment.get(foregroundKey)) return environment;
    if (fill === "prominent") return withForegroundStyle(environment, colorOn(this.accent, environment));
    return withForegroundStyle(environment, fill === "glass" && !this.props.role ? "label" : this.accent);
  }

  private get paint(): Paint {
    const { environment } = this;
    const { fill } = this.props;
    if (fill === "clear") return resolvePaint("clear", environment);
    if (!isEnabled(environment)) return resolvePaint("tertiarySystemFill", environment);
    if (fill === "glass") return resolvePaint("thinMaterial", environment);
    const accent = resolvePaint(this.accent, environment);
    if (fill === "prominent") return accent;
    if (fill === "bordered" && !environment.get(tintKey)) return resolvePaint("secondarySystemFill", environment);
    return accent.faded(environment.get(systemKeys.colorSchemeContrast) === "increased" ? 0.1 : 0.18);
  }

  private get padding(): readonly [number, number] {
    const { environment } = this;
    const [across, down] = PADDING[environment.get(controlSizeKey)];
    if (environment.get(borderShapeKey) === "circle") return [down, down];
    // Larger text makes rounder ends, which it must stay clear of.
    return [isAccessibilitySize(environment.get(systemKeys.dynamicTypeSize)) ? Math.max(across, 20) : across, down];
  }

  protected override environmentChanged(): void {
    this.invalidate();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const [across, down] = this.padding;
    const label = this.child.sizeThatFits(shrink(width, 2 * across), shrink(height, 2 * down));
    const size = { width: label.width + 2 * across, height: label.height + 2 * down };
    if (this.environment.get(borderShapeKey) === "circle") size.width = size.height = Math.max(size.width, size.height);
    else if (this.environment.get(flexibleButtonsKey)) size.width = Math.max(size.width, width ?? 0);
    return size;
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const [across, down] = this.padding;
    const offered = [shrink(width, 2 * across), shrink(height, 2 * down)] as const;
    const label = this.child.sizeThatFits(...offered);
    place(this.child, (size.width - label.width) / 2, (size.height - label.height) / 2, label, ...offered);
  }

  override spacing(): Spacing {
    return PLAIN_SPACING;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-bezel", STYLE);
  }

  override draw(surface: Surface): void {
    const shape = this.environment.get(borderShapeKey);
    const isLarge = isAccessibilitySize(this.environment.get(systemKeys.dynamicTypeSize));
    const capsuleRadius = isLarge ? LARGEST_RADIUS : 9999;
    paintBackground(surface, this.paint);
    surface.setStyle("border-radius", shape === "circle" ? "50%" : `${shape === Infinity ? capsuleRadius : shape}px`);
    surface.setAttribute("data-glass", this.props.fill === "glass");
  }
}
