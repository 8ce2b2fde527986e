import { Box, Watcher, type Page } from "martlet/core";
import { navigatorChanged } from "../browser/history.js";
import type { Navigator } from "../browser/navigator.js";
import { NestedBarsNode, type ScreenBox } from "./screen.js";
import type { SlidingBox } from "./sliding-box.js";

/** The style of the element that clips screens as they slide. */
export const STACK_STYLE = "ml-stack{overflow:clip;isolation:isolate}";

/** What a stack and a split view share: parts that slide inside one element, and a place in the browser's history. */
export abstract class NavigatorBox<Props> extends Box<Props> implements Navigator {
  /** Follows the bindings that say what shows. */
  protected readonly watcher: Watcher = new Watcher(this);
  /** Whether the next change is shown at once, as when the browser has already animated it. */
  protected skipsAnimation = false;

  abstract readonly steps: readonly object[];
  abstract readonly wantsHistory: boolean;
  abstract readonly title: string | undefined;
  abstract restore(steps: readonly object[], animates: boolean): void;
  abstract addressOf(steps: readonly object[]): string | undefined;
  abstract open(url: URL, isFirst: boolean, animates: boolean): void;

  /** The screens or columns that may be on the move. */
  protected abstract get slidingParts(): readonly SlidingBox<unknown>[];

  /** Has one of its screens show the back button of the screen that it is nested in. */
  protected passBackButtonTo(heir: ScreenBox): void {
    if (this.parent?.parent instanceof NestedBarsNode) this.parent.parent.heirs.add(heir);
  }

  protected override propsChanged(): void {}

  protected override activeChanged(): void {
    navigatorChanged(this);
  }

  override definesGuide(): boolean {
    return false;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-stack", STACK_STYLE);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    for (const part of this.slidingParts) part.stopSliding();
    navigatorChanged(this);
  }
}
