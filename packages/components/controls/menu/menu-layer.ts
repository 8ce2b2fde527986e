import { computePosition, flip, offset, shift, type Placement, type ReferenceElement } from "@floating-ui/dom";
import { AnimatedNumber, Animation, cancelGestures, isRightToLeft, LayerBox, systemKeys } from "martlet/core";
import type { Page, Point, Proposed, Size, Surface, Placer } from "martlet/core";
import { MENU_HIGHLIGHT, MENU_PANEL, TICK, UNSELECTABLE } from "../shared/look.js";
import { handleMenuKey, itemsOf, type MenuControls } from "./menu-keys.js";

const WIDTH = 250;
const MARGIN = 8;

const STYLE = `.ml-menu{${MENU_PANEL};position:fixed;inset:0 auto auto 0;margin:0;outline:0;overflow:hidden auto;
max-height:calc(100dvh - ${2 * MARGIN}px);scrollbar-width:thin;overscroll-behavior:contain;pointer-events:auto;${UNSELECTABLE}}
.ml-menu .ml-button{border-radius:0;outline:0!important;box-shadow:0 -.5px ${MENU_HIGHLIGHT}}
.ml-menu .ml-button:is(:focus-visible,:active,[aria-expanded="true"]):not(:disabled){background:${MENU_HIGHLIGHT}}
@media(hover:hover){.ml-menu .ml-button:hover:not(:disabled){background:${MENU_HIGHLIGHT}}}
.ml-menu .ml-button[aria-checked="true"]::after{${TICK};inset-inline-start:17px;color:light-dark(#000,#fff)}
@media(forced-colors:active),(prefers-contrast:more){.ml-menu{outline:1px solid;background:light-dark(#fff,#1c1c1e)}
.ml-menu :is(.ml-button:focus-visible,.ml-option:has(:focus-visible)){outline:2px solid!important;outline-offset:-3px}}`;

/** One opening of a menu. */
export interface OpenMenu extends MenuControls {
  /** The element that it belongs to. */
  readonly anchor: HTMLElement;
  /** Where in the viewport it opens, if not beside its anchor. */
  readonly point: Point | undefined;
  /** Whether the keyboard opened it, so that its first item takes focus. */
  readonly focusesItem: boolean;
  /** The id of what names it. */
  readonly labelledBy: string | undefined;
}

/** A menu's panel, as a popover in the top layer. Its content is one column of items. */
export class MenuLayer extends LayerBox<OpenMenu> {
  private panel: HTMLElement | undefined;
  private listening: AbortController | undefined;
  private readonly entrance = new AnimatedNumber(0, (progress) => this.drawEntrance(progress));

  override accepts(next: { props: unknown }): boolean {
    return next.props === this.props;
  }

  protected override measure(width: Proposed): Size {
    const offered = Math.min(WIDTH, Math.max(0, (width ?? Infinity) - 2 * MARGIN));
    return { width: offered, height: this.children[0].sizeThatFits(offered, undefined).height };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    place(this.children[0], 0, 0, size, size.width, undefined);
  }

  override createElement(page: Page): HTMLElement {
    const panel = (this.panel = page.createElement("div", STYLE));
    panel.className = "ml-menu";
    panel.popover = "manual";
    panel.role = "menu";
    panel.tabIndex = -1;
    if (this.props.labelledBy) panel.setAttribute("aria-labelledby", this.props.labelledBy);
    page.afterCommit(() => this.show(panel, page));
    return page.createGroup();
  }

  override draw(surface: Surface): void {
    const panel = (surface.content = this.panel!);
    panel.style.width = `${surface.width}px`;
    panel.style.height = `${surface.height}px`;
    panel.style.colorScheme = this.environment.get(systemKeys.colorScheme);
    panel.dir = this.props.isRightToLeft ? "rtl" : "ltr";
    if (panel.isConnected) this.position();
  }

  private show(panel: HTMLElement, page: Page): void {
    if (this.isDisposed) return;
    const { anchor, focusesItem } = this.props;
    // All that lies outside a modal dialog is inert, even in the top layer.
    (anchor.closest("dialog,[popover]") ?? this.surface!.element).append(panel);
    panel.showPopover();
    cancelGestures();
    this.position();
    ((focusesItem && itemsOf(panel)[0]) || panel).focus({ preventScroll: true });
    this.drawEntrance(0);
    this.entrance.animateTo(1, Animation.smooth({ duration: 0.2 }), { precision: 0.005 });

    const { signal } = (this.listening = new AbortController());
    const options = { signal, capture: true, passive: true };
    panel.addEventListener("keydown", (event) => handleMenuKey(event, panel, this.props), { signal });
    panel.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
    addEventListener("pointerdown", (event) => this.pressed(event), options);
    addEventListener("resize", () => this.position(), options);
    addEventListener("scroll", () => this.position(), options);
    page.signal.addEventListener("abort", () => this.listening?.abort(), { signal });
  }

  private pressed(event: Event): void {
    const { anchor, point } = this.props;
    const path = event.composedPath();
    // A press on the menu's own button closes it through that button's click.
    if (!path.includes(this.panel!) && (point || !path.includes(anchor))) this.props.close();
  }

  private position(): void {
    const { anchor, point, isSubmenu } = this.props;
    const panel = this.panel!;
    const reference: ReferenceElement = point ? { getBoundingClientRect: () => new DOMRect(point.x, point.y) } : anchor;
    const side = isSubmenu ? (isRightToLeft(this.environment) ? "left" : "right") : "bottom";
    // With no room at either side, a submenu must not cover its item, or a second click would run a command.
    const fallbackPlacements: Placement[] = [side === "left" ? "right-start" : "left-start", "bottom-end", "top-end"];
    const middleware = [
      offset(isSubmenu ? -4 : point ? 2 : 6),
      flip({ padding: MARGIN, ...(isSubmenu && { fallbackPlacements, crossAxis: false }) }),
      shift({ padding: MARGIN, crossAxis: true }),
    ];
    const placement = `${side}-start` as const;
    void computePosition(reference, panel, { strategy: "fixed", placement, middleware }).then((placed) => {
      panel.style.left = `${Math.round(placed.x)}px`;
      panel.style.top = `${Math.round(placed.y)}px`;
      panel.style.transformOrigin = placed.placement.startsWith("top") ? "bottom" : "top";
    });
  }

  private drawEntrance(progress: number): void {
    const { style } = this.panel!;
    style.opacity = progress < 1 ? String(progress) : "";
    style.scale = progress < 1 ? String(0.9 + progress / 10) : "";
  }

  protected override activeChanged(): void {
    if (!this.isActive) this.props.closeAll();
  }

  override dispose(): void {
    super.dispose();
    this.entrance.stop();
    this.listening?.abort();
    this.panel?.remove();
  }
}
