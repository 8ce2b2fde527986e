import { Canvas, Circle, Color, Path, RoundedRectangle, Text, type ShapeStyle } from "martlet";

const styles: ShapeStyle[] = ["systemRed", "#f80", "thinMaterial", Color.red.opacity(0.5).gradient];
Text("a")
  .background(styles[0], { in: "capsule" })
  .background(Circle().stroke({ lineWidth: 2 }).fill("red"));

// @ts-expect-error an unknown colour
Text("a").background("reddish");
// @ts-expect-error a material is no colour
Circle().shadow({ color: "thinMaterial", radius: 2 });
// @ts-expect-error a number could be degrees or radians
Circle().rotationEffect(45);
// @ts-expect-error a filled shape is a view, not a shape
Text("a").clipShape(Circle().fill("red"));
// @ts-expect-error the radius is required
RoundedRectangle({});
// @ts-expect-error only a canvas can erase
Circle().blendMode("destinationOut");
// @ts-expect-error a fill needs its shading
Canvas((context) => context.fill(Path(), {}));
