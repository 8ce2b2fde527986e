import { $, Button, Component, ForEach, HStack, RoundedRectangle, State, Text, view, VStack, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor basket: string[] = [];
    @State accessor isTargeted = false;
    @State accessor isExporting = false;

    get body(): View {
      const fruit = ForEach(["Apple", "Fig", "Pear"], (name) =>
        Text(name)
          .padding("horizontal", 16)
          .padding("vertical", 8)
          .background("tertiarySystemFill", { in: "capsule" })
          .draggable(name)
          .accessibilityAction({ named: `Add ${name}` }, () => this.basket.push(name)),
      );
      return VStack(
        { spacing: 24 },
        HStack(fruit).dynamicTypeSize([undefined, "xxxLarge"]),
        Text(this.basket.join(", ") || "Drop fruit here")
          .foregroundStyle(this.basket.length > 0 ? "primary" : "secondary")
          .padding()
          .frame({ maxWidth: 280, minHeight: 140 })
          .background(
            RoundedRectangle({ cornerRadius: 20 }).strokeBorder(this.isTargeted ? "tint" : "separator", {
              lineWidth: 2,
            }),
          )
          .dropDestination({ for: String, isTargeted: (isTargeted) => (this.isTargeted = isTargeted) }, (names) =>
            this.basket.push(...names),
          ),
        Button("Export", () => (this.isExporting = true)).buttonStyle("bordered"),
      ).fileExporter({
        isPresented: $(this).isExporting,
        document: this.basket.join("\n"),
        contentType: "plainText",
        defaultFilename: "Basket",
      });
    }
  },
);
