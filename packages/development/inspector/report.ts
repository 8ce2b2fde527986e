import {
  Box,
  ComponentNode,
  describeValue,
  frameOf,
  innermost,
  isBinding,
  pages,
  stateOf,
  View,
} from "../../core/index.js";
import type { Page, Point, Rect, ViewNode } from "../../core/index.js";
import { versions } from "../swap/state.js";
import { siteOf, type Site } from "./sites.js";

/** Labelled values. */
export type Rows = readonly (readonly [label: string, value: string])[];

/** What the inspector says of a view. */
export interface Report extends Site {
  readonly layout: Rows;
  /** The component that it is, or else the one whose body it is in. */
  readonly component?: { readonly name: string; readonly state: Rows; readonly inputs: Rows };
  /** The views around it, outermost first. */
  readonly ancestors: readonly string[];
}

/** A node and those around it, innermost first, as far as the project's code described them. */
export function describedAround(start: ViewNode): ViewNode[] {
  const found: ViewNode[] = [];
  for (let node: ViewNode | undefined = start; node; node = node.parent) if (siteOf(node.view)) found.push(node);
  return found;
}

function boxesIn(node: ViewNode): Box[] {
  const members: ViewNode[] = [];
  node.collectMembers(members);
  return members.filter((member): member is Box => member instanceof Box && member.isPlaced);
}

function frameInViewport(box: Box, page: Page = box.host as Page): Rect {
  let root = box;
  while (root.layoutParent) root = root.layoutParent;
  const origin = root === page.window ? page.element.getBoundingClientRect() : { x: 0, y: 0 };
  const frame = frameOf(box);
  return { ...frame, x: frame.x + origin.x, y: frame.y + origin.y };
}

/** The frames of a view's members in the viewport, with its modifiers and without. */
export function framesOf(node: ViewNode): { outer: Rect; inner: Rect }[] {
  return boxesIn(node).map((box) => ({ outer: frameInViewport(box), inner: frameInViewport(innermost(box)) }));
}

/** The smallest view at a point of the viewport. It goes by layout, as padding and stacks have no element. */
export function viewAt({ x, y }: Point): ViewNode | undefined {
  for (const root of [...pages].flatMap((page) => [...page.roots]).reverse()) {
    let best: { node: ViewNode; area: number } | undefined;
    const search = (box: Box): void => {
      if (!box.isActive || !box.isPlaced) return;
      const { x: left, y: top, width, height } = frameInViewport(box);
      const isInside = x >= left && x < left + width && y >= top && y < top + height;
      // Content may overflow its parent, but not a scroll view.
      if (!isInside && box.childOffset && box.containerSize) return;
      const [node] = isInside && box !== root && width * height <= (best?.area ?? Infinity) ? describedAround(box) : [];
      if (node && node.depth > root.depth) best = { node, area: width * height };
      box.drawnChildren().forEach(search);
    };
    search(root);
    if (best) return best.node;
  }
  return undefined;
}

/** Two lengths as text. A proposal's missing side is `nil`, as in SwiftUI. */
export function sizeText(width: number | undefined, height: number | undefined): string {
  const side = (length?: number): string =>
    length === Infinity ? "∞" : length === undefined ? "nil" : `${+length.toFixed(2)}`;
  return `${side(width)} × ${side(height)}`;
}

function valueText(value: unknown): string {
  if (isBinding(value)) return `$ ${valueText(value.wrappedValue)}`;
  if (value instanceof View) return `${siteOf(value)?.name ?? "View"}(…)`;
  if (value instanceof Map || value instanceof Set) return describeValue([...value]);
  return typeof value === "function" ? "ƒ" : describeValue(value);
}

function layoutOf(node: ViewNode): Rows {
  const boxes = boxesIn(node);
  if (boxes.length !== 1) return [["Members", `${boxes.length}, laid out by its container`]];
  const [box] = boxes;
  const bare = innermost(box);
  const { x, y } = frameOf(box);
  const rows: [string, string][] = [
    ["Proposed", sizeText(box.proposedWidth, box.proposedHeight)],
    ["Answer", sizeText(box.size.width, box.size.height)],
    ["Position", sizeText(x, y).replace(" ×", ",")],
  ];
  const inside = sizeText(bare.size.width, bare.size.height);
  if (inside !== rows[1][1]) {
    rows.push(["Inner proposal", sizeText(bare.proposedWidth, bare.proposedHeight)], ["Inner answer", inside]);
  }
  return rows;
}

function componentOf(node: ViewNode, name: string): ComponentNode | undefined {
  const isOwn = (one: ViewNode): one is ComponentNode => one instanceof ComponentNode && versions.has(one.definition);
  let inner: ViewNode | undefined = node;
  while (inner && !isOwn(inner)) inner = inner.childNodes[0];
  if (inner && inner.name === name.split(".").at(-1)) return inner;
  // A function has no state, so the class around it has more to say.
  const around: ComponentNode[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) if (isOwn(outer)) around.push(outer);
  return around.find(({ instance, props }) => instance ?? Object.keys(props).length > 0);
}

/** Describes a node that {@link describedAround} found, as it now stands. */
export function reportOn(node: ViewNode): Report | undefined {
  const site = siteOf(node.view);
  if (!site) return undefined;
  const owner = componentOf(node, site.name);
  const cells = (owner?.instance && stateOf(owner.instance)) ?? [];
  return {
    ...site,
    layout: layoutOf(node),
    component: owner && {
      name: owner.name,
      state: [...cells].map(([name, cell]) => [String(name), valueText(cell.peek())]),
      inputs: Object.entries(owner.props).map(([name, value]) => [name, valueText(value)]),
    },
    ancestors: describedAround(node)
      .slice(1)
      .map(({ view }) => siteOf(view)?.name ?? "")
      .reverse(),
  };
}
