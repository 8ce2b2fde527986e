import {
  Component,
  ForEach,
  Group,
  keyOf,
  nodeOf,
  observable,
  RowData,
  view,
  withAnimation,
  type Content,
  type IdPath,
  type View,
} from "martlet/core";
import { controlContextKey } from "../controls/shared/environment.js";
import { Spacer } from "../stacks/spacer.js";
import { HStack } from "../stacks/stacks.js";
import { outlineToggle } from "./row-accessories.js";
import { withRowTraits } from "./row-traits.js";

type Children<T> = Iterable<T> | null | undefined;

/** Labelled arguments of `OutlineGroup`. */
export interface OutlineOptions<T> {
  /** An element's children, by the property's name or a function. An element with none, not even an empty array, is a leaf. */
  readonly children:
    { [Key in keyof T]-?: T[Key] extends Children<T> ? Key : never }[keyof T] | ((element: T) => Children<T>);
  /** What identifies an element among all those of the tree. */
  readonly id?: IdPath<T>;
}

/** A line of the outline. Not a plain object, so that comparing two does not walk their subtrees. */
class Entry {
  constructor(
    readonly id: unknown,
    readonly element: unknown,
    readonly depth: number,
    readonly isExpanded: boolean | undefined,
  ) {}
}

interface OutlineProps {
  readonly data: Iterable<unknown>;
  readonly id: IdPath<never> | undefined;
  readonly children: PropertyKey | ((element: never) => Children<unknown>);
  readonly content: (element: never) => Content;
}

const Outline = /* @__PURE__ */ view(
  class extends Component<OutlineProps> {
    private readonly state = observable({ expanded: new Set<unknown>() });

    private entries(data: Iterable<unknown>, depth: number, into: Entry[], above: Set<unknown>): Entry[] {
      const { id, children } = this.props;
      const rows = new RowData(data, id);
      for (let index = 0; index < rows.count; index++) {
        const element = rows.elementAt(index);
        const key = keyOf(rows.idAt(index));
        const inside =
          typeof children === "function"
            ? children(element as never)
            : (element as Record<PropertyKey, Children<unknown>>)[children];
        // An element that holds itself would otherwise unfold for ever.
        const isExpanded = inside && !above.has(key) ? this.state.expanded.has(key) : undefined;
        into.push(new Entry(rows.idAt(index), element, depth, isExpanded));
        if (inside && isExpanded) this.entries(inside, depth + 1, into, new Set(above).add(key));
      }
      return into;
    }

    get body(): View {
      const { data, content } = this.props;
      const { expanded } = this.state;
      const node = nodeOf(this);
      const isInList = node.readEnvironment(controlContextKey) === "row";
      return ForEach(this.entries(data, 0, [], new Set()), ({ id, element, depth, isExpanded }) => {
        const toggle = (): unknown => withAnimation(() => expanded.delete(keyOf(id)) || expanded.add(keyOf(id)));
        const outline = { depth, isExpanded, toggle };
        const row = content(element as never);
        if (isInList) return withRowTraits(Group(row), { outline });
        return HStack(row, Spacer(), isExpanded !== undefined && outlineToggle(outline, node.environment)).padding(
          "leading",
          20 * depth,
        );
      });
    }
  },
  "OutlineGroup",
);

/**
 * Rows for a tree, each of which opens to show its children. It takes the roots, or a single root.
 *
 * ```ts
 * List(OutlineGroup(folders, { children: "items" }, (item) => Text(item.name)));
 * ```
 */
export function OutlineGroup<T>(data: Iterable<T>, options: OutlineOptions<T>, content: (element: T) => Content): View;
export function OutlineGroup<T extends object>(
  root: T,
  options: OutlineOptions<T>,
  content: (element: T) => Content,
): View;
export function OutlineGroup<T>(
  data: Iterable<T>,
  options: OutlineOptions<T> & { content: (element: T) => Content },
): View;
export function OutlineGroup<T extends object>(
  root: T,
  options: OutlineOptions<T> & { content: (element: T) => Content },
): View;
export function OutlineGroup<T>(
  data: object,
  options: OutlineOptions<T> & { content?: (element: T) => Content },
  content = options.content!,
): View {
  const roots = Symbol.iterator in data ? (data as Iterable<unknown>) : [data];
  return Outline({ data: roots, id: options.id, children: options.children, content });
}
