import { $, Angle, Circle, Component, DragGesture, GestureState, HStack, MagnifyGesture, RotateGesture } from "martlet";
import { RoundedRectangle, State, Text, view, VStack, type View } from "martlet";
import { captioned } from "../captioned.js";

const tile = (color: "orange" | "indigo" | "teal"): View =>
  RoundedRectangle({ cornerRadius: 24 }).fill(color).frame({ width: 120, height: 120 });

export default view(
  class extends Component {
    @State accessor taps = 0;
    @State accessor isLit = false;
    @GestureState({ resetTransaction: { animation: "bouncy" } }) accessor moved = { width: 0, height: 0 };
    @GestureState accessor pinch = { scale: 1, angle: Angle.zero };

    get body(): View {
      const counter = tile("orange")
        .overlay(Text(`${this.taps}`).font("largeTitle").bold().foregroundStyle("black"))
        .onTapGesture(() => this.taps++)
        .hoverEffect("lift");
      const lamp = tile("indigo")
        .opacity(this.isLit ? 1 : 0.4)
        .onLongPressGesture(() => (this.isLit = !this.isLit));
      const puck = Circle()
        .fill("pink")
        .frame({ width: 120, height: 120 })
        .offset(this.moved)
        .gesture(DragGesture().updating($(this).moved, (drag) => drag.translation))
        .pointerStyle("grabIdle")
        .environment("layoutDirection", "leftToRight");
      const twoFingers = MagnifyGesture()
        .simultaneously({ with: RotateGesture() })
        .updating($(this).pinch, ({ first, second }) => ({
          scale: first?.magnification ?? 1,
          angle: second?.rotation ?? Angle.zero,
        }));
      const photo = tile("teal").scaleEffect(this.pinch.scale).rotationEffect(this.pinch.angle).gesture(twoFingers);
      return VStack(
        { spacing: 32 },
        HStack({ spacing: 32 }, captioned("Tap", counter), captioned("Hold", lamp)),
        HStack({ spacing: 32 }, captioned("Drag", puck).zIndex(1), captioned("Pinch and turn", photo)),
      );
    }
  },
);
