import { Component, Font, ForEach, HStack, Image, LabeledContent, List, NavigationLink } from "martlet";
import { NavigationStack, Section, State, view, type View } from "martlet";
import { ItemList } from "./item-list.js";
import type { TodoList } from "./model.js";
import { sampleLists } from "./sample-lists.js";

export const title = "Planner";

const ListRow = view(({ list }: { list: TodoList }) =>
  NavigationLink(
    { destination: () => ItemList({ list }) },
    HStack(
      { spacing: 12 },
      Image({ systemName: list.symbol })
        .font(Font.system({ size: 15 }))
        .foregroundStyle("white")
        .frame({ width: 32, height: 32 })
        .background(list.color, { in: "circle" })
        .accessibilityHidden(true),
      LabeledContent(list.id, { value: list.items.filter((item) => !item.isDone).length }),
    ),
  ),
);

const Planner = view(
  class extends Component {
    @State accessor lists = sampleLists();

    get body(): View {
      const items = this.lists.flatMap((list) => list.items);
      return NavigationStack(
        List(
          Section(ListRow({ list: { id: "All Items", symbol: "tray.fill", color: "gray", items } })),
          Section(
            "My Lists",
            ForEach(this.lists, (list) => ListRow({ list })),
          ),
        )
          .listStyle("insetGrouped")
          .navigationTitle(title),
      );
    }
  },
);

export default Planner;
