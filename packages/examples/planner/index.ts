import { Button, Component, ForEach, HStack, Image, List, Menu, NavigationLink, NavigationStack } from "martlet";
import { Font, LabeledContent, Section, State, view, withAnimation, type View } from "martlet";
import { ItemDetail } from "./item-detail.js";
import { ItemRow } from "./item-row.js";
import { ORDERS, sampleLists, type Order, type TodoList } from "./model.js";

export const title = "Planner";

const ItemList = view(
  class extends Component<{ list: TodoList }> {
    @State accessor order: Order = "Title";

    get body(): View {
      const { id, items } = this.props.list;
      return List(items.toSorted(ORDERS[this.order]), (item) =>
        NavigationLink({ destination: () => ItemDetail({ item }) }, ItemRow({ item })),
      )
        .navigationTitle(id)
        .toolbar(
          Menu(
            "Sort",
            { systemImage: "arrow.up.arrow.down" },
            ForEach(Object.keys(ORDERS) as Order[], (order) =>
              Button(order, { systemImage: order === this.order ? "checkmark" : undefined }, () =>
                withAnimation("smooth", () => (this.order = order)),
              ),
            ),
          ),
        );
    }
  },
);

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

export default view(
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
          .navigationTitle("Planner"),
      );
    }
  },
);
