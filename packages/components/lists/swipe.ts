import {
  AnimatedNumber,
  Box,
  Group,
  View,
  withAnimation,
  type HorizontalEdge,
  type Placer,
  type Proposed,
  type Size,
} from "martlet/core";
import { buttonTrait } from "../controls/button/button-box.js";
import { buttonHostKey, ButtonStyle, type ButtonHost } from "../controls/button/button-style.js";
import { Button } from "../controls/button/button.js";
import { StyleLink } from "../controls/shared/style.js";
import { automaticLabelStyleKey } from "../text/label-layout.js";
import { phrase } from "../text/phrase.js";
import type { Row } from "./list-parts.js";
import { SwipeActions } from "./row-traits.js";

/** Past this fraction of the row's width, letting go performs the first action. */
const FULL_SWIPE = 0.6;

const TILE = /* @__PURE__ */ ButtonStyle(({ label, role, isPressed }) =>
  label
    .font("subheadline")
    .fontWeight("medium")
    .foregroundStyle("white")
    .fixedSize()
    .padding("horizontal", 12)
    .frame({ minWidth: 74 })
    .frame({ minWidth: 0, maxWidth: Infinity, maxHeight: Infinity })
    .background(role === "destructive" ? "red" : "tint", { ignoresSafeAreaEdges: [] })
    .brightness(isPressed ? -0.1 : 0)
    .clipped(),
);

/** Shares its width among the buttons in proportion to their own, the first at the row's edge. */
class TilesBox extends Box<{ edge: HorizontalEdge; isFull: boolean }> {
  private widths(): number[] {
    return this.children.map((child) => child.sizeThatFits(undefined, undefined).width);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return { width: width ?? this.widths().reduce((a, b) => a + b, 0), height: height ?? 0 };
  }

  protected override arrange({ width, height }: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { edge, isFull } = this.props;
    const widths = this.widths().map((own, at) => (isFull && at > 0 ? 0 : own));
    const scale = width / (widths.reduce((a, b) => a + b, 0) || 1);
    let x = 0;
    for (const [at, child] of this.children.entries()) {
      const share = widths[at] * scale;
      place(child, edge === "leading" ? x : width - x - share, 0, child.sizeThatFits(share, height), share, height);
      x += share;
    }
  }
}

/** The buttons at one side of a row: its own, or else Delete if it can be deleted. */
export function swipeActionsOf(row: Row, edge: HorizontalEdge): SwipeActions | undefined {
  const own = row.traits[edge];
  if (edge === "leading" || !row.canDelete || (own && !row.isEditing)) return own;
  return new SwipeActions(
    Button(phrase`Delete`, { role: "destructive" }, () => row.delete()),
    true,
  );
}

/** How far a row is swiped, and the buttons that this uncovers. */
export class Swipe {
  /** The side whose buttons are built. */
  edge: HorizontalEdge | undefined = undefined;
  /** The box of the buttons, which the row sets once it has built them. */
  tiles: Box | undefined = undefined;
  private isFull = false;
  private start = 0;
  private closing: AbortController | undefined;
  private readonly slide = new AnimatedNumber(0, () => this.row.rearrange());
  private readonly host: ButtonHost = {
    style: new StyleLink(TILE, undefined),
    perform: (action, role) => {
      this.settle(undefined);
      if (role === "destructive") withAnimation(action);
      else action();
    },
  };

  constructor(private readonly row: Row) {}

  /** How far the content has moved towards the trailing side. */
  get offset(): number {
    return this.slide.value;
  }

  /** Whether it is open, or on its way there. */
  get isOpen(): boolean {
    return this.slide.target !== 0;
  }

  /** Describes the buttons that show. */
  view(): View | undefined {
    const { edge, isFull } = this;
    const actions = edge && swipeActionsOf(this.row, edge);
    if (!actions) return undefined;
    const buttons = Group(actions.buttons).environment(buttonHostKey, this.host).tint("gray");
    return new View(TilesBox, { edge, isFull }, buttons.environment(automaticLabelStyleKey, "iconOnly"));
  }

  begin(): void {
    this.start = this.offset;
  }

  /** Follows the pointer. `moved` is towards the trailing side. */
  drag(moved: number): void {
    const wanted = this.start + moved;
    const edge = wanted > 0 ? "leading" : "trailing";
    const actions = swipeActionsOf(this.row, edge);
    const length = actions ? Math.abs(wanted) : 0;
    const rest = this.show(edge, !!actions?.allowsFullSwipe && length > FULL_SWIPE * this.row.size.width);
    // With no full swipe to reach, it resists beyond the buttons.
    const shown = actions?.allowsFullSwipe || length < rest ? length : rest + (length - rest) / 4;
    this.slide.set(Math.sign(wanted) * shown);
  }

  /** Lets go. `moved` is where the drag would have ended with its momentum. */
  end(moved: number): void {
    const first = this.isFull && this.tiles?.children[0]?.trait(buttonTrait);
    if (first) return first.trigger();
    const aim = (this.start + moved) * (this.edge === "leading" ? 1 : -1);
    this.settle(this.offset !== 0 && aim > this.restingWidth() / 2 ? this.edge : undefined);
  }

  /** Slides open at a side, or shut. */
  settle(edge: HorizontalEdge | undefined): void {
    const { row } = this;
    const target = edge ? this.show(edge, false) * (edge === "leading" ? 1 : -1) : 0;
    if (!edge) {
      this.release();
      const element = row.surface?.element;
      if (element?.querySelector(":focus")) element.focus({ preventScroll: true });
    }
    const completion = (finished: boolean): void => {
      if (!finished || edge || row.isDisposed) return;
      this.edge = undefined;
      row.refreshLater();
    };
    this.slide.animateTo(target, "snappy", { precision: 0.5, completion });
  }

  dispose(): void {
    this.slide.stop();
    this.release();
  }

  private restingWidth(): number {
    return this.tiles?.sizeThatFits(undefined, undefined).width ?? 0;
  }

  /** Builds a side's buttons now, and returns their width. */
  private show(edge: HorizontalEdge, isFull: boolean): number {
    const { row } = this;
    if (row.column.swiped !== row) this.claim();
    if (edge !== this.edge || isFull !== this.isFull) {
      this.edge = edge;
      this.isFull = isFull;
      row.refreshLater();
      row.host.flush();
    }
    return this.restingWidth();
  }

  /** One row is open at a time, until a press anywhere else. */
  private claim(): void {
    const { row } = this;
    row.column.swiped?.reveal(undefined);
    row.column.swiped = row;
    const { signal } = (this.closing = new AbortController());
    const pressed = (event: Event): void => {
      if (!event.composedPath().includes(row.surface?.element as Element)) this.settle(undefined);
    };
    addEventListener("pointerdown", pressed, { signal, capture: true });
  }

  private release(): void {
    this.closing?.abort();
    if (this.row.column.swiped === this.row) this.row.column.swiped = undefined;
  }
}
