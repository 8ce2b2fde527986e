import { $, Animation, Button, Circle, Color, Component, GeometryReader, LabeledContent, Slider } from "martlet";
import { State, view, VStack, withAnimation, type Point, type View } from "martlet";
import { hint, Panel } from "./scene-parts.js";

export const Springs = view(
  class extends Component {
    /** As fractions of the field, so that the ball stays inside when the window changes. */
    @State accessor spot: Point = { x: 0.2, y: 0.5 };
    @State accessor duration = 0.8;
    @State accessor bounce = 0.4;

    send(spot: Point): void {
      withAnimation(Animation.spring({ duration: this.duration, bounce: this.bounce }), () => (this.spot = spot));
    }

    get body(): View {
      const field = GeometryReader(({ size }) =>
        Circle()
          .fill(Color.blue.gradient)
          .frame({ width: 64, height: 64 })
          .accessibilityIdentifier("ball")
          .position({ x: this.spot.x * size.width, y: this.spot.y * size.height })
          .contentShape("rect")
          .onTapGesture(({ x, y }) => this.send({ x: x / size.width, y: y / size.height }))
          .accessibilityLabel("Move the ball"),
      );
      return VStack(
        { spacing: 12 },
        // A tap is measured from the left in any language, so the field must not be mirrored.
        field.environment("layoutDirection", "leftToRight").modifier(Panel).accessibilityIdentifier("field"),
        hint("Tap anywhere, and again before the ball arrives."),
        LabeledContent("Duration", { value: `${this.duration.toFixed(1)} s` }),
        Slider({ value: $(this).duration, in: [0.2, 2] }).accessibilityLabel("Duration"),
        LabeledContent("Bounce", { value: this.bounce.toFixed(2) }),
        Slider({ value: $(this).bounce, in: [0, 0.8] }).accessibilityLabel("Bounce"),
        Button("Send Across", () => this.send({ x: this.spot.x < 0.5 ? 0.8 : 0.2, y: 0.5 }))
          .buttonStyle("borderedProminent")
          .fixedSize({ horizontal: false, vertical: true }),
      );
    }
  },
);
