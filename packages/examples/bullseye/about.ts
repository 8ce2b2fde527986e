import { Image, Text, VStack, view } from "martlet";

export const About = view(() =>
  VStack(
    { spacing: 16 },
    Image({ systemName: "target" })
      .font("largeTitle")
      .imageScale("large")
      .foregroundStyle("red")
      .accessibilityHidden(true),
    Text("Drag the slider as close as you can to the target value, then press Hit me!"),
    Text("A hit scores 200 and one off scores 150. Otherwise you get 100, less the distance.").foregroundStyle(
      "secondary",
    ),
  )
    .multilineTextAlignment("center")
    .dynamicTypeSize([undefined, "accessibility1"])
    .frame({ maxWidth: 420 })
    .padding()
    .navigationTitle("About Bullseye"),
);
