import { $, Component, Environment, ForEach, GeometryReader, Picker, ScrollView, State, Text, view } from "martlet";
import { VStack, type DynamicTypeSize, type View } from "martlet";
import { Charts } from "./charts.js";
import { Particles } from "./particles.js";
import { Ellipses, Symbols, Transforms } from "./scenes.js";

export const title = "Drawing";

const scenes = {
  Ellipses: { show: Ellipses, caption: "Paths, stroked on a Canvas." },
  Text: { show: Transforms, caption: "Opacity, transforms, and text with a shading of its own." },
  Symbols: { show: Symbols, caption: "One tagged view, drawn many times." },
  Particles: { show: Particles, caption: "5,000 particles on a TimelineView." },
  Shapes: { show: Charts, caption: "A trimmed ring, and a pie of custom shapes." },
};

const Drawing = view(
  class extends Component {
    @Environment("dynamicTypeSize") accessor typeSize!: DynamicTypeSize;
    @State accessor scene: keyof typeof scenes = "Ellipses";

    get body(): View {
      // It fills the window, and scrolls once large text has outgrown that.
      return GeometryReader(({ size }) => ScrollView(this.page.frame({ maxWidth: Infinity, minHeight: size.height })));
    }

    get page(): View {
      const { show, caption } = scenes[this.scene];
      return VStack(
        { alignment: "leading", spacing: 16 },
        Text(title).font("largeTitle").bold().accessibilityHeading("h1"),
        Picker(
          "Scene",
          { selection: $(this).scene },
          ForEach(Object.keys(scenes), (name) => Text(name)),
        ).pickerStyle(this.typeSize.startsWith("accessibility") ? "menu" : "segmented"),
        show().frame({ minWidth: 0, maxWidth: Infinity, maxHeight: Infinity }),
        Text(caption)
          .font("footnote")
          .foregroundStyle("secondary")
          .multilineTextAlignment("center")
          .frame({ maxWidth: Infinity }),
      )
        .frame({ maxWidth: 720 })
        .padding();
    }
  },
);

export default Drawing;
