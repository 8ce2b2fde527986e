import {
  Component,
  ContainerBox,
  ForEach,
  isOptions,
  nodeOf,
  State,
  systemKeys,
  View,
  view,
  wrap,
  type ComponentClass,
  type Content,
  type ForEachOptions,
} from "martlet/core";
import { AttributesBox } from "../common/elements.js";
import { button } from "../controls/button/button.js";
import { GeometryReader } from "../geometry/geometry-reader.js";
import { systemImage } from "../images/system-image.js";
import { Section, sectionLookKey, type SectionLook } from "../lazy/section.js";
import { isTableKey } from "../lists/list-parts.js";
import { List, type ListOptions } from "../lists/list.js";
import { ScrollView } from "../scrolling/scroll-view.js";
import { Divider } from "../stacks/divider.js";
import { HStack } from "../stacks/stacks.js";
import { Text } from "../text/text.js";
import { HeadingBox } from "./heading-box.js";
import { leastWidthOf, RowArrangement, within } from "./row-arrangement.js";
import { valueAt, type KeyPath, type KeyPathComparator } from "./sorting.js";
import type { TableColumn } from "./table-column.js";
import { languageTag } from "../format/locale.js";

/** Labelled arguments of `Table`. */
export interface TableOptions<Row> extends ListOptions, ForEachOptions<Row> {
  /** A binding that a click on a heading changes. The table does not sort: pass it `sortedUsing(rows, order)`. */
  readonly sortOrder?: { wrappedValue: readonly KeyPathComparator<Row>[] };
}

type Row = Record<string, unknown>;

const CELL_PADDING = 8;
const INSETS = { top: 0, leading: 12, bottom: 0, trailing: 12 };
/** Enough for the insets and a scroll bar. */
const SPARE_WIDTH = 40;

const AS_THEY_ARE: SectionLook = { header: (content) => content, footer: (content) => content };

function cell(content: Content, { cellAlignment }: TableColumn<Row>): View {
  const row = cellAlignment === "numeric" ? HStack(content).monospacedDigit() : HStack(content);
  const alignment = cellAlignment === "numeric" ? "trailing" : cellAlignment;
  return row.padding("horizontal", CELL_PADDING).frame({ minWidth: 0, maxWidth: Infinity, minHeight: 34, alignment });
}

/** Functions that are written in a body are new each time, so they are told apart by their text. */
const sameKeyPath = (a: KeyPath<Row>, b: KeyPath<Row> | undefined): boolean => String(a) === String(b);

interface TableProps {
  table: () => { data: Iterable<Row>; options: TableOptions<Row>; columns: TableColumn<Row>[] };
}

/** In a function, since bundlers take what a decorator compiles to for a side effect, and keep it in every app. */
const tableClass = (): ComponentClass<TableProps> =>
  class extends Component<TableProps> {
    /** The widths that people have dragged the first columns to. */
    @State accessor dragged: number[] = [];

    get body(): View {
      const { data, options, columns } = this.props.table();
      const { selection, id } = options;
      const widths = columns.map(({ widths }, index) =>
        index < this.dragged.length ? { ...widths, ideal: within(widths, this.dragged[index]) } : widths,
      );
      const arrangement = new RowArrangement(widths);
      const headings = columns.map((column, index) => this.heading(column, index < columns.length - 1));
      const header = new View(ContainerBox, arrangement, headings)
        .font("subheadline")
        .fontWeight("semibold")
        .overlay({ alignment: "bottom" }, Divider().padding("horizontal", -INSETS.leading).accessibilityHidden(true))
        .listRowInsets(INSETS);
      const rows = ForEach(data, { id }, (row) => {
        const cells = columns.map((column) =>
          wrap(cell(this.contentOf(row, column), column), AttributesBox, { role: selection ? "gridcell" : "cell" }),
        );
        return new View(ContainerBox, arrangement, cells).listRowInsets(INSETS);
      });
      const list = List({ selection }, Section({ header }, rows).environment(sectionLookKey, AS_THEY_ARE))
        .listStyle("plain")
        .environment(isTableKey, true)
        .lineLimit(1);
      const least = leastWidthOf(widths) + SPARE_WIDTH;
      return GeometryReader(({ size }) => ScrollView("horizontal", list.frame({ width: Math.max(size.width, least) })));
    }

    private contentOf(row: Row, { content, value }: TableColumn<Row>): Content {
      if (content || !value) return content?.(row);
      const shown = valueAt(row, value) as { toLocaleString(locale: string): string } | undefined;
      return Text(shown?.toLocaleString(languageTag(nodeOf(this).readEnvironment(systemKeys.locale))) ?? "");
    }

    private heading(column: TableColumn<Row>, hasNext: boolean): View {
      const { title, value, widths } = column;
      const { sortOrder } = this.props.table().options;
      const first = sortOrder?.wrappedValue[0];
      const order = first && sameKeyPath(first.keyPath, value) ? first.order : undefined;
      const arrow =
        order &&
        systemImage(order === "forward" ? "chevron.up" : "chevron.down", "")
          .font("caption2")
          .bold();
      let label = cell([Text(title), arrow], column).foregroundStyle(order ? "label" : "secondaryLabel");
      if (sortOrder && value) {
        const action = (): void => {
          const others = sortOrder.wrappedValue.filter(({ keyPath }) => !sameKeyPath(keyPath, value));
          sortOrder.wrappedValue = [{ keyPath: value, order: order === "forward" ? "reverse" : "forward" }, ...others];
        };
        label = button({ action }, label).buttonStyle("plain");
      }
      const isResizable = hasNext && widths.min < widths.max;
      // The handle that resizes a column draws this line itself.
      if (hasNext && !isResizable)
        label = label.overlay(
          { alignment: "trailing" },
          HStack(Divider()).padding("vertical", 7).accessibilityHidden(true),
        );
      const resize = (dragged: number[]): void => void this.dragged.splice(0, dragged.length, ...dragged);
      return wrap(label, HeadingBox, {
        title,
        order,
        widths,
        resize: isResizable ? resize : undefined,
      });
    }
  };

const TableView = /* @__PURE__ */ view(/* @__PURE__ */ tableClass(), "Table");

/** A column, or nothing: `isWide && TableColumn(…)`. */
type MaybeColumn<Row> = TableColumn<Row> | false | null | undefined;

/**
 * Rows of data in columns, under headings that stay in sight. Only the rows near the visible part are built.
 *
 * ```ts
 * Table(sortedUsing(birds, this.order), { sortOrder: $(this).order },
 *   TableColumn("Name", { value: "name" }),
 *   TableColumn("Seen", { value: "count" }).width(90).alignment("numeric"));
 * ```
 */
export function Table<Row>(
  data: Iterable<Row>,
  options: TableOptions<NoInfer<Row>> & { readonly columns?: readonly MaybeColumn<NoInfer<Row>>[] },
  ...columns: MaybeColumn<NoInfer<Row>>[]
): View;
export function Table<Row>(data: Iterable<Row>, ...columns: MaybeColumn<NoInfer<Row>>[]): View;
export function Table(data: Iterable<Row>, ...args: (TableOptions<Row> | MaybeColumn<Row>)[]): View {
  const options = (isOptions(args[0]) ? args.shift() : {}) as TableOptions<Row> & { columns?: MaybeColumn<Row>[] };
  const columns = [...(options.columns ?? []), ...args].filter(Boolean) as TableColumn<Row>[];
  // Behind a function, so that comparing inputs never walks the data.
  return TableView({ table: () => ({ data, options, columns }) });
}
