import { $, Button, Component, EditButton, ForEach, Label, List, moveOffsets, NavigationLink } from "martlet";
import { NavigationStack, removeAtOffsets, Section, State, Text, Toggle, view, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor fruit = ["Apple", "Banana", "Cherry", "Damson"];
    @State accessor isShared = true;

    get body(): View {
      return NavigationStack(
        List(
          Section(
            NavigationLink({ destination: () => Text("Nothing new") }, Label("Inbox", { systemImage: "tray" })),
            Label("Flagged", { systemImage: "flag" }).badge(3),
            Toggle("Shared", { isOn: $(this).isShared }),
          ),
          Section(
            "Fruit",
            { footer: Text("Swipe a row to delete it, or drag it to a new place.") },
            ForEach(this.fruit, (name) => Text(name))
              .onDelete((offsets) => removeAtOffsets(this.fruit, offsets))
              .onMove((offsets, to) => moveOffsets(this.fruit, offsets, to)),
          ),
          Button("Remove All", { role: "destructive" }, () => (this.fruit = [])),
        )
          .navigationTitle("Groceries")
          .toolbar(EditButton()),
      );
    }
  },
);
