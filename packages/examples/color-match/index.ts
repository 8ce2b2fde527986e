import { $, AnyLayout, Binding, Button, Circle, Color, Component, Environment, GeometryReader, HStack } from "martlet";
import { HStackLayout, RoundedRectangle, ScrollView, Slider, State, Text, view, VStack, VStackLayout } from "martlet";
import type { View } from "martlet";
import { describe, grey, randomColor, score, type RGB } from "./game.js";

export const title = "Colour Match";

const Swatch = view(({ name, color, label }: { name: string; color: RGB; label: string }) =>
  VStack(
    { spacing: 8 },
    Circle().fill(Color(color)).frame({ minHeight: 88, idealHeight: 88, maxHeight: 320 }).accessibilityLabel(name),
    // Any larger, and it would not fit on one line under its circle.
    Text(label).font("subheadline").monospacedDigit().dynamicTypeSize([undefined, "accessibility1"]),
  ).frame({ maxWidth: 320 }),
);

const ColorSlider = view(
  class extends Component<{ name: string; tint: Color; value: Binding<number> }> {
    @Binding accessor value!: number;

    get body(): View {
      return HStack(
        Text("0").foregroundStyle("secondary"),
        Slider({ value: $(this).value })
          .tint(this.props.tint)
          .accessibilityLabel(this.props.name),
        Text("255").foregroundStyle("secondary"),
      ).font("footnote");
    }
  },
);

const ColorMatch = view(
  class extends Component {
    @Environment("horizontalSizeClass") accessor sizeClass!: "compact" | "regular";
    @State accessor target = randomColor();
    @State accessor guess = grey();
    @State accessor showsScore = false;

    startRound(): void {
      this.target = randomColor();
      this.guess = grey();
    }

    get body(): View {
      // It fills the window, and scrolls once large text has outgrown that.
      return GeometryReader(({ size }) => ScrollView(this.board.frame({ maxWidth: Infinity, minHeight: size.height })))
        .background("systemGroupedBackground")
        .alert(
          "Your Score",
          { isPresented: $(this).showsScore, message: Text(String(score(this.guess, this.target))) },
          Button("OK", () => this.startRound()),
        );
    }

    get board(): View {
      const { target, guess, showsScore } = this;
      const layout = AnyLayout(
        this.sizeClass === "regular" ? HStackLayout({ spacing: 48 }) : VStackLayout({ spacing: 12 }),
      );
      return VStack(
        { spacing: 16 },
        Text(title).font("title2").bold().multilineTextAlignment("center").accessibilityHeading("h1"),
        layout(
          Swatch({ name: "Target", color: target, label: showsScore ? describe(target) : "R: ??? G: ??? B: ???" }),
          Swatch({ name: "Your guess", color: guess, label: describe(guess) }),
        ),
        VStack(
          ColorSlider({ name: "Red", tint: Color.red, value: $(this).guess.red }),
          ColorSlider({ name: "Green", tint: Color.green, value: $(this).guess.green }),
          ColorSlider({ name: "Blue", tint: Color.blue, value: $(this).guess.blue }),
        )
          .padding(12)
          .background("secondarySystemGroupedBackground", { in: RoundedRectangle({ cornerRadius: 16 }) })
          .frame({ maxWidth: 520 }),
        Button({ action: () => (this.showsScore = true) }, Text("Hit Me!").bold().frame({ maxWidth: 480 }))
          .buttonStyle("borderedProminent")
          .controlSize("large"),
      ).padding();
    }
  },
);

export default ColorMatch;
