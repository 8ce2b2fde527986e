import { AnimatedNumber, Animation, Box, systemKeys, ZERO_INSETS } from "martlet/core";
import type { EdgeInsets, Page, Surface } from "martlet/core";
import { backdropOf, cssColorOf } from "../../paint/draw.js";
import { resolvePaint } from "../../paint/style.js";
import type { BarSettings } from "./settings.js";

// The backdrop is a pseudo-element, so that it fades without the items.
const STYLE = `ml-bar{z-index:2;isolation:isolate}ml-bar[hidden]{display:none}
ml-bar::before{content:"";position:absolute;inset:0;z-index:-1;opacity:var(--ml-bar-opacity,0);
background:var(--ml-bar-fill,light-dark(#f9f9f9d9,#161616d9));backdrop-filter:var(--ml-bar-blur,blur(20px) saturate(1.8));
box-shadow:0 var(--ml-bar-edge,.5px) light-dark(#0000004d,#ffffff29)}
ml-bar[data-edge=bottom]{--ml-bar-edge:-.5px}ml-bar[data-edge=top]{--ml-bar-edge:.5px}
ml-bar .ml-dims::after{content:"";position:absolute;inset:-10px -8px}
@media(prefers-reduced-transparency:reduce),(prefers-contrast:more){
ml-bar::before{background:var(--ml-bar-fill,light-dark(#f9f9f9,#161616))}}
@media(forced-colors:active){ml-bar::before{background:Canvas;border-block:1px solid}}`;

/** The height of a row of bar items. */
export const BAR_HEIGHT = 44;
/** The room between a bar's items and its sides. */
export const BAR_MARGIN = 16;

/** What a bar needs to know of a scroll view that passes under it. */
export interface Scrolling {
  readonly props: { readonly vertical: boolean };
  readonly isActive: boolean;
  readonly covered: EdgeInsets;
  readonly scrolledDown: number;
  readonly vertical: { readonly limit: number };
  retracted?: number;
}

/** Whether there is more content below what shows, under a bottom bar. */
export function reachesBelow(port: Scrolling | undefined): boolean {
  return port !== undefined && port.covered.bottom > 0 && port.scrolledDown < port.vertical.limit - 1;
}

/** The base of bars: a backdrop that shows while content passes under it. */
export abstract class BarBox<Props extends { readonly settings: BarSettings }> extends Box<Props> {
  /** The part of its frame that lies under the device's notches, and holds no items. */
  unsafe: EdgeInsets = ZERO_INSETS;
  private isOverContent = false;
  private readonly backdrop = new AnimatedNumber(0, (value) => this.surface?.setStyle("--ml-bar-opacity", `${value}`));
  private isDrawn = false;

  protected abstract get edge(): "top" | "bottom";

  /** Says whether content passes under it. */
  setOverContent(isOverContent: boolean): void {
    if (isOverContent === this.isOverContent) return;
    this.isOverContent = isOverContent;
    this.redraw();
  }

  override definesGuide(): boolean {
    return false;
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-bar", STYLE);
    element.dataset.edge = this.edge;
    return element;
  }

  override draw(surface: Surface): void {
    const { environment } = this;
    const { background, backgroundVisibility = "automatic" } = this.props.settings;
    surface.setAttribute("hidden", this.size.height === 0);
    surface.setStyle("color-scheme", environment.get(systemKeys.colorScheme));
    const paint = background && resolvePaint(background, environment);
    const fill = paint?.image?.(surface.width, surface.height) ?? (background && cssColorOf(background, environment));
    surface.setStyle("--ml-bar-fill", fill);
    surface.setStyle("--ml-bar-blur", paint && (backdropOf(paint) ?? "none"));
    const opacity = Number(
      backgroundVisibility === "automatic" ? this.isOverContent : backgroundVisibility === "visible",
    );
    if (!this.isDrawn) this.backdrop.set(opacity);
    else if (opacity !== this.backdrop.target) this.backdrop.animateTo(opacity, briefFade(), { reduceMotion: false });
    this.isDrawn = true;
  }

  override dispose(): void {
    super.dispose();
    this.backdrop.stop();
  }
}

/** How a bar's parts come and go. */
export function briefFade(): Animation {
  return Animation.easeOut({ duration: 0.15 });
}
