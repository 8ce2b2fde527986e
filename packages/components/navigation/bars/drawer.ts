import { ElementWrapperBox, type Environment, type Page, type Surface, type View } from "martlet/core";

const STYLE = "ml-drawer{pointer-events:none}";

/** A view for the bar, built in the environment of the modifier that asked for it. */
export interface Accessory {
  readonly view: View;
  readonly environment: Environment;
}

/** What stands under the title: the search field. */
export interface Drawer extends Accessory {
  /** Whether, for now, it goes as the content scrolls. */
  readonly scrollsAway: () => boolean;
}

/** Holds the drawer. What has scrolled away is only clipped, so that the keyboard can still reach it. */
export class DrawerBox extends ElementWrapperBox {
  private clipped = 0;

  /** Hides its top, which has slid under the title, and fades the rest. */
  clipTop(length: number): void {
    if (length === this.clipped) return;
    this.clipped = length;
    this.redraw();
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-drawer", STYLE);
  }

  override draw(surface: Surface): void {
    const { clipped, size } = this;
    surface.setStyle("clip-path", clipped > 0 ? `inset(${clipped}px 0 0)` : undefined);
    surface.setStyle("opacity", clipped > 0 ? String(1 - clipped / size.height) : undefined);
  }
}
