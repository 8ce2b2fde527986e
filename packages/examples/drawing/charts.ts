import { $, Angle, Button, Circle, Component, HStack, Path, Shape, Slider, State, Text, view, VStack } from "martlet";
import { withAnimation, ZStack, type View } from "martlet";

const Ring = view(({ progress }: { progress: number }) =>
  ZStack(
    Circle().stroke("systemFill", { lineWidth: 18 }),
    Circle()
      .trim({ to: progress })
      .stroke("pink", { style: { lineWidth: 18, lineCap: "round" } })
      .rotationEffect(Angle.degrees(-90)),
    Text(`${Math.round(progress * 100)}%`)
      .font("title")
      .bold()
      .monospacedDigit()
      .lineLimit(1)
      .minimumScaleFactor(0.4)
      .padding(14),
  )
    .aspectRatio(1, { contentMode: "fit" })
    .padding(9),
);

/** A slice of a pie, between two fractions of a turn from twelve o'clock. */
const Wedge = (from: number, to: number) =>
  Shape({
    animatableData: [from, to],
    path({ midX, midY, width }, turns) {
      const center = { x: midX, y: midY };
      const [startAngle, endAngle] = turns.map((turn) => Angle.degrees(turn * 360 - 90));
      return Path()
        .move({ to: center })
        .addArc({ center, radius: width / 2, startAngle, endAngle, clockwise: false })
        .closeSubpath();
    },
  });

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

const Pie = view(({ values }: { values: number[] }) => {
  const edge = (index: number) => sum(values.slice(0, index)) / sum(values);
  return ZStack(
    (["blue", "green", "orange", "purple"] as const).map((color, index) =>
      Wedge(edge(index), edge(index + 1))
        .fill(color)
        .stroke("background", { style: { lineWidth: 3, lineJoin: "round" } }),
    ),
  )
    .aspectRatio(1, { contentMode: "fit" })
    .accessibilityElement()
    .accessibilityLabel(`A pie chart of ${values.join(", ")}`);
});

export const Charts = view(
  class extends Component {
    @State accessor progress = 0.65;
    @State accessor values = [4, 3, 2, 1];

    get body(): View {
      return VStack(
        { spacing: 32 },
        HStack({ spacing: 32 }, Ring({ progress: this.progress }), Pie({ values: this.values })),
        Slider({ value: $(this).progress, in: [0, 1] })
          .tint("pink")
          .accessibilityLabel("Progress"),
        Button("Shuffle", () => withAnimation("bouncy", () => this.shuffle())).buttonStyle("borderedProminent"),
      ).frame({ maxWidth: 440 });
    }

    shuffle(): void {
      this.progress = Math.random();
      this.values = this.values.map(() => 2 + Math.floor(Math.random() * 8));
    }
  },
);
