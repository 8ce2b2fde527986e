import { $, Component, Picker, State, Text, view, VStack, type View } from "martlet";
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

export default view(
  class Drawing extends Component {
    @State accessor scene: keyof typeof scenes = "Ellipses";

    get body(): View {
      const { show, caption } = scenes[this.scene];
      return VStack(
        { spacing: 16 },
        Text(title).font("largeTitle").bold().frame({ maxWidth: Infinity, alignment: "leading" }),
        Picker(
          "Scene",
          { selection: $(this).scene },
          Object.keys(scenes).map((name) => Text(name).tag(name)),
        ).pickerStyle("segmented"),
        show().frame({ maxWidth: Infinity, minHeight: 0, maxHeight: Infinity }),
        Text(caption).font("footnote").foregroundStyle("secondary"),
      )
        .dynamicTypeSize([undefined, "accessibility1"])
        .frame({ maxWidth: 720 })
        .padding();
    }
  },
);
