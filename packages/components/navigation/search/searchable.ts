import { caseOf, extendView, splitOptions, View, ViewNode } from "martlet/core";
import type { Binding, Content, LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { button } from "../../controls/button/button.js";
import { checkBinding } from "../../controls/shared/control.js";
import type { Text, TextContent } from "../../text/text.js";
import { SearchExtrasNode, searchKey, SearchNode } from "./search-node.js";

const PLACEMENTS = {
  automatic: { isInSidebar: false, scrollsAway: false },
  navigationBarDrawer: { isInSidebar: false, scrollsAway: true },
  toolbar: { isInSidebar: false, scrollsAway: false },
  sidebar: { isInSidebar: true, scrollsAway: false },
};

/**
 * Where the search field goes. It is always under the title, and only in `"navigationBarDrawer"` does it scroll away
 * with the content. In a split view, `"sidebar"` picks the first column.
 */
export type SearchFieldPlacement = "automatic" | "navigationBarDrawer" | "toolbar" | "sidebar";

/** The placement that takes arguments. */
export const SearchFieldPlacement = {
  /** Under the title. With `"automatic"` the field scrolls away while it is not in use; with `"always"` it stays. */
  navigationBarDrawer(options: { readonly displayMode: "always" | "automatic" }): SearchFieldPlacement {
    const placements = { always: "automatic", automatic: "navigationBarDrawer" } as const;
    return caseOf(placements, options?.displayMode, "search display mode");
  },
};

/** Labelled arguments of `searchable`. */
export interface SearchableOptions {
  readonly text: Binding<string>;
  /** Whether a search is on. Setting it focuses the field, and clearing it ends the search. */
  readonly isPresented?: Binding<boolean>;
  readonly placement?: SearchFieldPlacement;
  /** Shown while the field is empty, and its name for screen readers. By default, "Search". */
  readonly prompt?: TextContent | Text | null;
  readonly suggestions?: LaterContent;
}

/** Its props are the text. Outside a search's suggestions, the view stays as it is. */
class CompletionNode extends ViewNode<string> {
  override update(): void {
    const search = this.environment.get(searchKey);
    const { content } = this.view;
    this.setChild(0, search ? button({ action: () => search.complete(this.props) }, content) : content);
  }
}

declare module "martlet/core" {
  interface View {
    /** Puts a search field in the bar of the screen around this view, or of the stack or split view that it is. */
    searchable(options: SearchableOptions, ...suggestions: LaterContent[]): View;
    /** Rows that cover the content while the search field is in use, for as long as there are any. */
    searchSuggestions(...suggestions: LaterContent[]): View;
    /** Makes a suggestion fill the field in with this text, and submit it. */
    searchCompletion(text: string): View;
    /** Shows a segmented picker of tagged views under the field during a search. */
    searchScopes<Scope>(selection: Binding<Scope>, ...scopes: LaterContent[]): View;
    /** The same, with a say in when it shows. By default, that is once there is text. */
    searchScopes<Scope>(
      selection: Binding<Scope>,
      options: { readonly activation: "automatic" | "onTextEntry" | "onSearchPresentation" },
      ...scopes: LaterContent[]
    ): View;
    /** Ties the search field's focus to a `@FocusState`. */
    searchFocused(state: Binding<boolean>): View;
    /** Ties the search field's focus to one value of a `@FocusState`. */
    searchFocused<Value>(state: Binding<Value>, options: { readonly equals: NoInfer<Value> }): View;
  }
}

extendView({
  searchable(options, ...rest): View {
    const text = checkBinding(options?.text, "searchable's text");
    const isPresented = options.isPresented && checkBinding(options.isPresented, "searchable's isPresented");
    const placement = caseOf(PLACEMENTS, options.placement ?? "automatic", "search placement");
    const given = options.suggestions === undefined ? rest : [options.suggestions];
    const suggestions: Content = given.length > 0 ? builtLater(given) : undefined;
    const props = { text, isPresented, ...placement, prompt: options.prompt ?? undefined, suggestions };
    return new View(SearchNode, props, this);
  },
  searchSuggestions(...suggestions): View {
    return new View(SearchExtrasNode, { suggestions: builtLater(suggestions) }, this);
  },
  searchCompletion(text): View {
    return new View(CompletionNode, text, this);
  },
  searchScopes(selection: unknown, ...args: unknown[]): View {
    const [{ activation = "automatic" }, choices] = splitOptions<{ activation: string }, LaterContent>(args);
    const needsText = caseOf(
      { automatic: true, onTextEntry: true, onSearchPresentation: false },
      activation,
      "activation",
    );
    const scopes = {
      selection: checkBinding(selection as Binding<unknown>, "searchScopes"),
      choices: builtLater(choices),
      needsText,
    };
    return new View(SearchExtrasNode, { scopes }, this);
  },
  searchFocused(given: object, options?: { equals: unknown }): View {
    const state = given as Binding<unknown>;
    const decorate = (input: View): View =>
      options ? input.focused(state, options) : input.focused(given as Binding<boolean>);
    return new View(SearchExtrasNode, { decorate }, this);
  },
});
