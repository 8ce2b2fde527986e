import { $, Component, Environment, ForEach, GeometryReader, Picker, ScrollView, State, Text, view } from "martlet";
import { VStack, ZStack, type DynamicTypeSize, type View } from "martlet";
import { Animators } from "./animators.js";
import { CardStack } from "./card-stack.js";
import { Places } from "./places.js";
import { Springs } from "./springs.js";
import { Transitions } from "./transitions.js";

export const title = "Motion";

const scenes = { Springs, Tiles: Transitions, Places, Cards: CardStack, Phases: Animators };
const names = Object.keys(scenes) as (keyof typeof scenes)[];

const Motion = view(
  class extends Component {
    @Environment("dynamicTypeSize") accessor typeSize!: DynamicTypeSize;
    @State accessor scene = names[0];

    get body(): View {
      // It fills the window, and scrolls once large text has outgrown that.
      return GeometryReader(({ size }) =>
        ScrollView(
          this.page
            .frame({ minHeight: Math.min(size.height, 780) })
            .fixedSize({ horizontal: false, vertical: true })
            .frame({ maxWidth: Infinity, minHeight: size.height })
            .clipped(),
        ),
      ).background("systemGroupedBackground");
    }

    get page(): View {
      return VStack(
        { alignment: "leading", spacing: 16 },
        Text(title).font("largeTitle").bold().accessibilityHeading("h1"),
        Picker(
          "Scene",
          { selection: $(this).scene },
          ForEach(names, (name) => Text(name)),
        ),
        ZStack(scenes[this.scene]())
          .frame({ maxWidth: Infinity, maxHeight: Infinity })
          .animation("easeInOut", { value: this.scene }),
      )
        .pickerStyle(this.typeSize.startsWith("accessibility") ? "menu" : "segmented")
        .padding()
        .frame({ maxWidth: 520 });
    }
  },
);

export default Motion;
