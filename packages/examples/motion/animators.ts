import { Angle, Animation, Button, Circle, Color, Component, CubicKeyframe, Font, Image } from "martlet";
import { KeyframeTrack, LinearKeyframe, SpringKeyframe, State, view, VStack, type View } from "martlet";
import { buttonRow, hint, Panel } from "./scene-parts.js";

const ringing = (rings: number): View =>
  Image({ systemName: "bell.fill" })
    .font(Font.system({ size: 64 }))
    .foregroundStyle("orange")
    .accessibilityIdentifier("bell")
    .phaseAnimator(
      [0, 24, -20, 14, -8],
      { trigger: rings },
      (bell, degrees) => bell.rotationEffect(Angle({ degrees }), { anchor: "top" }),
      (degrees) => (degrees === 0 ? "bouncy" : Animation.easeInOut({ duration: 0.12 })),
    );

const jumping = (jumps: number): View =>
  Circle()
    .fill(Color.pink.gradient)
    .frame({ width: 56, height: 56 })
    .accessibilityIdentifier("jumper")
    .keyframeAnimator(
      { initialValue: { height: 0, stretch: 1 }, trigger: jumps },
      (ball, { height, stretch }) =>
        ball.scaleEffect({ x: 1 / stretch, y: stretch, anchor: "bottom" }).offset({ y: -height }),
      () => [
        KeyframeTrack(
          "height",
          LinearKeyframe(0, { duration: 0.15 }),
          LinearKeyframe(90, { duration: 0.3, timingCurve: "easeOut" }),
          LinearKeyframe(0, { duration: 0.3, timingCurve: "easeIn" }),
        ),
        KeyframeTrack(
          "stretch",
          CubicKeyframe(0.7, { duration: 0.15 }),
          CubicKeyframe(1.2, { duration: 0.15 }),
          CubicKeyframe(1, { duration: 0.42 }),
          CubicKeyframe(0.75, { duration: 0.08 }),
          SpringKeyframe(1, { spring: "bouncy" }),
        ),
      ],
    );

export const Animators = view(
  class extends Component {
    @State accessor rings = 0;
    @State accessor jumps = 0;

    get body(): View {
      return VStack(
        { spacing: 12 },
        ringing(this.rings).modifier(Panel),
        jumping(this.jumps).padding({ top: 120, bottom: 16 }).modifier(Panel),
        hint("The bell steps through phases. The ball follows two tracks of keyframes."),
        buttonRow(
          Button("Ring", () => this.rings++),
          Button("Jump", () => this.jumps++),
        ).buttonStyle("borderedProminent"),
      );
    }
  },
);
