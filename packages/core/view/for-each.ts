import { elementBinding, type Binding } from "../state/binding.js";
import { describeValue, warnOnce } from "../state/diagnostics.js";
import { sameInput } from "../state/equality.js";
import { Watcher } from "../state/tracking.js";
import { BUILDING, DIRTY, HAS_LEAVING, HOLDS_PREFERENCE, ViewNode } from "./node.js";
import { preferenceChanged } from "./preference.js";
import { keyOf, RowData, type IdPath } from "./row-data.js";
import { ScopeNode } from "./scope.js";
import { View, type Content } from "./view.js";

interface ForEachProps {
  readonly data: unknown;
  readonly id: IdPath<never> | undefined;
  readonly content: (element: never) => Content;
  /** For a list around it to read. */
  readonly editActions?: EditActions;
}

/** One element of a `ForEach`, and the views built for it. It follows the state it reads on its own. */
export class RowNode extends ScopeNode {
  declare readonly parent: ForEachNode;
  /** Its element's id. */
  id: unknown = undefined;
  /** Where its element now stands in the data. */
  index = -1;
  /** Its element. */
  element: unknown = undefined;
  /** @internal The last reading of the data that held its element. */
  seenIn: RowData | undefined = undefined;
  /** @internal Whether an earlier element has the same id. */
  isDuplicate = false;
  private builtWith: ForEachProps["content"] | undefined = undefined;
  private binding: Binding<unknown> | undefined = undefined;

  override evaluate(): Content {
    const { idOf } = this.parent.data;
    // Read here, where it is tracked, so that an element whose id is edited is noticed.
    if (!Object.is(keyOf(idOf(this.element)), keyOf(this.id))) this.parent.refreshLater();
    return this.parent.props.content((this.binding ?? this.element) as never);
  }

  /** @internal Takes its place in the data, and builds its content again only if that could differ. */
  show(index: number, isRebound: boolean): void {
    const { data, props, environment } = this.parent;
    const element = data.elementAt(index);
    let isStale = this.builtWith !== props.content || !sameInput(element, this.element);
    if (isRebound || !this.builtWith || this.isDuplicate) {
      const binding = this.bindingAt(data, index);
      isStale ||= !sameInput(binding, this.binding);
      this.binding = binding;
    }
    const isNewEnvironment = environment !== this.environment;
    this.environment = environment;
    this.index = index;
    this.element = element;
    this.seenIn = data;
    this.builtWith = props.content;
    if (isStale || this.flags & DIRTY) this.refresh();
    else if (isNewEnvironment) this.passEnvironment();
    this.flags &= ~BUILDING;
  }

  private bindingAt({ binding, idOf }: RowData, index: number): Binding<unknown> | undefined {
    if (!binding) return undefined;
    return this.isDuplicate ? binding[index] : elementBinding(binding, idOf, this.id, index);
  }
}

const ROW = /* @__PURE__ */ new View(RowNode);
const NO_DATA = /* @__PURE__ */ new RowData([], undefined);

const readData = ({ data, id }: ForEachProps): RowData => new RowData(data, id);

/**
 * The node of a `ForEach`. Directly inside a container whose `buildsLazily` is true, it builds no rows by itself:
 * the container asks for them with {@link rowAt}, and gives them back with {@link release}.
 */
export class ForEachNode extends ViewNode<ForEachProps> {
  /** The rows that are built. In the order of the data, unless it is lazy. */
  declare childNodes: RowNode[];
  /** The data as last read. It is replaced each time the data may have changed. */
  data: RowData = NO_DATA;
  /** Whether its container asks for rows. */
  readonly isLazy: boolean = this.buildsLazily();
  private readonly watcher = new Watcher(this);
  private readonly rowsByKey = new Map<unknown, RowNode>();
  /** For each id that several elements have, the rows of the second and later ones. */
  private duplicates: Map<unknown, RowNode[]> | undefined = undefined;
  private updatedIn = -1;

