import { $, Button, Component, ContentUnavailableView, ForEach, List, NavigationLink, NavigationStack } from "martlet";
import { State, Text, ToolbarItem, view, type NavigationRoute, type View } from "martlet";

const FRUITS = "Apple Apricot Banana Cherry Date Fig Grape Kiwi Lemon Lime Mango Melon Peach Pear Plum".split(" ");

const route: NavigationRoute<string[]> = {
  format: (path) => `#/${path.join("/")}`,
  parse: ({ hash }) => hash.split("/").filter((name) => FRUITS.includes(name)),
};

export default view(
  class extends Component {
    @State accessor path: string[] = [];
    @State accessor query = "";

    get body(): View {
      const found = FRUITS.filter((name) => name.toLowerCase().includes(this.query.toLowerCase()));
      return NavigationStack(
        { path: $(this).path, route },
        List(found, (name) => NavigationLink(name, { value: name }))
          .overlay(found.length === 0 && ContentUnavailableView("No Fruit", { systemImage: "magnifyingglass" }))
          .navigationTitle("Fruit")
          .navigationDestination({ for: String }, (name) => this.detail(name))
          .searchable({ text: $(this).query })
          .searchSuggestions(
            this.query === "" &&
              ForEach(["Ap", "Pe"], (start) => Text(`Names with “${start}”`).searchCompletion(start)),
          )
          .toolbar(ToolbarItem({ placement: "status" }, Text(`${found.length} kinds`).font("caption"))),
      );
    }

    detail(name: string): View {
      const next = FRUITS[(FRUITS.indexOf(name) + 1) % FRUITS.length];
      return List(NavigationLink(`Next: ${next}`, { value: next }))
        .navigationTitle(name)
        .navigationBarTitleDisplayMode("inline")
        .toolbar(Button("All Fruit", { systemImage: "house" }, () => (this.path = [])));
    }
  },
);
