import {
  Cell,
  Deferred,
  EnvironmentKey,
  Group,
  LayerBox,
  pageOf,
  Source,
  TransparentNode,
  Watcher,
} from "martlet/core";
import type { Binding, Content, Environment, View, ViewNode } from "martlet/core";
import { submit } from "../../controls/fields/submit.js";
import { Picker } from "../../controls/picker/picker.js";
import { List } from "../../lists/list.js";
import { VStack } from "../../stacks/stacks.js";
import { phrase } from "../../text/phrase.js";
import type { Text, TextContent } from "../../text/text.js";
import type { Accessory, Drawer } from "../bars/drawer.js";
import { barEnvironment } from "../bars/bar-environment.js";
import { screenAround, ScreenBox, SearchSource } from "../stack/screen.js";
import { searchField, searchPart, type SearchController } from "./search-field.js";

/** Clears the search field and ends the search. */
export type DismissSearchAction = () => void;

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Inside `.searchable`, whether a search is on. */
    isSearching: boolean;
    /** Inside `.searchable`, ends the search. */
    dismissSearch: DismissSearchAction;
  }
}

const isSearchingKey = EnvironmentKey({ name: "isSearching", defaultValue: false });
const dismissSearchKey = EnvironmentKey<DismissSearchAction>({ name: "dismissSearch", defaultValue: () => {} });

/** What the modifiers beside `.searchable` add to it. */
export interface SearchExtras {
  readonly suggestions?: Content;
  readonly scopes?: { readonly selection: Binding<unknown>; readonly choices: Content; readonly needsText: boolean };
  /** Modifies the input itself. */
  readonly decorate?: (input: View) => View;
}

/** What `.searchable` is configured with. */
export interface SearchProps extends SearchExtras {
  readonly text: Binding<string>;
  readonly isPresented?: Binding<boolean>;
  readonly isInSidebar: boolean;
  readonly scrollsAway: boolean;
  readonly prompt?: TextContent | Text;
}

/** The node of a modifier that adds to a search, whether it is written before `.searchable` or after it. */
export class SearchExtrasNode extends TransparentNode<SearchExtras> {
  readonly searches: Set<SearchNode> = new Set();

  override update(previous?: View): void {
    super.update();
    const outer = previous || this.searches.size > 0 ? undefined : this.closest(SearchNode);
    if (outer && screenAround(outer) === screenAround(this)) outer.take(this);
    for (const search of this.searches) search.inputs.changed();
  }

  override dispose(): void {
    super.dispose();
    for (const search of this.searches) search.inputs.changed();
  }
}

/** The node of `.searchable`. A screen builds its field and its suggestions. */
export class SearchNode extends SearchSource<SearchProps> implements SearchController {
  readonly parts: Set<HTMLElement> = new Set();
  /** Changes with its props, and with those of its extras. */
  readonly inputs: Source = new Source("searchable");
  private extras: SearchExtrasNode[] = [];
  private readonly ownIsSearching = new Cell("isSearching", false);
  /** Suggestions show from when the field is used until the search is submitted. */
  private readonly isSuggesting = new Cell("isSuggesting", false);
  private readonly hasSuggestions = new Cell("hasSuggestions", false);
  private readonly watcher = new Watcher(this);
  private wasSearching = false;
  private provided: readonly [given: Environment, inner: Environment] | undefined = undefined;
  private readonly dismiss = (): void => void this.cancel();
  private readonly scrollsAway = (): boolean =>
    this.props.scrollsAway && !this.wasSearching && this.props.text.wrappedValue === "";
  private readonly fieldView = Deferred(() => this.buildField());
  private readonly overlayView = Deferred(() => this.buildSuggestions());

  get isInSidebar(): boolean {
    return this.props.isInSidebar;
  }

  get field(): Drawer {
    return {
      view: this.fieldView,
      environment: this.environment.derive(barEnvironment),
      scrollsAway: this.scrollsAway,
    };
  }

  get overlay(): Accessory {
    return { view: this.overlayView, environment: this.provided![1] };
  }

  private get isSearching(): boolean {
    return this.props.isPresented?.wrappedValue ?? this.ownIsSearching.get();
  }

