import {
  Component,
  ForEach,
  Group,
  isOptions,
  isSingle,
  nodeOf,
  splitViews,
  View,
  view,
  ViewNode,
  withAnimation,
  type Binding,
  type BindingOfArray,
  type Content,
  type ContentOption,
  type EditActions,
  type ForEachOptions,
  type MemberCount,
} from "martlet/core";
import { button } from "../controls/button/button.js";
import { disclosureChevron } from "../controls/groups/chevron.js";
import { asRow } from "../controls/shared/arguments.js";
import { checkBinding } from "../controls/shared/control.js";
import { controlContextKey } from "../controls/shared/environment.js";
import { sectionLookKey, type SectionLook } from "../lazy/section.js";
import { navigatingBy } from "../navigation/split/selection.js";
import { isSidebarKey } from "../navigation/split/sidebar.js";
import { ScrollBox } from "../scrolling/scroll-view.js";
import { Spacer } from "../stacks/spacer.js";
import { HStack, VStack } from "../stacks/stacks.js";
import { labelIconStyleKey, labelIconWidthKey, labelSpacingKey } from "../text/label-layout.js";
import { ColumnBox } from "./column-box.js";
import { editsOf } from "./editing.js";
import { isTableKey } from "./list-parts.js";
import { formLookKey, headerProminenceKey, listLookKey, LOOKS } from "./list-style.js";
import { OutlineGroup, type OutlineOptions } from "./outline-group.js";

const Header = /* @__PURE__ */ view(
  class extends Component<{ content: Content; isExpanded: Binding<boolean> | undefined }> {
    get body(): View {
      const { content, isExpanded } = this.props;
      const node = nodeOf(this);
      const isTitle = node.readEnvironment(headerProminenceKey) === "increased";
      const title = asRow(content)
        .font(isTitle ? "title3" : "subheadline")
        .fontWeight(isTitle ? "bold" : "semibold")
        .foregroundStyle(isTitle ? "label" : "secondaryLabel");
      if (!isExpanded) return title.accessibilityAddTraits("isHeader");
      const isOpen = isExpanded.wrappedValue;
      const chevron = disclosureChevron(isOpen);
      const action = (): void => withAnimation(() => void (isExpanded.wrappedValue = !isOpen));
      return button(
        { action, attributes: { "aria-expanded": String(isOpen) } },
        HStack(title, Spacer(), chevron),
      ).buttonStyle("plain");
    }
  },
  "Header",
);

const SECTION_LOOK: SectionLook = {
  header: (content, isExpanded) => Header({ content, isExpanded }).environment(controlContextKey, "standalone"),
  footer: (content) =>
    (content instanceof View && isSingle(content) ? content : VStack({ alignment: "leading" }, content))
      .font("footnote")
      .foregroundStyle("secondaryLabel")
      .environment(controlContextKey, "standalone"),
};

/** Chooses the look of a list or a form. A plain node, so that its content is never compared in depth. */
class ListNode extends ViewNode<{ isForm: boolean; selection: Binding<unknown> | undefined }> {
  static override readonly memberCount: MemberCount = "one";

  override get name(): string {
    return this.props.isForm ? "Form" : "List";
  }

  override update(): void {
    const { environment } = this;
    const { isForm, selection } = this.props;
    const automatic = !isForm && environment.get(isSidebarKey) ? LOOKS.sidebar : LOOKS.insetGrouped;
    const look = environment.get(isForm ? formLookKey : listLookKey) ?? automatic;
    const isTable = environment.get(isTableKey);
    const rows = Group(this.view.content)
      .environment(isTableKey, false)
      .environment(controlContextKey, "row")
      .environment(sectionLookKey, SECTION_LOOK)
      .environment(labelIconWidthKey, 28)
      .environment(labelSpacingKey, 12)
      .transformEnvironment(labelIconStyleKey, (outer) => outer ?? "tint");
    const props = {
      isVertical: true,
      pinsHeaders: !!look.pinsHeaders,
      pinsFooters: false,
      look,
      isForm,
      isTable,
      selection,
    };
    const scrolling = {
      horizontal: false,
      vertical: true,
      showsIndicators: true,
      fills: true,
      background: look.background,
    };
    const list = new View(ScrollBox, scrolling, new View(ColumnBox, props, rows));
    this.setChild(0, selection ? navigatingBy(selection, list) : list);
  }
}

