import { wrap, WrapperBox } from "../layout/wrapper.js";
import { extendView, type View } from "../view/view.js";
import type { Page } from "./page.js";
import type { Surface } from "./surface.js";

/** A modifier that has an element around its child's: the base of effects, clips and gestures. It changes no layout. */
export class ElementWrapperBox<Props = unknown> extends WrapperBox<Props> {
  override createElement(page: Page): HTMLElement {
    return page.createGroup();
  }

  protected override propsChanged(_previous: Props): void {
    this.redraw();
  }
}

/** The box of `.accessibilityIdentifier(…)`. Its props are the identifier. */
export class IdentifierBox extends ElementWrapperBox<string> {
  override draw(surface: Surface): void {
    surface.setAttribute("data-testid", this.props);
  }
}

declare module "../view/view.js" {
  interface View {
    /** Names the view for tests: `data-testid` in the DOM, and a key of `layoutOf`'s frames. It changes no layout. */
    accessibilityIdentifier(identifier: string): View;
  }
}

extendView({
  accessibilityIdentifier(identifier: string): View {
    return wrap(this, IdentifierBox, identifier);
  },
});
