import { $, Component, ForEach, Picker, State, Text, view, VStack, ZStack, type View } from "martlet";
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
    @State accessor scene = names[0];

    get body(): View {
      return VStack(
        { alignment: "leading", spacing: 16 },
        Text("Motion").font("largeTitle").bold().accessibilityAddTraits("isHeader"),
        Picker(
          "Scene",
          { selection: $(this).scene },
          ForEach(names, (name) => Text(name)),
        ).pickerStyle("segmented"),
        ZStack(scenes[this.scene]())
          .frame({ maxWidth: Infinity, maxHeight: Infinity })
          .animation("easeInOut", { value: this.scene }),
      )
        .dynamicTypeSize([undefined, "xxxLarge"])
        .padding()
        .frame({ maxWidth: 520, maxHeight: 780 })
        .frame({ maxWidth: Infinity, maxHeight: Infinity })
        .clipped()
        .background("systemGroupedBackground");
    }
  },
);

export default Motion;
