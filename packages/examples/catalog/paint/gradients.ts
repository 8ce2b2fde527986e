import { AngularGradient, Circle, EllipticalGradient, HStack, LinearGradient, RadialGradient, Text } from "martlet";
import { view, VStack, type View } from "martlet";
import { captioned } from "../captioned.js";
import { Page } from "../pages.js";

const spectrum = ["red", "yellow", "green", "cyan", "blue", "purple", "red"] as const;
const sunset = LinearGradient({
  colors: ["orange", "pink", "purple"],
  startPoint: "topLeading",
  endPoint: "bottomTrailing",
});

const tile = (name: string, content: View) => captioned(name, content.frame({ height: 110 }).cornerRadius(16));

export default view(() =>
  VStack(
    { spacing: 16 },
    Text("Gradients").font("largeTitle").bold().foregroundStyle(sunset),
    HStack(
      { spacing: 16 },
      tile("Linear", sunset),
      tile("Radial", RadialGradient({ colors: ["yellow", "red"], center: "center", startRadius: 8, endRadius: 90 })),
    ),
    HStack(
      { spacing: 16 },
      tile("Elliptical", EllipticalGradient({ colors: ["mint", "blue"] })),
      tile("Angular", Circle().strokeBorder(AngularGradient({ colors: spectrum }), { lineWidth: 24 })),
    ),
  )
    .frame({ maxWidth: 420 })
    .modifier(Page),
);
