import { Circle, Glass, HStack, LinearGradient, Shape, Text, view, VStack } from "martlet";

const materials = ["ultraThinMaterial", "thinMaterial", "regularMaterial", "thickMaterial"] as const;

export default view(() =>
  VStack(
    { spacing: 14 },
    materials.map((material) =>
      Text(material)
        .frame({ width: 240, height: 52 })
        .background(material, { in: Shape.rect({ cornerRadius: 16, style: "continuous" }) })
        .shadow({ color: "#0002", radius: 6, y: 3 }),
    ),
    HStack(
      { spacing: 14 },
      Text("Glass").padding().glassEffect(),
      Text("Clear").padding().glassEffect("clear"),
      Text("Tinted").foregroundStyle("white").padding().glassEffect(Glass.regular.tint("blue")),
    ),
  )
    .dynamicTypeSize([undefined, "large"])
    .frame({ maxWidth: Infinity, maxHeight: Infinity })
    .background(
      Circle().fill("yellow").frame({ width: 170 }).offset({ x: -90, y: -90 }),
      Circle().fill("pink").frame({ width: 170 }).offset({ x: 90, y: 110 }),
    )
    .background(LinearGradient({ colors: ["cyan", "indigo"], startPoint: "top", endPoint: "bottom" })),
);
