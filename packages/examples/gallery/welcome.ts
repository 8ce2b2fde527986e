import { Button, ForEach, GridItem, Image, LazyVGrid, RoundedRectangle, ScrollView, Text } from "martlet";
import { view, VStack, type Binding, type View } from "martlet";
import { examples, type Example } from "./examples.js";
import { ExampleIcon } from "./icons.js";

function card(example: Example, open: () => void): View {
  return Button(
    { action: open },
    VStack(
      { spacing: 10 },
      ExampleIcon({ example, size: 56 }),
      Text(example.title).font("subheadline").lineLimit(1).minimumScaleFactor(0.3),
    )
      .padding("vertical", 18)
      .frame({ maxWidth: Infinity })
      .background("secondarySystemBackground", { in: RoundedRectangle({ cornerRadius: 18 }) }),
  ).buttonStyle("plain");
}

/** What shows beside the sidebar until an example is chosen. */
export const Welcome = view(({ selection }: { selection: Binding<string | undefined> }) => {
  const apps = examples.filter((example) => !example.family);
  return ScrollView(
    VStack(
      { spacing: 12 },
      Image(new URL("./icon.svg", import.meta.url))
        .resizable()
        .frame({ width: 88, height: 88 })
        .accessibilityHidden(true),
      Text("SwiftUI for the browser").font("largeTitle").bold().accessibilityAddTraits("isHeader"),
      Text(`${apps.length} apps and ${examples.length - apps.length} demos, each running beside its TypeScript source.`)
        .font("title3")
        .foregroundStyle("secondary"),
      LazyVGrid(
        { columns: [GridItem.adaptive({ minimum: 128, spacing: 14 })], spacing: 14 },
        ForEach(apps, { id: "slug" }, (app) => card(app, () => (selection.wrappedValue = app.slug))),
      ).padding("top", 24),
    )
      .multilineTextAlignment("center")
      .frame({ maxWidth: 740 })
      .padding(32)
      .padding("top", 40)
      .frame({ maxWidth: Infinity }),
  ).navigationBarTitleDisplayMode("inline");
});
