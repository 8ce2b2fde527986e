import { Button, ForEach, HStack, Image, range, ScrollView, Text, view, VStack } from "martlet";
import type { View } from "martlet";
import { fileName } from "../source-file.js";
import type { Place, Problem } from "./problem.js";

function row({ severity, message, place }: Problem, reveal: (place: Place) => void): View {
  const isError = severity === "error";
  const label = HStack(
    { alignment: "firstTextBaseline", spacing: 8 },
    Image({ systemName: isError ? "xmark.circle.fill" : "exclamationmark.triangle.fill" })
      .foregroundStyle(isError ? "red" : "orange")
      .accessibilityLabel(severity),
    VStack(
      { alignment: "leading", spacing: 2 },
      place && Text(`${fileName(place.path)}:${place.line}`).fontWeight("semibold"),
      Text(message).multilineTextAlignment("leading"),
    ),
  )
    .font("footnote")
    .frame({ maxWidth: Infinity, alignment: "leading" });
  return place ? Button({ action: () => reveal(place) }, label).buttonStyle("plain") : label;
}

/** Errors and warnings. One that has a place leads to it. */
export const ProblemList = view(
  ({ problems, reveal }: { problems: readonly Problem[]; reveal: (place: Place) => void }) => {
    const rows = VStack(
      { spacing: 10 },
      ForEach(range(0, problems.length), (index) => problems[index] && row(problems[index], reveal)),
    ).padding(12);
    return ScrollView(rows)
      .frame({ maxHeight: 150 })
      .fixedSize({ horizontal: false, vertical: true })
      .accessibilityIdentifier("problems");
  },
);
