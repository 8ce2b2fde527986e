import { caseOf, closureOf, ElementWrapperBox, EnvironmentKey, extendView, type Closure } from "martlet/core";
import { systemKeys, wrap, type Page, type Point, type Surface, type View } from "martlet/core";
import type { CoordinateSpace } from "../geometry/coordinate-space.js";
import { converterTo } from "./spaces.js";

/** Where the pointer is over a view, or that it has left. */
export type HoverPhase =
  { readonly kind: "active"; readonly location: Point } | { readonly kind: "ended"; readonly location?: undefined };

const EFFECTS = { automatic: "highlight", highlight: "highlight", lift: "lift" };

/** How a view answers a pointer over it. */
export type HoverEffect = keyof typeof EFFECTS;

const CURSORS = {
  default: "default",
  link: "pointer",
  horizontalText: "text",
  verticalText: "vertical-text",
  rectSelection: "crosshair",
  grabIdle: "grab",
  grabActive: "grabbing",
  zoomIn: "zoom-in",
  zoomOut: "zoom-out",
  columnResize: "col-resize",
  rowResize: "row-resize",
};

/** The shape of the pointer. */
export type PointerStyle = keyof typeof CURSORS;

const STYLE = `ml-hover[data-cursor] *{cursor:inherit!important}
ml-hover[data-effect]{border-radius:8px}
@media (hover:hover){
ml-hover[data-effect=highlight]:hover{background:#78788029;box-shadow:0 0 0 4px #78788029}
ml-hover[data-effect=lift]:hover{scale:1.04;filter:drop-shadow(0 4px 10px #0003)}}
@media (prefers-reduced-motion:no-preference){
ml-hover[data-effect]{transition:background .15s,box-shadow .15s,scale .15s,filter .15s}}`;

/** Its whole frame takes the pointer, or hovering would flicker in the gaps between a stack's views. */
class HoverAreaBox<Props> extends ElementWrapperBox<Props> {
  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-hover", STYLE);
  }
}

interface Hovering {
  readonly entered?: (isInside: boolean) => unknown;
  readonly moved?: (phase: HoverPhase) => unknown;
  readonly coordinateSpace?: CoordinateSpace;
}

class HoverBox extends HoverAreaBox<Hovering> {
  private isInside = false;

  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    for (const type of ["pointerenter", "pointermove", "pointerleave"]) element.addEventListener(type, this);
    return element;
  }

  handleEvent(event: PointerEvent): void {
    if (event.pointerType === "touch" || !this.isActive) return;
    const { moved, coordinateSpace = "local" } = this.props;
    this.setInside(event.type !== "pointerleave");
    if (!moved || event.type !== "pointermove") return;
    this.run(moved, {
      kind: "active",
      location: converterTo(this, coordinateSpace)({ x: event.clientX, y: event.clientY }),
    });
  }

  private setInside(isInside: boolean): void {
    if (isInside === this.isInside) return;
    this.isInside = isInside;
    this.run(this.props.entered, isInside);
    if (!isInside) this.run(this.props.moved, { kind: "ended" });
  }

  protected override activeChanged(): void {
    if (this.isInside) this.host.addEffect("disappear", () => this.setInside(false));
  }

  override dispose(): void {
    super.dispose();
    this.activeChanged();
  }
}

const effectsEnabled = /* @__PURE__ */ EnvironmentKey({ defaultValue: true });

class HoverEffectBox extends HoverAreaBox<string | false> {
  override draw(surface: Surface): void {
    const isOn = this.environment.get(effectsEnabled) && this.environment.get(systemKeys.isEnabled);
    surface.setAttribute("data-effect", isOn && this.props);
  }
}

class PointerStyleBox extends HoverAreaBox<string | undefined> {
  override draw(surface: Surface): void {
    surface.setAttribute("data-cursor", this.props !== undefined);
    surface.setStyle("cursor", this.props);
  }
}

declare module "martlet/core" {
  interface View {
    /** Runs an action when a mouse or pen enters or leaves the view's frame. A finger does not hover. */
    onHover(action: Closure<"perform", (isHovering: boolean) => unknown>): View;
    /** Runs an action each time a mouse or pen moves over the view, and when it leaves. */
    onContinuousHover(action: (phase: HoverPhase) => unknown): View;
    /** The same, with locations in the given space. */
    onContinuousHover(options: { coordinateSpace?: CoordinateSpace }, action: (phase: HoverPhase) => unknown): View;
    onContinuousHover(options: { coordinateSpace?: CoordinateSpace; perform: (phase: HoverPhase) => unknown }): View;
    /** Highlights or lifts the view while a pointer is over it. */
    hoverEffect(effect?: HoverEffect, options?: { isEnabled?: boolean }): View;
    /** Turns off `hoverEffect` in this view. */
    hoverEffectDisabled(disabled?: boolean): View;
    /** Sets the pointer's shape over the view. */
    pointerStyle(style: PointerStyle | undefined): View;
  }
}

extendView({
  onHover(action) {
    return wrap(this, HoverBox, { entered: closureOf(action, "perform") });
  },
  onContinuousHover(
    first: (Hovering & { perform?: Hovering["moved"] }) | Hovering["moved"],
    moved?: Hovering["moved"],
  ): View {
    return wrap(
      this,
      HoverBox,
      typeof first === "function" ? { moved: first } : { ...first, moved: moved ?? first?.perform },
    );
  },
  hoverEffect(effect = "automatic", options) {
    return wrap(this, HoverEffectBox, options?.isEnabled !== false && caseOf(EFFECTS, effect, "hover effect"));
  },
  hoverEffectDisabled(disabled = true) {
    return this.transformEnvironment(effectsEnabled, (outer) => outer && !disabled);
  },
  pointerStyle(style) {
    return wrap(this, PointerStyleBox, style ? caseOf(CURSORS, style, "pointer style") : undefined);
  },
});
