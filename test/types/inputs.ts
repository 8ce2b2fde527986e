import { $, Binding, Component, ForEach, Spacer, State, view, type View, VStack } from "martlet";

const Dial = view(
  class extends Component<{ title: string; level: Binding<number> }> {
    @Binding accessor level!: number;
    // @ts-expect-error The input is no binding.
    @Binding accessor title!: string;
    get body(): View {
      return Spacer().frame({ width: this.level });
    }
  },
);

export const Mixer = view(
  class extends Component {
    @State accessor rows = [{ id: 1, name: "Red", level: 0.5 }];
    get body(): View {
      return VStack(
        ForEach($(this).rows, (row) => Dial({ title: row.name.wrappedValue, level: row.level })),
        // @ts-expect-error An input is missing.
        Dial({ title: "Red" }),
        // @ts-expect-error A value where a binding is due.
        Dial({ title: "Red", level: 0.5 }),
        // @ts-expect-error A binding of the wrong type.
        Dial({ title: "Red", level: $(this).rows[0].name }),
      );
    }
  },
);
