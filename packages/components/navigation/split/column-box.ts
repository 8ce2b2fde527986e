import {
  type View,
  type Environment,
  type Page,
  type Placer,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { ChromeNode } from "../chrome.js";
import { placeOver } from "../cover.js";
import type { ScreenBox } from "../stack/screen.js";
import { SlidingBox } from "../stack/sliding-box.js";
import type { StackBox } from "../stack/stack-box.js";
import { SelectionNode } from "./selection.js";

const STYLE = `ml-screen[data-divided]::before{content:"";position:absolute;inset-block:0;inset-inline-end:0;z-index:3;
border-inline-end:1px solid light-dark(#3c3c4329,#54545899);pointer-events:none}
ml-screen[data-sidebar]{--ml-window-background:light-dark(#f2f2f7,#1c1c1e)}`;

/** The widths that a column would have. */
export interface ColumnWidth {
  readonly min?: number;
  readonly ideal: number;
  readonly max?: number;
}

/** The node of `.navigationSplitViewColumnWidth`. */
export class ColumnWidthNode extends ChromeNode<ColumnWidth> {}

/** One column of a split view. Its content is a stack. */
export class ColumnBox extends SlidingBox<{ readonly isSidebar: boolean; readonly isDivided: boolean }> {
  get stack(): StackBox {
    return this.childNodes[0] as StackBox;
  }

  private get root(): ScreenBox | undefined {
    return (this.childNodes[0] as StackBox | undefined)?.screens[0];
  }

  /** The list in it whose selection opens the next column. */
  get selection(): SelectionNode | undefined {
    return this.root?.chrome.all(SelectionNode)[0];
  }

  /** The widths that its content has asked for. */
  get wantedWidth(): ColumnWidth | undefined {
    return this.root?.chrome.all(ColumnWidthNode)[0]?.props;
  }

  protected override build(): void {
    // Not `setChild` alone: a stack that is replaced goes at once, whatever animation is in force.
    const old = this.childNodes[0];
    if (old && !old.accepts(this.view.content as View)) {
      old.dispose();
      this.childNodes[0] = undefined;
    }
    this.setChild(0, this.view.content);
  }

  protected override environmentChanged(_previous: Environment): void {
    this.redraw();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.children[0].sizeThatFits(width, height);
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    placeOver(this.children[0], size, place);
  }

  override createElement(page: Page): HTMLElement {
    page.addStyles(STYLE);
    return super.createElement(page);
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("data-sidebar", this.props.isSidebar);
    surface.setAttribute("data-divided", this.props.isDivided);
  }
}
