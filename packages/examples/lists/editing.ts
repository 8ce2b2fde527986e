import { $, Button, Component, EditButton, ForEach, List, moveOffsets, removeAtOffsets, State, Text } from "martlet";
import { view, withAnimation, type View } from "martlet";

const PLANETS = ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"];

export const AddingRows = view(
  class extends Component {
    @State accessor numbers = [1, 2, 3];

    get body(): View {
      const add = () => withAnimation(() => this.numbers.push(this.numbers.length + 1));
      return List(this.numbers, (number) => Text(`Item ${number}`)).toolbar(
        Button("Add", { systemImage: "plus" }, add),
      );
    }
  },
);

export const SwipeToDelete = view(
  class extends Component {
    @State accessor planets = [...PLANETS];

    get body(): View {
      return List(
        ForEach(this.planets, (name) => Text(name)).onDelete((offsets) => removeAtOffsets(this.planets, offsets)),
      );
    }
  },
);

export const EditingRows = view(
  class extends Component {
    @State accessor planets = [...PLANETS];

    get body(): View {
      return List($(this).planets, { editActions: "all" }, (name) => Text(name.wrappedValue)).toolbar(EditButton());
    }
  },
);

export const ReorderingRows = view(
  class extends Component {
    @State accessor planets = [...PLANETS];

    get body(): View {
      return List(
        ForEach(this.planets, (name) => Text(name)).onMove((offsets, to) => moveOffsets(this.planets, offsets, to)),
      ).toolbar(EditButton());
    }
  },
);
