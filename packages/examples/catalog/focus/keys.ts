import { $, Button, Component, FocusState, HStack, State, Text, view, VStack, type View } from "martlet";

export default view(
  class extends Component {
    @FocusState accessor focus: number | undefined;
    @State accessor digits = [0, 0, 0];

    digit(index: number): View {
      return Text(`${this.digits[index]}`)
        .font("largeTitle")
        .frame({ width: 64, height: 80 })
        .background("tertiarySystemFill", { in: "capsule" })
        .focusable()
        .focused($(this).focus, { equals: index })
        .onKeyPress({ characters: /\d/ }, ({ characters }) => {
          this.digits[index] = Number(characters);
          this.focus = (index + 1) % this.digits.length;
          return "handled";
        });
    }

    get body(): View {
      return VStack(
        { spacing: 24 },
        HStack({ spacing: 12 }, this.digit(0), this.digit(1), this.digit(2)),
        Text("Type digits. Escape clears them.").font("footnote").foregroundStyle("secondary"),
        Button("Clear", () => this.digits.fill(0))
          .buttonStyle("bordered")
          .keyboardShortcut("cancelAction"),
      ).defaultFocus($(this).focus, 0);
    }
  },
);
