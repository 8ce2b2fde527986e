import { $, AppStorage, Button, Component, ContentUnavailableView, EditButton, ForEach, List } from "martlet";
import { moveOffsets, NavigationStack, removeAtOffsets, State, ToolbarItem, view, type View } from "martlet";
import { ItemForm } from "./item-form.js";
import { ItemRow } from "./item-row.js";
import { newItem, type Item } from "./item.js";

export const title = "Checklist";

const SAMPLES = ["Walk the dog", "Water the plants", "Book the dentist"];

const Checklist = view(
  class extends Component {
    @AppStorage("checklist.items.v1") accessor items = SAMPLES.map(newItem);
    @State accessor editing: Item | undefined = undefined;

    save(item: Item): void {
      const index = this.items.findIndex(({ id }) => id === item.id);
      if (index < 0) this.items.push(item);
      else this.items[index] = item;
    }

    get body(): View {
      return NavigationStack(
        List(
          ForEach(this.items, (item) => ItemRow({ item, edit: () => (this.editing = item) }))
            .onDelete((offsets) => removeAtOffsets(this.items, offsets))
            .onMove((offsets, to) => moveOffsets(this.items, offsets, to)),
        )
          .overlay(this.items.length === 0 && ContentUnavailableView("No Items", { systemImage: "checklist" }))
          .navigationTitle(title)
          .toolbar(
            ToolbarItem({ placement: "topBarLeading" }, EditButton()),
            ToolbarItem(
              { placement: "topBarTrailing" },
              Button("Add item", () => (this.editing = newItem())),
            ),
          ),
      ).sheet({ item: $(this).editing }, (item) => ItemForm({ item, save: (saved) => this.save(saved) }));
    }
  },
);

export default Checklist;
