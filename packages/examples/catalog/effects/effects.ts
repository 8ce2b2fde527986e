import { Angle, Circle, Font, GridItem, LazyVGrid, LinearGradient, Text, view, VStack, type View } from "martlet";
import { captioned } from "../captioned.js";
import { Page } from "../pages.js";

const sample = LinearGradient({
  colors: ["orange", "pink", "blue"],
  startPoint: "topLeading",
  endPoint: "bottomTrailing",
})
  .overlay(
    Text("Aa")
      .font(Font.system({ size: 22 }))
      .bold()
      .foregroundStyle("white"),
  )
  .frame({ width: 64, height: 64 })
  .cornerRadius(14);

const fadeOut = LinearGradient({ colors: ["black", "clear"], startPoint: "top", endPoint: "bottom" });

const effects: Record<string, View> = {
  opacity: sample.opacity(0.4),
  shadow: sample.shadow({ radius: 5, y: 4 }),
  blur: sample.blur({ radius: 3 }),
  opaque: sample.blur({ radius: 3, opaque: true }),
  brightness: sample.brightness(-0.3),
  contrast: sample.contrast(0.4),
  grayscale: sample.grayscale(1),
  hueRotation: sample.hueRotation(Angle.degrees(120)),
  colorInvert: sample.colorInvert(),
  colorMultiply: sample.colorMultiply("yellow"),
  blendMode: sample.overlay(Circle().fill("white").padding(8).blendMode("difference")),
  clipShape: sample.clipShape("circle"),
  scale: sample.scaleEffect(0.7),
  rotation: sample.rotationEffect(Angle.degrees(12)),
  rotation3D: sample.rotation3DEffect(Angle.degrees(40), { axis: { y: 1 } }),
  mask: sample.mask(fadeOut),
};

export default view(() =>
  VStack(
    { spacing: 20 },
    LazyVGrid(
      { columns: [GridItem.adaptive({ minimum: 82 })], spacing: 20 },
      Object.entries(effects).map(([name, content]) => captioned(name, content)),
    ),
    LinearGradient({ colors: ["teal", "purple"], startPoint: "leading", endPoint: "trailing" })
      .frame({ height: 50 })
      .mask(
        Text("Masked by text")
          .font(Font.system({ size: 34 }))
          .bold(),
      ),
  )
    .frame({ maxWidth: 380 })
    .modifier(Page),
);
