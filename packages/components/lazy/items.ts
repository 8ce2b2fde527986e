import { Box, ForEachNode, RowNode, type ViewNode } from "martlet/core";
import type { ScrollTarget } from "../scrolling/target.js";
import { buildRows, canFold, REACH, usualSize, type Fold } from "./folds.js";
import { SectionNode } from "./section.js";

/** What an item is to its section. */
export type Role = "row" | "header" | "footer";

/** Neighbouring items of one role in one section. A grid starts a new line with each. */
export interface Block {
  readonly section: SectionNode | undefined;
  readonly role: Role;
  readonly start: number;
  end: number;
}

/** One view that is always built, all the rows of a `ForEach`, which are built on demand, or a fold. */
export interface Span {
  readonly start: number;
  readonly block: Block;
  readonly node: ViewNode;
  readonly rows: ForEachNode | undefined;
  readonly fold: Fold | undefined;
}

/** The `ForEach`es whose rows have structure of their own, each with the weight of its folded rows once that is known. */
export type Unrolled = WeakMap<ForEachNode, number | undefined>;

/** How many views a node gives its container. Infinity if it holds a section or rows that are built on demand. */
export function countMembers(node: ViewNode | undefined): number {
  if (!node) return 0;
  if (node instanceof Box) return node.hasMembers() ? 1 : 0;
  if (node.view.nodeType.memberCount === "one") return 1;
  if (node instanceof ForEachNode || node instanceof SectionNode) return Infinity;
  let count = 0;
  for (const child of node.contentNodes) count += countMembers(child);
  return count;
}

/** The content of a lazy container as one numbered sequence. Its cost does not depend on the length of a `ForEach`. */
export class Items {
  count = 0;
  /** How many of them are rows, rather than headers and footers. */
  rowCount = 0;
  /** Whether these counts are guesses, because some rows are folded. */
  hasFolds = false;
  /** Whether there are rows that are folded, or may have been, so that an item's number can change as it scrolls. */
  mayFold = false;
  readonly spans: Span[] = [];
  private readonly starts = new Map<ViewNode, number>();
  private readonly lazyRows = new Set<ViewNode | undefined>();
  private readonly rowsBefore = new Map<Block, number>();

  /** The rows of a `ForEach` in `unrolled` are walked. If there are many, those not yet built are folded. */
  constructor(
    content: ViewNode | undefined,
    private readonly unrolled: Unrolled,
    private readonly allowsGroups = true,
  ) {
    this.walk(content, undefined, "row");
  }

  spanAt(index: number): Span {
    const { spans } = this;
    let low = 0;
    for (let high = spans.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (spans[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    return spans[low];
  }

  /** What stands for an item however the items are numbered. */
  targetAt(index: number): ScrollTarget {
    const { node, rows, start } = this.spanAt(index);
    return { node, row: rows && index - start };
  }

  /** The index of the item that a node is, is in or starts with; -1 if it has gone. */
  indexOf(node: ViewNode): number {
    if (node.isDisposed) return -1;
    for (let inner: ViewNode | undefined = node; inner; inner = inner.parent) {
      if (inner instanceof RowNode) {
        const rows: ForEachNode = inner.parent;
        if (inner.index >= rows.data.count || rows.builtRowAt(inner.index) !== inner) return -1;
        if (this.lazyRows.has(rows)) return (this.starts.get(rows) as number) + inner.index;
      }
      const start = this.starts.get(inner);
      if (start !== undefined) return Math.min(start, this.count - 1);
    }
    return -1;
  }

  /** An item's place among the rows, from 0. */
  rowNumber(index: number): number {
    const { block } = this.spanAt(index);
    return (this.rowsBefore.get(block) ?? 0) + index - block.start;
  }

  private walk(node: ViewNode | undefined, section: SectionNode | undefined, role: Role): void {
    if (!node) return;
    this.starts.set(node, this.count);
    const members = countMembers(node);
    if (members === 1) return this.add(node, undefined, 1, section, role);
    node.setActive(true);
    if (node instanceof SectionNode) {
      const [header, content, footer] = node.childNodes;
      this.walk(header, node, "header");
      this.walk(content, node, "row");
      this.walk(footer, node, "footer");
    } else if (!(node instanceof ForEachNode)) {
      if (members > 0) for (const child of node.contentNodes) this.walk(child, section, role);
    } else if (this.unrolled.has(node)) {
      this.unroll(node, section, role);
    } else if (node.data.count > 0) {
      this.lazyRows.add(node);
      this.add(node, node, node.data.count, section, role);
    }
  }

  private unroll(rows: ForEachNode, section: SectionNode | undefined, role: Role): void {
    const { count } = rows.data;
    buildRows(rows, 0, REACH);
    if (canFold(rows, this.allowsGroups)) this.mayFold = true;
    else buildRows(rows, 0, count);
    const sizes: number[] = [];
    let first = 0;
    const foldUpTo = (end: number): void => {
      if (end === first) return;
      // It is kept, since another guess would move every later item.
      const weight = this.unrolled.get(rows) ?? usualSize(sizes);
      this.unrolled.set(rows, weight);
      this.hasFolds = true;
      const fold = { rows, first, end, weight: weight ?? 1 };
      this.add(rows, undefined, (end - first) * fold.weight, section, role, fold);
    };
    for (const row of rows.childNodes.toSorted((a, b) => a.index - b.index)) {
      foldUpTo(row.index);
      const start = this.count;
      this.walk(row, section, role);
      sizes.push(this.count - start);
      first = row.index + 1;
    }
    foldUpTo(count);
  }

  private add(
    node: ViewNode,
    rows: ForEachNode | undefined,
    count: number,
    section: SectionNode | undefined,
    role: Role,
    fold?: Fold,
  ): void {
    const start = this.count;
    const last = this.spans.at(-1);
    let block = fold || last?.fold ? undefined : last?.block;
    if (!block || block.section !== section || block.role !== role) {
      this.rowsBefore.set((block = { section, role, start, end: start }), this.rowCount);
    }
    this.spans.push({ start, block, node, rows, fold });
    block.end = this.count += count;
    if (role === "row") this.rowCount += count;
  }
}
