import { Canvas, Color, Component, Environment, Path, TimelineSchedule, TimelineView, view, type View } from "martlet";

const palette = Array.from({ length: 24 }, (_, index) =>
  Color({ hue: 0.5 + index / 48, saturation: 0.6, brightness: 1 }),
);

const stars = Array.from({ length: 5000 }, (_, index) => {
  const orbit = Math.random() ** 0.7;
  const arm = ((index % 3) * 2 * Math.PI) / 3;
  return {
    orbit,
    phase: arm + orbit * 5 + (Math.random() - Math.random()) * 0.9,
    size: 1 + 2 * Math.random() ** 2,
    color: palette[Math.floor(orbit * (palette.length - 1))],
  };
});

const galaxy = (seconds: number) =>
  Canvas((context, { width, height }) => {
    const radius = Math.min(width, height) / 2 - 12;
    context.blendMode = "plusLighter";
    context.opacity = 0.8;
    for (const { orbit, phase, size, color } of stars) {
      const angle = phase - seconds / 5 + 0.1 * Math.sin(seconds + orbit * 9);
      const x = width / 2 + radius * orbit * Math.cos(angle);
      const y = height / 2 + radius * orbit * Math.sin(angle);
      context.fill(Path({ ellipseIn: { x, y, width: size, height: size } }), { with: color });
    }
  });

export const Particles = view(
  class extends Component {
    @Environment("accessibilityReduceMotion") accessor reduceMotion!: boolean;

    get body(): View {
      const schedule = TimelineSchedule.animation({ paused: this.reduceMotion });
      return TimelineView(schedule, ({ date }) => galaxy(date.getTime() / 1000))
        .frame({ minHeight: 280 })
        .background("#0b0b1a")
        .cornerRadius(20)
        .accessibilityLabel("A turning spiral galaxy");
    }
  },
);
