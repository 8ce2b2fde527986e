import { Box, equalValues, ForEachNode, IdNode, keyOf, LayerBox, range, View, type ViewNode } from "martlet/core";
import type { LazyBox } from "../lazy/lazy-box.js";

/** Told by its methods, so that an app with no lazy container does not download one. */
export function isLazy(node: ViewNode | undefined): node is LazyBox {
  return node instanceof Box && "reveal" in node;
}

/** A view to scroll to: a node, or a row of a `ForEach` that may not be built. */
export interface ScrollTarget {
  readonly node: ViewNode;
  readonly row?: number;
}

function search(node: ViewNode | undefined, id: unknown, lazies: ForEachNode[]): ScrollTarget | undefined {
  if (!node || node instanceof LayerBox) return undefined;
  if (node instanceof IdNode && equalValues(node.props, id)) return { node };
  if (node instanceof ForEachNode) {
    const row = node.data.indexOf(keyOf(id));
    if (row >= 0) return node.isLazy ? { node, row } : { node: node.childNodes[row] };
    if (node.isLazy) lazies.push(node);
  }
  for (const child of node.childNodes) {
    const found = search(child, id, lazies);
    if (found) return found;
  }
  return undefined;
}

/** The `.id(…)` among the modifiers of a row, from its description alone. */
function describedId({ data, props }: ForEachNode, row: number): View | undefined {
  let view: unknown = props.content((data.binding?.[row] ?? data.elementAt(row)) as never);
  while (view instanceof View && view.nodeType !== IdNode) view = view.content;
  return view instanceof View ? view : undefined;
}

/** The first view inside a node that has this id, from `.id(…)` or from its `ForEach`. */
export function findTarget(root: ViewNode, id: unknown): ScrollTarget | undefined {
  const lazies: ForEachNode[] = [];
  const found = search(root, id, lazies);
  if (found) return found;
  for (const node of lazies) {
    // Describing every row is costly, so it is done only where rows are seen to have ids of their own.
    const { childNodes, data } = node;
    const seen = childNodes.length > 0 || data.count === 0 ? childNodes.map((built) => built.index) : [0];
    const isNamed = (row: number): boolean =>
      !equalValues(describedId(node, row)?.props ?? data.idAt(row), data.idAt(row));
    const describes = (_: number, row: number): boolean => equalValues(describedId(node, row)?.props, id);
    const row = node.run(() => (seen.some(isNamed) ? [...range(0, data.count)].findIndex(describes) : -1));
    if (row !== undefined && row >= 0) return { node, row };
  }
  for (const node of lazies) {
    const container = node.closest(Box);
    const inFold = isLazy(container) && container.findInFolds(node, (row) => findTarget(row, id));
    if (inFold) return inFold;
  }
  return undefined;
}
