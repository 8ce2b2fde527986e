import { $, Button, Component, ContentUnavailableView, Environment, ForEach, List, NavigationStack } from "martlet";
import { Section, State, Text, ToolbarItem, view, VStack, type DismissAction, type View } from "martlet";
import { MODIFIERS, VIEWS, type Snippet } from "./snippets.js";

/** A searchable list of views and modifiers. */
export const Library = view(
  class extends Component<{ choose: (snippet: Snippet) => void }> {
    @Environment("dismiss") accessor dismiss!: DismissAction;
    @State accessor query = "";

    get body(): View {
      const query = this.query.trim().toLowerCase().replace(/^\./, "");
      const [views, modifiers] = [VIEWS, MODIFIERS].map((all) =>
        all.filter(({ name, summary }) => `${name} ${summary}`.toLowerCase().includes(query)),
      );
      return NavigationStack(
        { history: false },
        List(this.section("Views", views), this.section("Modifiers", modifiers))
          .overlay(views.length + modifiers.length === 0 && ContentUnavailableView.search({ text: this.query }))
          .searchable({ text: $(this).query })
          .navigationTitle("Library")
          .navigationBarTitleDisplayMode("inline")
          .toolbar(ToolbarItem({ placement: "confirmationAction" }, Button("Done", this.dismiss))),
      );
    }

    private section(title: string, snippets: Snippet[]): View | false {
      const row = (snippet: Snippet): View =>
        Button(
          { action: () => this.props.choose(snippet) },
          VStack(
            { alignment: "leading", spacing: 2 },
            Text(snippet.name).foregroundStyle("label"),
            Text(snippet.summary).font("footnote").foregroundStyle("secondaryLabel"),
          ),
        );
      return snippets.length > 0 && Section(title, ForEach(snippets, { id: "name" }, row));
    }
  },
);
