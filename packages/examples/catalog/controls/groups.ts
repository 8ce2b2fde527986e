import { Button, ContentUnavailableView, DisclosureGroup, GroupBox, LabeledContent, Text, view, VStack } from "martlet";
import { Page } from "../pages.js";

export default view(() =>
  VStack(
    { spacing: 16 },
    GroupBox(
      "Storage",
      { systemImage: "externaldrive" },
      LabeledContent("Plan", { value: "Family" }),
      LabeledContent("Used", { value: 0.42, format: "percent" }),
      GroupBox(Text("A box in a box")),
    ),
    DisclosureGroup("Details", Text("Shown when open"), DisclosureGroup("More details", Text("Nested"))),
    ContentUnavailableView("No Mail", {
      systemImage: "tray",
      description: Text("New mail appears here."),
      actions: Button("Reload", () => location.reload()).buttonStyle("bordered"),
    }).frame({ minHeight: 260 }),
  )
    .frame({ maxWidth: 420 })
    .modifier(Page),
);
