import { Cell, equalValues, systemKeys, View, ViewNode, Watcher, Binding } from "martlet/core";
import type { Content, LaterContent } from "martlet/core";
import { buttonStyleKey, ButtonStyle } from "../../controls/button/button-style.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../../controls/shared/arguments.js";
import { controlContextKey, isEnabled } from "../../controls/shared/environment.js";
import { StyleLink } from "../../controls/shared/style.js";
import { systemImage } from "../../images/system-image.js";
import { editModeKey } from "../../lists/editing.js";
import { HStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { SelectionNode } from "../split/selection.js";
import { isSidebarKey } from "../split/sidebar.js";
import { AnchorBox, type AnchorProps } from "./anchor-box.js";
import { destinationFor, missingDestination } from "./destinations.js";
import { Entry, type EntrySource } from "./entry.js";
import { placeOf, type Place } from "./stack-box.js";
import { ornament } from "../../text/type-limit.js";

/** A row's label keeps its own colours, and the row shows the press. */
const ROW_STYLE = /* @__PURE__ */ ButtonStyle(({ label }) => label);

interface LinkProps {
  readonly destination?: LaterContent;
  readonly value?: unknown;
  /** Sets the flag that pushes its screen, if there is one. */
  readonly activate?: () => void;
}

/** The node of a `NavigationLink`. */
export class LinkNode extends ViewNode<LinkProps> {
  static override readonly memberCount = "one";
  /** What the pushed screen shows. It follows this link, and outlives it. */
  pushed: Cell<LaterContent> | undefined = undefined;
  /** The entry of its screen, while that is pushed. */
  private entry: Entry | undefined = undefined;
  private watcher: Watcher | undefined = undefined;
  /** In a list that is being edited, a click on the row is not meant to leave it. */
  private isEditing = false;
  private readonly action = (): void => this.follow();

  private get isByValue(): boolean {
    return !("destination" in this.props);
  }

  /** A row that scrolls away is kept while its link has a screen to keep up to date. */
  override holdsState(): boolean {
    return this.entry !== undefined;
  }

  private setEntry(entry: Entry | undefined): void {
    this.entry = entry;
    this.refreshLater();
  }

  override update(): void {
    const { value, destination } = this.props;
    this.pushed?.set(destination);
    let { environment } = this;
    let label = asRow(this.view.content);
    const hasValue = value !== undefined && value !== null;
    if (this.isByValue && !hasValue) environment = environment.with(systemKeys.isEnabled, false);
    if (environment.get(controlContextKey) === "row") {
      const mode = environment.get(editModeKey);
      this.isEditing = !!mode && (this.watcher ??= new Watcher(this)).run(() => mode.wrappedValue !== "inactive");
      const outer = environment.get(buttonStyleKey);
      environment = environment.with(buttonStyleKey, new StyleLink(ROW_STYLE, outer));
      const chevron = ornament(systemImage("chevron.forward", "")).font("footnote").fontWeight("semibold");
      label = HStack(
        HStack(this.view.content).frame({ maxWidth: Infinity, alignment: "leading" }),
        !environment.get(isSidebarKey) && !this.isEditing && chevron.foregroundStyle("tertiaryLabel"),
      ).opacity(isEnabled(environment) ? 1 : 0.4);
    }
    const place = hasValue || this.entry ? placeOf(this) : undefined;
    const address = hasValue ? place?.stack.addressAfter(place.screen, value) : undefined;
    const isCurrent = this.entry !== undefined && place?.stack.props.column?.isLast === false;
    const props: AnchorProps = { action: this.action, address, isCurrent, tag: hasValue ? { value } : undefined };
    this.setChild(0, new View(AnchorBox, props, label), environment);
  }

  override dispose(): void {
    super.dispose();
    this.watcher?.stop();
  }

  private open({ screen, stack }: Place, source: EntrySource | undefined): void {
    const entry: Entry = new Entry(source, this.props.value, (isShown) => {
      if (isShown || this.entry === entry) this.setEntry(isShown ? entry : undefined);
    });
    stack.push(entry, screen);
  }

  private follow(): void {
    const { value, destination, activate } = this.props;
    if (this.isEditing) return;
    if (activate) return activate();
    const place = placeOf(this);
    const list = this.isByValue ? this.closest(SelectionNode, place?.screen) : undefined;
    list?.select(value);
    if (!place && list) return;
    if (!place)
      return this.report(
        "no-navigation-stack",
        "A NavigationLink has nowhere to push. Put it inside a NavigationStack.",
      );
    const { screen, stack } = place;
    if (this.entry && stack.props.column?.isLast === false) return stack.push(this.entry, screen);
    if (!this.isByValue) {
      const pushed = (this.pushed ??= new Cell("destination", destination));
      const content = (): Content => {
        const later = pushed.get();
        return typeof later === "function" ? later() : later;
      };
      this.open(place, { content });
    } else if (destinationFor(value, screen)) {
      this.open(place, undefined);
    } else if (list) {
      if (stack.props.column?.isLast === false) stack.props.column.openNext(undefined, value);
    } else {
      this.report("missing-destination", missingDestination(value));
    }
  }
}

function isSelected(selection: { wrappedValue: unknown }, tag: unknown): Binding<boolean> {
  const get = (): boolean => equalValues(selection.wrappedValue, tag);
  return Binding({
    get,
    set(isActive: boolean) {
      // A link that closes must not clear the selection that another has just made.
      if (isActive || get()) selection.wrappedValue = isActive ? tag : undefined;
    },
  });
}

/** Labelled arguments of `NavigationLink`: a screen, or a value that a `navigationDestination` makes one of. */
export type NavigationLinkOptions = LabelOptions &
  (
    | {
        /** The screen to push. It is built when it is pushed. */
        readonly destination: LaterContent;
        /** @deprecated Use `navigationDestination({ isPresented }, …)`. */
        readonly isActive?: Binding<boolean>;
        /** @deprecated Use `value`. The screen shows while `selection` holds this. */
        readonly tag?: unknown;
        /** @deprecated Use the stack's `path`. */
        readonly selection?: { wrappedValue: unknown };
      }
    | {
        /** The value to add to the path. Without one, the link is disabled. */
        readonly value: unknown;
      }
  );

/**
 * A control that pushes a screen. In a list it fills its row, and shows a chevron.
 *
 * ```ts
 * NavigationLink({ destination: () => About() }, Text("Info"));
 * NavigationLink("Apple", { value: apple });
 * ```
 */
export function NavigationLink(title: TextContent, options: NavigationLinkOptions): View;
export function NavigationLink(options: NavigationLinkOptions, ...label: Content[]): View;
/** With a title, or with `label:`, what follows is the destination. */
export function NavigationLink(title: TextContent, ...destination: [LaterContent, ...LaterContent[]]): View;
export function NavigationLink(options: { readonly label: Content }, ...destination: LaterContent[]): View;
export function NavigationLink(...args: unknown[]): View {
  const parsed = parseArguments<
    LinkProps & { isActive: Binding<boolean>; tag: unknown; selection: { wrappedValue: unknown } }
  >(args);
  const { options, content, trailing } = parsed;
  const views = trailing as (() => Content) | undefined;
  if ("value" in options) return new View(LinkNode, { value: options.value }, labelOf(parsed, views?.() ?? content));
  if (!("destination" in options)) return new View(LinkNode, { destination: views ?? content }, labelOf(parsed));
  const { destination, tag, selection } = options;
  const isActive = selection ? isSelected(selection, tag) : options.isActive;
  const activate = isActive && (() => (isActive.wrappedValue = true));
  const link = new View(LinkNode, { destination, activate }, labelOf(parsed, views?.() ?? content));
  return isActive ? link.navigationDestination({ isPresented: isActive }, destination) : link;
}
