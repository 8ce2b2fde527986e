import { $, Binding, Component, ForEach, List, Menu, NavigationLink, Picker, State, Text, view } from "martlet";
import type { View } from "martlet";
import { ItemDetail } from "./item-detail.js";
import { ItemRow } from "./item-row.js";
import { ORDERS, type Order, type TodoList } from "./model.js";

export const ItemList = view(
  class extends Component<{ list: TodoList }> {
    @State accessor order: Order = "Title";

    get body(): View {
      const { id, items } = this.props.list;
      const orders = Picker(
        "Sort by",
        { selection: Binding.animation($(this).order, "smooth") },
        ForEach(Object.keys(ORDERS), (order) => Text(order)),
      );
      return List(items.toSorted(ORDERS[this.order]), (item) =>
        NavigationLink({ destination: () => ItemDetail({ item }) }, ItemRow({ item })),
      )
        .navigationTitle(id)
        .toolbar(Menu("Sort", { systemImage: "arrow.up.arrow.down" }, orders));
    }
  },
);
