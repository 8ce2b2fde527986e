import {
  Arrangement,
  ContainerBox,
  extendView,
  guidesOf,
  LayeredArrangement,
  View,
  Watcher,
  withTrait,
  type Axis,
  type Content,
  type HorizontalAlignment,
  type Parent,
  type Placer,
  type Proposed,
  type Size,
  type VerticalAlignment,
} from "martlet/core";
import { withEdges, type RectWithEdges } from "../geometry/rect.js";
import { columnArrangement, rowArrangement, type StackOptions, type ZStackOptions } from "../stacks/stacks.js";
import { layoutProposal, type LayoutProposal } from "./proposal.js";
import { LayoutSubview, originOf, proposalOf, type LayoutValueKey } from "./subview.js";

/** The views of a layout, in order. */
export type LayoutSubviews = readonly LayoutSubview[];

/** What a layout's methods are given. */
export interface LayoutContext<Cache> {
  /** What the container is offered. */
  readonly proposal: LayoutProposal;
  /** Its views, in order. */
  readonly subviews: LayoutSubviews;
  /** What `makeCache` returned. */
  readonly cache: Cache;
}

/** The rules of a container of your own. Place views leading edge first: right-to-left is mirrored for you. */
export interface Layout<Cache = undefined> {
  /** The container's answer to a proposal. It may be asked several times, with different ones. */
  sizeThatFits(context: LayoutContext<Cache>): Size;
  /** Calls `place` on each subview, within the bounds `in`. */
  placeSubviews(context: LayoutContext<Cache> & { readonly in: RectWithEdges }): void;
  /** Works out what both methods need. It is called again whenever the subviews or their sizes change. */
  makeCache?(context: { readonly subviews: LayoutSubviews }): Cache;
  /** Set `stackOrientation` to have spacers and dividers behave as in a stack. */
  readonly layoutProperties?: { readonly stackOrientation?: Axis };
}

/** A layout that can be called with views, as `HStack` can. */
export type LayoutView<Cache = undefined> = Layout<Cache> & ((...content: Content[]) => View);

const arrangements = new WeakMap<object, Arrangement>();

class CustomArrangement extends Arrangement {
  constructor(private readonly layout: Layout<unknown>) {
    super();
  }

  override get name(): string {
    return "Layout";
  }

  override get axis(): Axis | undefined {
    return this.layout.layoutProperties?.stackOrientation;
  }

  private contextOf(container: Parent, width: Proposed, height: Proposed): LayoutContext<unknown> {
    if (!container.scratch) {
      const subviews = container.children.map((child) => new LayoutSubview(child));
      // Its children may be asked any number of times.
      for (const child of container.children) child.rememberAnswers();
      container.scratch = { subviews, cache: follow(container, 0, () => this.layout.makeCache?.({ subviews })) };
    }
    return { ...(container.scratch as LayoutContext<unknown>), proposal: layoutProposal({ width, height }) };
  }

  override measure(container: Parent, width: Proposed, height: Proposed): Size {
    const context = this.contextOf(container, width, height);
    const size = follow(container, 1, () => this.layout.sizeThatFits(context));
    return { width: size.width, height: size.height };
  }

  override arrange(container: Parent, size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const context = this.contextOf(container, width, height);
    for (const subview of context.subviews) subview.placement = undefined;
    follow(container, 2, () => this.layout.placeSubviews({ ...context, in: withEdges({ x: 0, y: 0, ...size }) }));
    const centred = { at: { x: size.width / 2, y: size.height / 2 }, anchor: "center", proposal: size } as const;
    for (const { box, placement = centred } of context.subviews) {
      const offer = proposalOf(placement.proposal ?? "unspecified");
      const answer = box.sizeThatFits(offer.width, offer.height);
      const { x, y } = originOf(placement, answer);
      place(box, x, y, answer, offer.width, offer.height);
    }
  }
}

/** Runs one of a layout's three methods, so that the state it reads lays the container out again. */
function follow<T>(container: Parent, method: number, run: () => T): T {
  return container instanceof LayoutBox ? (container.watchers[method] ??= new Watcher(container)).run(run) : run();
}

class LayoutBox extends ContainerBox {
  static override readonly depthCost: number = 10;

  readonly watchers: (Watcher | undefined)[] = [];

  override refresh(): void {
    this.invalidate();
  }

  override dispose(): void {
    super.dispose();
    for (const watcher of this.watchers) watcher?.stop();
  }
}

