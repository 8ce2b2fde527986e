import { $, Binding, Button, Component, ContentTransition, Font, Image, State, Stepper, Text } from "martlet";
import { view, VStack, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor count = 128;
    @State accessor isPlaying = false;

    get body(): View {
      return VStack(
        { spacing: 24 },
        Text(`${this.count}`)
          .font(Font.system({ size: 72, weight: "bold" }))
          .monospacedDigit()
          .contentTransition(ContentTransition.numericText({ value: this.count })),
        Stepper("Count", { value: Binding.animation($(this).count, "snappy") }).labelsHidden(),
        Button(
          { action: () => (this.isPlaying = !this.isPlaying) },
          Image({ systemName: this.isPlaying ? "pause.fill" : "play.fill" }).contentTransition("symbolEffect"),
        )
          .font("largeTitle")
          .accessibilityLabel(this.isPlaying ? "Pause" : "Play"),
      );
    }
  },
);
