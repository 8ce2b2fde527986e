import { Image, RoundedRectangle, Font, view, type ShapeStyle } from "martlet";
import type { Example } from "./examples.js";

/** By an app's slug or a demo's family. */
const ICONS: Record<string, [symbol: string, color: ShapeStyle] | undefined> = {
  bullseye: ["target", "red"],
  checklist: ["checkmark.circle.fill", "green"],
  "color-match": ["paintpalette.fill", "pink"],
  drawing: ["scribble", "purple"],
  lights: ["lightbulb.fill", "orange"],
  lists: ["list.bullet", "teal"],
  motion: ["wand.and.stars", "indigo"],
  planner: ["calendar", "red"],
  reminders: ["bell.fill", "blue"],
  "shared-tasks": ["person.2.fill", "cyan"],
  accessibility: ["eye.fill", "blue"],
  animation: ["play.fill", "indigo"],
  controls: ["slider.horizontal.3", "green"],
  effects: ["sparkles", "purple"],
  extending: ["hammer.fill", "brown"],
  focus: ["keyboard", "gray"],
  gestures: ["hand.draw.fill", "orange"],
  images: ["photo.fill", "cyan"],
  layout: ["square.grid.2x2.fill", "blue"],
  navigation: ["map.fill", "red"],
  paint: ["paintbrush.fill", "pink"],
  presentation: ["rectangle.stack.fill", "indigo"],
  scenes: ["macwindow", "gray"],
  shapes: ["triangle.fill", "orange"],
  text: ["textformat", "gray"],
  transfer: ["square.and.arrow.up.fill", "green"],
};

/** A white symbol on a coloured tile. */
export const Tile = view(({ symbol, color, size }: { symbol: string; color: ShapeStyle; size: number }) =>
  Image({ systemName: symbol })
    .font(Font.system({ size: size * 0.5 }))
    .foregroundStyle("white")
    .frame({ width: size, height: size })
    .background(color, { in: RoundedRectangle({ cornerRadius: size * 0.25 }) })
    .accessibilityHidden(true),
);

export const ExampleIcon = view(({ example, size }: { example: Example; size: number }) => {
  const [symbol, color] = ICONS[example.family ?? example.slug] ?? ["cube.fill", "gray"];
  return Tile({ symbol, color, size });
});