class AnyLayoutBox extends LayoutBox {
  override accepts(): boolean {
    return true;
  }
}

/** An arrangement as a `Layout`, so that one layout can hand its subviews to another. */
export function layoutOfArrangement(arrangement: Arrangement, box: typeof ContainerBox = LayoutBox): LayoutView {
  const parentOf = (subviews: readonly LayoutSubview[]): Parent => ({
    children: subviews.map((subview) => subview.box),
    scratch: undefined,
  });
  const rules: Layout = {
    layoutProperties: { stackOrientation: arrangement.axis },
    sizeThatFits: ({ proposal, subviews }) => arrangement.measure(parentOf(subviews), proposal.width, proposal.height),
    placeSubviews({ in: bounds, proposal, subviews }): void {
      const byBox = new Map(subviews.map((subview) => [subview.box, subview]));
      arrangement.arrange(
        parentOf(subviews),
        bounds,
        proposal.width,
        proposal.height,
        (child, x, y, _, width, height) =>
          byBox.get(child)?.place({ at: { x: bounds.x + x, y: bounds.y + y }, proposal: { width, height } }),
      );
    },
  };
  const layout = Object.assign((...content: Content[]) => new View(box, arrangement, content), rules);
  arrangements.set(layout, arrangement);
  return layout;
}

function arrangementOf<Cache>(layout: Layout<Cache>): Arrangement {
  return arrangements.get(layout) ?? new CustomArrangement(layout);
}

/** Only a type. It is declared as a class so that a subclass must have the methods, and needs no `override` on them. */
export declare abstract class LayoutBase<Cache> {
  abstract sizeThatFits(context: LayoutContext<Cache>): Size;
  abstract placeSubviews(context: LayoutContext<Cache> & { readonly in: RectWithEdges }): void;
}

function makeLayout<Cache = undefined>(layout: Layout<Cache>): LayoutView {
  if (!new.target) return layoutOfArrangement(arrangementOf(layout));
  // The instance of a subclass is a function, so that it can be called with views.
  const instance = (...content: Content[]): View => new View(LayoutBox, arrangementOf(instance as LayoutView), content);
  return Object.setPrototypeOf(instance, (new.target as { prototype: object }).prototype) as LayoutView;
}

/**
 * Makes a container from its rules. Call the result with the views to lay out. A class may also extend it, and its
 * instances are called likewise: `new Flow(8)(a, b)`.
 *
 * ```ts
 * const Pile = Layout({
 *   sizeThatFits: ({ proposal }) => ({ width: proposal.width ?? 100, height: proposal.height ?? 100 }),
 *   placeSubviews({ in: bounds, subviews }) {
 *     subviews.forEach((subview, index) => subview.place({ at: { x: bounds.x + 10 * index, y: bounds.y } }));
 *   },
 * });
 * Pile(Text("A"), Text("B"));
 * ```
 */
export const Layout = makeLayout as (<Cache = undefined>(layout: Layout<Cache>) => LayoutView) &
  (abstract new <Cache = undefined>() => LayoutBase<Cache> & ((...content: Content[]) => View));

/** A container that may change from one layout to another while its views keep their state and their elements. */
export function AnyLayout<Cache>(layout: Layout<Cache>): LayoutView {
  return layoutOfArrangement(arrangementOf(layout), AnyLayoutBox);
}

/** The layout of an `HStack`, for `AnyLayout`. */
export function HStackLayout(options: StackOptions<VerticalAlignment> = {}): LayoutView {
  return layoutOfArrangement(rowArrangement(options));
}

/** The layout of a `VStack`, for `AnyLayout`. */
export function VStackLayout(options: StackOptions<HorizontalAlignment> = {}): LayoutView {
  return layoutOfArrangement(columnArrangement(options));
}

/** The layout of a `ZStack`, for `AnyLayout`. */
export function ZStackLayout(options: ZStackOptions = {}): LayoutView {
  return layoutOfArrangement(new LayeredArrangement(guidesOf(options.alignment)));
}

declare module "martlet/core" {
  interface View {
    /** Sets a value for the `Layout` around this view to read. */
    layoutValue<T>(options: { readonly key: LayoutValueKey<T>; readonly value: NoInfer<T> }): View;
  }
}

extendView({
  layoutValue<T>({ key, value }: { key: LayoutValueKey<T>; value: T }): View {
    return withTrait(this, key, value);
  },
});

/** Swift's nested types. */
export declare namespace Layout {
  type Subviews = LayoutSubviews;
}
