import { Angle, Canvas, CGAffineTransform, Font, Gradient, GraphicsContext, Path, Text, view } from "martlet";

const colors = ["green", "teal", "blue", "indigo", "purple", "pink"] as const;

export const Ellipses = view(() =>
  Canvas((context, { width, height }) => {
    colors.forEach((color, index) => {
      const inset = 12 + index * 24;
      const tall = Path({ ellipseIn: { x: inset, y: 12, width: width - 2 * inset, height: height - 24 } });
      context.stroke(tall, { with: color, lineWidth: 4 });
    });
  })
    .frame({ width: 300, height: 300 })
    .border("blue")
    .accessibilityLabel("Six nested ellipses"),
);

export const Transforms = view(() =>
  Canvas((context, { width, height }) => {
    context.translateBy({ x: width / 2, y: height / 2 - 30 });
    const petal = Path({ ellipseIn: { x: 0, y: -32, width: 140, height: 64 } });
    const flower = context.copy();
    flower.opacity = 0.4;
    for (let index = 0; index < 12; index++) {
      const turn = CGAffineTransform({ rotationAngle: Angle.degrees(index * 30) });
      flower.fill(petal.applying(turn), { with: colors[Math.floor(index / 2)] });
    }

    const text = context.resolve(Text("Full bloom").font(Font.system({ size: 34, weight: "bold" })));
    const half = text.size.width / 2;
    text.shading = GraphicsContext.Shading.linearGradient(Gradient({ colors }), {
      startPoint: { x: -half, y: 0 },
      endPoint: { x: half, y: 0 },
    });
    context.draw(text, { at: { x: 0, y: 160 }, anchor: "top" });
  })
    .frame({ minHeight: 350 })
    .accessibilityLabel("A flower of translucent petals, over the words Full bloom"),
);

export const Symbols = view(() => {
  const badge = Text("Hello")
    .font(Font.system({ size: 17, weight: "bold" }))
    .foregroundStyle("white")
    .padding(10)
    .background("orange", { in: "capsule" });
  return Canvas({ symbols: badge.tag("badge") }, (context, { width, height }) => {
    const symbol = context.resolveSymbol({ id: "badge" })!;
    context.translateBy({ x: width / 2, y: height / 2 });
    context.draw(symbol, { at: { x: 0, y: 0 } });
    for (let index = 0; index < 9; index++) {
      context.draw(symbol, { at: { x: 0, y: -116 } });
      context.rotate({ by: Angle.degrees(40) });
      context.opacity -= 0.09;
    }
  })
    .frame({ minHeight: 300 })
    .accessibilityLabel("A ring of badges that say Hello");
});
