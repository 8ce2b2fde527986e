import { Button, ForEach, HStack, ScrollView, Text, view, type Binding } from "martlet";
import { fileName } from "./source-file.js";

/** A row of file names, one of which is chosen. */
export const FileTabs = view(({ paths, chosen }: { paths: readonly string[]; chosen: Binding<string> }) =>
  ScrollView(
    "horizontal",
    HStack(
      { spacing: 4 },
      ForEach(paths, (path) => {
        const isChosen = path === chosen.wrappedValue;
        return Button(
          { action: () => (chosen.wrappedValue = path) },
          Text(fileName(path))
            .font("footnote")
            .fontWeight("medium")
            .foregroundStyle(isChosen ? "label" : "secondaryLabel")
            .padding("horizontal", 12)
            .padding("vertical", 6)
            .background(isChosen ? "secondarySystemFill" : "clear", { in: "capsule" }),
        )
          .buttonStyle("plain")
          .accessibilityAddTraits(isChosen ? "isSelected" : []);
      }),
    ).padding(8),
  )
    .fixedSize({ horizontal: false, vertical: true })
    .dynamicTypeSize([undefined, "xxxLarge"]),
);
