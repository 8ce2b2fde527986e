import { $, Component, ContentUnavailableView, ForEach, GridItem, Image, LazyVGrid, NavigationStack } from "martlet";
import { ScaledMetric, ScrollView, State, symbolNames, Text, view, VStack, type View } from "martlet";

const Cell = view(({ name }: { name: string }) =>
  VStack(
    { spacing: 6 },
    Image({ systemName: name }).font("title"),
    Text(name).font("caption2").foregroundStyle("secondary").multilineTextAlignment("center"),
  ),
);

/** Names with every word of the query, those that begin with it first. With no query, letters and numbers come last. */
function search(names: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(/[\s.]+/);
  const comesLater = (name: string) => (query ? !name.startsWith(words[0]) : /^(\d|.(\.|$))/.test(name));
  return names
    .filter((name) => words.every((word) => name.includes(word)))
    .sort((a, b) => Number(comesLater(a)) - Number(comesLater(b)));
}

export default view(
  class extends Component {
    @State accessor names: readonly string[] = [];
    @State accessor query = "";
    @ScaledMetric accessor cellWidth = 112;

    get body(): View {
      const query = this.query.trim();
      const found = search(this.names, query);
      const columns = [GridItem.adaptive({ minimum: this.cellWidth, alignment: "top" })];
      const grid = LazyVGrid(
        { columns, spacing: 20 },
        ForEach(found, (name) => Cell({ name })),
      );
      return NavigationStack(
        // Each search starts at the top.
        ScrollView(grid.padding())
          .id(query)
          .overlay(query !== "" && found.length === 0 && ContentUnavailableView.search({ text: query }))
          .navigationTitle("Symbols")
          .navigationBarTitleDisplayMode("inline")
          .searchable({ text: $(this).query }),
      ).task(async () => (this.names = await symbolNames()));
    }
  },
);
