import { $, Component, ContentUnavailableView, ForEach, HStack, List, NavigationLink, Section } from "martlet";
import { Link, State, Text, view, VStack, type Binding, type View } from "martlet";
import { examples, sectionOf } from "./examples.js";
import { ExampleIcon } from "./icons.js";
import { search, type Match } from "./search.js";

function row({ example, names }: Match): View {
  return NavigationLink(
    { value: example.slug },
    HStack(
      { spacing: 12 },
      ExampleIcon({ example, size: 28 }),
      VStack(
        { alignment: "leading", spacing: 0 },
        Text(example.title),
        names.length > 0 && Text(names.join(", ")).font("caption").foregroundStyle("secondary").lineLimit(1),
      ),
    ),
  );
}

/** Every example by section, with a search field. */
export const Sidebar = view(
  class extends Component<{ selection: Binding<string | undefined> }> {
    @State accessor query = "";

    get body(): View {
      const matches = search(examples, this.query);
      const sections = [...new Set(matches.map(({ example }) => sectionOf(example)))];
      return List(
        { selection: this.props.selection },
        ForEach(sections, (section) =>
          Section(
            section,
            ForEach(
              matches.filter(({ example }) => sectionOf(example) === section),
              { id: ({ example }) => example.slug },
              row,
            ),
          ),
        ),
      )
        .overlay(matches.length === 0 && ContentUnavailableView.search({ text: this.query }))
        .searchable({ text: $(this).query, placement: "sidebar", prompt: "Title or API name" })
        .navigationTitle("Martlet")
        .toolbar(Link("Playground", { destination: "?playground" }))
        .navigationSplitViewColumnWidth(280);
    }
  },
);