  private set isSearching(isSearching: boolean) {
    const { isPresented } = this.props;
    if (!isPresented) this.ownIsSearching.set(isSearching);
    else if (isPresented.wrappedValue !== isSearching) this.run(() => (isPresented.wrappedValue = isSearching));
  }

  private get input(): HTMLInputElement | undefined {
    return (
      [...this.parts].map((part) => part.querySelector<HTMLInputElement>("input[type=search]")).find(Boolean) ??
      undefined
    );
  }

  /** Takes in a modifier that adds to it. */
  take(extras: SearchExtrasNode): void {
    this.extras = [...this.extras.filter((known) => !known.isDisposed), extras];
    extras.searches.add(this);
  }

  private extra<Name extends keyof SearchExtras>(name: Name): SearchExtras[Name] {
    this.inputs.track();
    return [this, ...this.extras].find((node) => !node.isDisposed && node.props[name] !== undefined)?.props[name];
  }

  protected override build(): void {
    for (let outer = this.provided ? undefined : this.parent; outer && !endsSearch(outer); outer = outer.parent) {
      if (outer instanceof SearchExtrasNode) this.take(outer);
    }
    const { environment } = this;
    const isSearching = this.watcher.run(() => this.isSearching);
    if (this.provided?.[0] !== environment) {
      this.provided = [environment, environment.with(dismissSearchKey, this.dismiss)];
      for (const screen of this.screens) screen.refreshLater();
    }
    this.setChild(0, this.view.content, this.provided[1].with(isSearchingKey, isSearching));
    this.inputs.changed();
    if (isSearching === this.wasSearching) return;
    this.wasSearching = isSearching;
    if (isSearching) pageOf(this)?.afterCommit(() => this.input?.focus());
    else if (this.props.isPresented) this.host.addEffect("change", () => this.clear());
  }

  private clear(): void {
    const { text } = this.props;
    this.isSuggesting.set(false);
    if (text.wrappedValue !== "") this.run(() => (text.wrappedValue = ""));
  }

  begin(): void {
    this.isSearching = true;
    this.isSuggesting.set(true);
  }

  left(): void {
    this.isSuggesting.set(false);
    if (this.props.text.wrappedValue === "") this.isSearching = false;
  }

  submit(): void {
    this.isSuggesting.set(false);
    submit(this, "search");
  }

  /** Fills the field in with a suggestion, and submits it. */
  complete(text: string): void {
    this.props.text.wrappedValue = text;
    this.input?.focus();
    this.submit();
  }

  cancel(keepsFocus = false): boolean {
    const wasOn = this.isSearching || this.props.text.wrappedValue !== "";
    this.clear();
    this.isSearching = false;
    if (!keepsFocus) this.input?.blur();
    return wasOn;
  }

  private buildField(): View {
    const scopes = this.extra("scopes");
    const { text, prompt = phrase`Search` } = this.props;
    const { isSearching } = this;
    const showsScopes = scopes && isSearching && !(scopes.needsText && text.wrappedValue === "");
    const rows = VStack(
      { spacing: 8 },
      searchField(this, text, prompt, isSearching, this.extra("decorate") ?? ((input) => input)),
      showsScopes &&
        Picker(phrase`Scope`, { selection: scopes.selection }, scopes.choices)
          .pickerStyle("segmented")
          .labelsHidden(),
    );
    return searchPart(rows, this, "bar").padding({ top: 1, leading: 0, bottom: 12, trailing: 0 });
  }

  private buildSuggestions(): Content {
    const suggestions = this.extra("suggestions");
    if (!suggestions || !this.isSearching || !this.isSuggesting.get()) return undefined;
    // With no rows the results show through, as they do once the search is submitted.
    const rows = Group(suggestions)
      .onAppear(() => this.hasSuggestions.set(true))
      .onDisappear(() => this.hasSuggestions.set(false));
    const list = List(rows).listStyle("plain").opacity(Number(this.hasSuggestions.get()));
    return searchPart(list.environment(searchKey, this), this, "suggestions");
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    for (const extras of this.extras) extras.searches.delete(this);
  }
}

function endsSearch(node: ViewNode): boolean {
  return node instanceof ScreenBox || node instanceof LayerBox || node instanceof SearchNode;
}

/** The search whose suggestions are built here. */
export const searchKey: EnvironmentKey<SearchNode | undefined> = { defaultValue: undefined };