  override get name(): string {
    return "ForEach";
  }

  override update(previous?: View): void {
    this.flags &= ~DIRTY;
    if (previous) this.updatedIn = this.host.change;
    const before = this.data;
    try {
      this.data = this.watcher.run(readData, this.props);
    } catch (cause) {
      this.reportThrown("body-threw", "Reading the data", cause);
      return;
    }
    const isRebound = !sameInput(before.binding, this.data.binding) || before.idOf !== this.data.idOf;
    const old = this.childNodes;
    const rows = this.isLazy ? this.followBuiltRows(isRebound) : this.buildAllRows(isRebound);
    this.childNodes = rows;
    for (const row of old) if (row.seenIn !== this.data) this.remove(row);
    const isSame = !this.isLazy && rows.length === old.length && rows.every((row, index) => row === old[index]);
    if (!previous || isSame) return;
    this.membersChanged();
    // Values combine in the order of their views.
    if (this.flags & HOLDS_PREFERENCE) preferenceChanged(this);
  }

  override hasMembers(): boolean {
    return this.isLazy ? this.data.count > 0 : super.hasMembers();
  }

  /** The row of an index, if it is built. */
  builtRowAt(index: number): RowNode | undefined {
    const key = keyOf(this.data.idAt(index));
    const row = this.rowsByKey.get(key);
    return row?.index === index ? row : this.duplicates?.get(key)?.find((twin) => twin.index === index);
  }

  /** The row of an index, built now if it was not. Its container is not told: `boxesOf` gives its boxes. */
  rowAt(index: number): RowNode {
    let row = this.builtRowAt(index);
    if (row) return row;
    row = this.addRow(this.data.idAt(index));
    if (this.childNodes.length === 0) this.childNodes = [row];
    else this.childNodes.push(row);
    row.show(index, false);
    return row;
  }

  /** Ends a lazy row, whose state is lost. To keep the state, put it aside with `setActive` instead. */
  release(row: RowNode): void {
    this.childNodes.splice(this.childNodes.lastIndexOf(row), 1);
    this.forget(row);
    // A row that a change in the data has sent out of sight leaves as a removed one does.
    if (this.updatedIn === this.host.change) this.host.remove(row, keyOf(row.id));
    else row.dispose();
    for (let outer = this.parent; outer?.buildsLazily(); outer = outer.parent) outer.memberReleased?.();
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }

  private buildAllRows(isRebound: boolean): RowNode[] {
    const { data, childNodes: old } = this;
    // All read first, so that an id function which throws leaves the rows as they were.
    const ids: unknown[] = [];
    for (let index = 0; index < data.count; index++) ids.push(data.idAt(index));
    let repeats: Map<unknown, number> | undefined;
    return ids.map((id, index) => {
      const key = keyOf(id);
      let row = old[index]?.id === id && !this.duplicates ? old[index] : this.rowsByKey.get(key);
      if (row?.seenIn === data) {
        const repeat = (repeats ??= new Map<unknown, number>()).get(key) ?? 0;
        repeats.set(key, repeat + 1);
        row = this.duplicates?.get(key)?.[repeat];
      }
      row ??= this.addRow(id);
      row.show(index, isRebound);
      return row;
    });
  }

  private followBuiltRows(isRebound: boolean): RowNode[] {
    const { data } = this;
    const isAt = (row: RowNode, index: number): boolean =>
      index >= 0 && index < data.count && Object.is(keyOf(data.idAt(index)), keyOf(row.id));
    let shift = 0;
    return this.childNodes.filter((row) => {
      let { index } = row;
      // Neighbours move together, so the last row's shift usually saves indexing the whole of the data.
      if (!isAt(row, index)) {
        if (row.isDuplicate || this.duplicates?.has(keyOf(row.id))) return false;
        index = [shift, 1, -1].map((by) => row.index + by).find((at) => isAt(row, at)) ?? data.indexOf(row.id);
        if (index < 0) return false;
        shift = index - row.index;
      }
      row.show(index, isRebound);
      return true;
    });
  }

