import { $, AnyLayout, Binding, Button, Circle, Color, Component, Environment, HStack, HStackLayout } from "martlet";
import { Slider, State, Text, VStack, VStackLayout, view, type View } from "martlet";
import { describe, grey, randomColor, score, type RGB } from "./game.js";

export const title = "Colour Match";

const Swatch = view(({ name, color, label }: { name: string; color: RGB; label: string }) =>
  VStack({ spacing: 12 }, Circle().fill(Color(color)).accessibilityLabel(name), Text(label).monospacedDigit()).frame({
    maxWidth: 320,
  }),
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
      );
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
      const { target, guess, showsScore } = this;
      const layout = AnyLayout(
        this.sizeClass === "regular" ? HStackLayout({ spacing: 48 }) : VStackLayout({ spacing: 16 }),
      );
      return (
        VStack(
          { spacing: 20 },
          layout(
            Swatch({ name: "Target", color: target, label: showsScore ? describe(target) : "R: ??? G: ??? B: ???" }),
            Swatch({ name: "Your guess", color: guess, label: describe(guess) }),
          ),
          VStack(
            ColorSlider({ name: "Red", tint: Color.red, value: $(this).guess.red }),
            ColorSlider({ name: "Green", tint: Color.green, value: $(this).guess.green }),
            ColorSlider({ name: "Blue", tint: Color.blue, value: $(this).guess.blue }),
          ).frame({ maxWidth: 520 }),
          Button("Hit Me!", () => (this.showsScore = true))
            .buttonStyle("borderedProminent")
            .controlSize("large"),
        )
          // The game does not scroll, so its text stops growing while everything still fits.
          .dynamicTypeSize([undefined, "xxxLarge"])
          .padding(24)
          .alert(
            "Your Score",
            { isPresented: $(this).showsScore, message: Text(String(score(guess, target))) },
            Button("OK", () => this.startRound()),
          )
      );
    }
  },
);

export default ColorMatch;
