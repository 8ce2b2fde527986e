import { LabeledContent, List, Section, Text, view } from "martlet";

export const About = view(() =>
  List(
    Section("How to play", Text("Drag the slider as close as you can to the target value, then press Hit me!")),
    Section(
      "Points",
      LabeledContent("A hit", { value: "200" }),
      LabeledContent("One off", { value: "150" }),
      LabeledContent("Otherwise", { value: "100, less the distance" }),
    ),
  ).navigationTitle("About Bullseye"),
);
