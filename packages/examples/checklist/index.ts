import { $, AppStorage, Button, Component, EditButton, ForEach, HStack, Image, List, NavigationStack } from "martlet";
import { Spacer, State, Text, ToolbarItem, moveOffsets, removeAtOffsets, view, type View } from "martlet";
import { ItemForm, type Item } from "./item-form.js";

export const title = "Checklist";

/** It stops growing before the largest text does, to leave the row to the words. */
const symbol = (systemName: string): View =>
  Image({ systemName }).imageScale("large").dynamicTypeSize([undefined, "xxxLarge"]);

const newItem = (name = ""): Item => ({ id: `${Date.now()}-${Math.random()}`, name, isChecked: false });

const Row = view(({ item, edit }: { item: Item; edit: () => void }) =>
  HStack(
    Button(
      { action: () => (item.isChecked = !item.isChecked) },
      symbol(item.isChecked ? "checkmark.circle.fill" : "circle")
        .foregroundStyle(item.isChecked ? "tint" : "tertiaryLabel")
        .accessibilityHidden(true),
      Text(item.name).foregroundStyle(item.isChecked ? "secondaryLabel" : "label"),
      Spacer(),
    ).accessibilityAddTraits(item.isChecked ? "isSelected" : []),
    Button({ action: edit }, symbol("info.circle"))
      .buttonStyle("borderless")
      .accessibilityLabel(`Details of ${item.name}`),
  ),
);

const Checklist = view(
  class extends Component {
    @AppStorage("checklist.items.v1") accessor items = ["Walk the dog", "Water the plants", "Book the dentist"].map(
      newItem,
    );
    @State accessor editing: Item | undefined = undefined;

    save(item: Item): void {
      const index = this.items.findIndex(({ id }) => id === item.id);
      if (index < 0) this.items.push(item);
      else this.items[index] = item;
    }

    get body(): View {
      return NavigationStack(
        List(
          ForEach(this.items, (item) => Row({ item, edit: () => (this.editing = item) }))
            .onDelete((offsets) => removeAtOffsets(this.items, offsets))
            .onMove((offsets, to) => moveOffsets(this.items, offsets, to)),
        )
          .navigationTitle("Checklist")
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
