import { $, Button, Component, ForEach, List, mount, NavigationLink, NavigationStack } from "martlet";
import { removeAtOffsets, State, Text, TextField, view, type View } from "martlet";

const Birds = view(
  class extends Component {
    @State accessor birds = ["Heron", "Wren"];
    @State accessor name = "";
    @State accessor isAdding = false;

    get body(): View {
      const rows = ForEach(this.birds, (bird) => NavigationLink({ destination: () => Text(bird) }, Text(bird)));
      return NavigationStack(
        List(rows.onDelete((offsets) => removeAtOffsets(this.birds, offsets)))
          .navigationTitle("Birds")
          .toolbar(Button("Add", () => (this.isAdding = true))),
      ).alert("New bird", { isPresented: $(this).isAdding }, () => [
        TextField("Name", { text: $(this).name }),
        Button("Add", () => this.birds.push(this.name)),
      ]);
    }
  },
);

mount(Birds(), document.body);
