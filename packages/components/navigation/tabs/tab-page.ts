import {
  innermost,
  membersOf,
  sameInput,
  WrapperBox,
  ZERO_INSETS,
  type Box,
  type EdgeInsets,
  type Page,
  type Placer,
} from "martlet/core";
import type { Proposed, ProposedViewSize, SafeRegion, Size, Surface, ViewNode } from "martlet/core";
import { uniqueId } from "../../common/elements.js";
import { placeInside } from "../cover.js";
import { lazyTabTrait } from "./tab.js";

const STYLE = "ml-tab-page{isolation:isolate;overflow:clip;outline:0}ml-tab-page[data-covered]{visibility:hidden}";

/** Holds one member of a tab view's content, and hides it while it is not selected. */
export class TabPageBox extends WrapperBox {
  /** The id of its element. */
  readonly id: string = uniqueId();
  /** Whether it has been shown, or been next to the page that was. Until then it is not laid out. */
  isOpen = false;
  private isSelected = true;
  private suspended: ViewNode | undefined = undefined;
  private insets = ZERO_INSETS;
  /** How far it is from showing, in widths. */
  private distance = 0;

  /** Builds and lays out its content from now on. */
  open(): void {
    this.isOpen = true;
    this.trait(lazyTabTrait)?.open();
  }

  /** Puts it aside or brings it back, with all the modifiers and views around it that are its alone. */
  setSelected(isSelected: boolean, tabs: Box): void {
    let own: ViewNode = innermost(this);
    while (own.parent && own.parent !== tabs && membersOf(own.parent).length === 1) own = own.parent;
    if (this.suspended !== own || isSelected) this.suspended?.setActive(true);
    this.suspended = isSelected ? undefined : own;
    this.suspended?.setActive(false);
    if (isSelected === this.isSelected) return;
    this.isSelected = isSelected;
    this.redraw();
    // What depends on its position was not told of changes while it was put aside.
    this.host.requestLayout();
  }

  /** Takes the room that the bar and the device leave. */
  setInsets(insets: EdgeInsets): void {
    if (sameInput(insets, this.insets)) return;
    this.insets = insets;
    this.rearrange();
  }

  /** Moves it sideways, by a part of its width. From a whole width on it is hidden. */
  setDistance(distance: number): void {
    this.distance = distance;
    if (this.surface) this.drawDistance(this.surface);
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    placeInside(this.child, size, this.insets, place);
  }

  override safeRegion(): SafeRegion {
    return { padding: this.insets, insets: this.insets };
  }

  override containerSize(): ProposedViewSize {
    const { top, leading, bottom, trailing } = this.insets;
    return this.isPlaced
      ? { width: this.size.width - leading - trailing, height: this.size.height - top - bottom }
      : {};
  }

  override childAxis(): undefined {
    return undefined;
  }

  /** Its container reads its label, its badge and its tag in the update phase. */
  override invalidateTraits(): void {
    super.invalidateTraits();
    this.layoutParent?.refreshLater();
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-tab-page", STYLE);
    element.id = this.id;
    element.role = "tabpanel";
    element.setAttribute("aria-labelledby", `${this.id}-label`);
    return element;
  }

  override draw(surface: Surface): void {
    surface.setAttribute("inert", !this.isSelected);
    surface.setAttribute("aria-hidden", !this.isSelected && "true");
    this.drawDistance(surface);
  }

  private drawDistance(surface: Surface): void {
    const isAway = Math.abs(this.distance) >= 1;
    surface.setAttribute("data-covered", isAway);
    surface.setStyle("translate", this.distance && !isAway ? `${this.distance * 100}%` : undefined);
  }
}
