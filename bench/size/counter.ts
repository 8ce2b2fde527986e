import { Button, Component, mount, State, Text, view, VStack, type View } from "martlet";

const Counter = view(
  class extends Component {
    @State accessor count = 0;

    get body(): View {
      return VStack(
        Text(`Count: ${this.count}`).font("title"),
        Button("Add", () => {
          this.count += 1;
        }),
      ).padding();
    }
  },
);

mount(Counter(), document.body);