/** A binding to the selected value, which may be none, or to a Set of values. */
export type ListSelection = { wrappedValue: unknown };

/** Labelled arguments of `List`. */
export interface ListOptions {
  /** Lets rows be selected. A row stands for its `tag`, or else for its id in its `ForEach`. */
  readonly selection?: ListSelection | null;
}

type DataOptions<T> = ListOptions & ForEachOptions<T>;
type AnyOptions = DataOptions<never> & Partial<OutlineOptions<never>> & { readonly editActions?: EditActions };

function rowsFor(data: unknown, options: AnyOptions, content: (element: never) => Content): View {
  const { id, children, editActions } = options;
  if (children) return OutlineGroup(data as Iterable<never>, { id, children }, content);
  // Rows ask for their actions as they are built. Asking now has a bad value reported in the view that gave it.
  editsOf(data, editActions);
  return ForEach(data as BindingOfArray<never>, { id, editActions }, content as (element: unknown) => Content);
}

/**
 * Rows in a column that scrolls. Only those near the visible part are built, so there may be any number.
 *
 * ```ts
 * List(people, (person) => Text(person.name));
 * List({ selection: $(this).chosen }, Section("Fruit", ForEach(fruit, (name) => Text(name))));
 * ```
 */
export function List<T>(data: BindingOfArray<T>, content: (element: Binding<T>) => Content): View;
export function List<T>(
  data: BindingOfArray<T>,
  options: DataOptions<T> & { readonly editActions?: EditActions },
  content: (element: Binding<T>) => Content,
): View;
export function List<T>(data: Iterable<T>, content: (element: T) => Content): View;
export function List<T>(
  data: Iterable<T>,
  options: DataOptions<T> & Partial<OutlineOptions<T>>,
  content: (element: T) => Content,
): View;
export function List<T>(
  data: BindingOfArray<T>,
  options: DataOptions<T> & {
    readonly editActions?: EditActions;
    readonly rowContent: (element: Binding<T>) => Content;
  },
): View;
export function List<T>(
  data: Iterable<T>,
  options: DataOptions<T> & Partial<OutlineOptions<T>> & { readonly rowContent: (element: T) => Content },
): View;
export function List(options: ListOptions & ContentOption, ...content: Content[]): View;
export function List(...content: Content[]): View;
export function List(...args: unknown[]): View {
  const last = (args[1] as { rowContent?: unknown } | null | undefined)?.rowContent ?? args.at(-1);
  const hasData = typeof last === "function" && args.length > 1;
  const [options, content] = hasData ? [isOptions(args[1]) ? args[1] : {}, []] : splitViews<ListOptions>(args);
  const given = (options as ListOptions).selection ?? undefined;
  const selection = given && checkBinding(given as Binding<unknown>, "List's selection");
  const rows = hasData ? rowsFor(args[0], options, last as (element: never) => Content) : content;
  return new View(ListNode, { isForm: false, selection }, rows);
}

/**
 * Controls in grouped rows, as in Settings. Each view of the content is a row.
 *
 * ```ts
 * Form(Section("Name", TextField("First", { text: $(this).first })), Toggle("Public", { isOn: $(this).isPublic }));
 * ```
 */
export function Form(...content: Content[]): View;
export function Form(options: Required<ContentOption>): View;
export function Form(...args: unknown[]): View {
  return new View(ListNode, { isForm: true, selection: undefined }, splitViews(args)[1]);
}