  private addRow(id: unknown): RowNode {
    const key = keyOf(id);
    const returning = this.flags & HAS_LEAVING ? this.host.reclaim(this, key, ROW) : undefined;
    const row = (returning as RowNode | undefined) ?? new RowNode(ROW, this, this.environment);
    // A lazy row that is built in a later change has only scrolled into view.
    if (this.updatedIn === this.host.change) this.host.inserted(row);
    row.id = id;
    row.isDuplicate = this.rowsByKey.has(key);
    if (!row.isDuplicate) {
      this.rowsByKey.set(key, row);
      return row;
    }
    const twins = (this.duplicates ??= new Map<unknown, RowNode[]>()).get(key) ?? [];
    this.duplicates.set(key, twins);
    if (twins.push(row) === 1) {
      const remedy = "Give each element an id of its own, or rows may swap their state.";
      warnOnce("duplicate-id", `ForEach has a duplicate id: ${describeValue(id)}. ${remedy}\n  in ${this.path}`);
    }
    return row;
  }

  private remove(row: RowNode): void {
    this.forget(row);
    this.host.remove(row, keyOf(row.id));
  }

  private forget(row: RowNode): void {
    const key = keyOf(row.id);
    if (!row.isDuplicate) return void this.rowsByKey.delete(key);
    const twins = this.duplicates?.get(key) ?? [];
    twins.splice(twins.indexOf(row), 1);
    if (twins.length === 0) this.duplicates?.delete(key);
    if (this.duplicates?.size === 0) this.duplicates = undefined;
  }
}

/** Labelled arguments of `ForEach`. */
export interface ForEachOptions<T> {
  /** What identifies an element. By default its `id`; numbers, strings and objects without one are their own. */
  readonly id?: IdPath<T>;
}

/** What a list may do to the array that its rows are bound to. */
export type EditActions = "all" | "delete" | "move" | readonly ("delete" | "move")[];

type BoundOptions<T> = ForEachOptions<T> & { readonly editActions?: EditActions };

/**
 * A view for each element of a collection. A row keeps its state, its focus and its elements for as long as its id is
 * in the data, and only the rows that read a changed value are built again.
 *
 * ```ts
 * ForEach(this.people, { id: "name" }, (person) => Text(person.name));
 * ForEach($(this).tasks, (task) => Toggle("Done", { isOn: task.done }));
 * ```
 */
export function ForEach<T>(data: BindingOfArray<T>, content: (element: Binding<T>) => Content): View;
export function ForEach<T>(
  data: BindingOfArray<T>,
  options: BoundOptions<T>,
  content: (element: Binding<T>) => Content,
): View;
export function ForEach<T>(data: Iterable<T>, content: (element: T) => Content): View;
export function ForEach<T>(data: Iterable<T>, options: ForEachOptions<T>, content: (element: T) => Content): View;
export function ForEach<T>(
  data: BindingOfArray<T>,
  options: BoundOptions<T> & { readonly content: (element: Binding<T>) => Content },
): View;
export function ForEach<T>(
  data: Iterable<T>,
  options: ForEachOptions<T> & { readonly content: (element: T) => Content },
): View;
export function ForEach(
  data: unknown,
  second: (BoundOptions<never> & { readonly content?: ForEachProps["content"] }) | ForEachProps["content"],
  third?: ForEachProps["content"],
): View {
  const props =
    typeof second === "function"
      ? { data, id: undefined, content: second }
      : { data, id: second.id, content: third ?? second.content, editActions: second.editActions };
  return new View(ForEachNode, props);
}

/** A binding to an array, in the shape from which TypeScript can infer the element's type. */
export interface BindingOfArray<T> {
  readonly wrappedValue: readonly T[];
}
