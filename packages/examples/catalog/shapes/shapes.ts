import { Capsule, Circle, ContainerRelativeShape, Ellipse, HStack, Path, Rectangle, RoundedRectangle } from "martlet";
import { Shape, UnevenRoundedRectangle, view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

const Star = Shape(({ midX, midY, width, height }) => {
  const points = Array.from({ length: 10 }, (_, index) => {
    const radius = Math.min(width, height) * (index % 2 ? 0.22 : 0.5);
    const angle = (index * Math.PI) / 5;
    return { x: midX + radius * Math.sin(angle), y: midY - radius * Math.cos(angle) };
  });
  return Path().addLines(points).closeSubpath();
});

const row = (...shapes: View[]) =>
  HStack(
    { spacing: 20 },
    shapes.map((shape) => shape.frame({ maxWidth: 96, minHeight: 72, maxHeight: 72 })),
  );

export default view(() =>
  VStack(
    { spacing: 24 },
    row(
      Rectangle().fill("red"),
      RoundedRectangle({ cornerRadius: 20 }).fill("orange"),
      RoundedRectangle({ cornerRadius: 20, style: "continuous" }).fill("yellow"),
    ),
    row(Circle().fill("green"), Ellipse().fill("mint"), Capsule().fill("teal")),
    row(
      UnevenRoundedRectangle({ topLeadingRadius: 32, bottomTrailingRadius: 32 }).fill("cyan"),
      Star.fill("yellow").stroke("orange", { style: { lineWidth: 3, lineJoin: "round" } }),
      ContainerRelativeShape()
        .fill("blue")
        .padding(10)
        .background("systemFill", { in: "containerRelative" })
        .containerShape(Shape.rect({ cornerRadius: 26 })),
    ),
    row(
      Circle()
        .trim({ to: 0.75 })
        .stroke("indigo", { style: { lineWidth: 8, lineCap: "round" } }),
      RoundedRectangle({ cornerRadius: 16 }).strokeBorder("purple", { style: { lineWidth: 3, dash: [9, 6] } }),
      Rectangle().fill("clear").border("pink", { width: 4 }),
    ),
  ).modifier(Page),
);
