import { $, Animation, AnyTransition, Binding, KeyframeAnimator, KeyframeTrack, LinearKeyframe } from "martlet";
import { PhaseAnimator, Spring, Text, withAnimation } from "martlet";

const model = { count: 0 };

export const result: number = withAnimation("spring", () => 1);
withAnimation(() => model.count++);
withAnimation(undefined, () => model.count++);
withAnimation(Animation.easeInOut, () => model.count++, { completion: () => {} });
withAnimation(Animation.spring({ response: 0.3, dampingFraction: 0.6 }).delay(1), { completion() {} }, () => {});
withAnimation(Animation.spring(Spring.bouncy).repeatCount(2, { autoreverses: false }), () => {});
export const animated: Binding<number> = Binding.animation($(model).count, "snappy");
export const position: number = Spring({ duration: 1 }).value({ target: 1, time: 0.5 });

Text("").transition(AnyTransition.scale.combined({ with: "opacity" }).animation("linear"));
Text("").transition({ body: (content, phase) => content.opacity(phase === "identity" ? 1 : 0) });
PhaseAnimator([false, true], { trigger: 1 }, (isOn) => Text(isOn ? "On" : "Off"));
PhaseAnimator([1, 2], { animation: () => "easeIn" }, (phase) => Text(phase.toFixed()));
PhaseAnimator(
  [1, 2],
  (phase) => Text(phase.toFixed()),
  () => "easeIn",
);
PhaseAnimator([1, 2], (phase) => Text(phase.toFixed()));
Text("").phaseAnimator([1, 0], { trigger: 1, animation: () => "easeIn" }, (text, phase) => text.opacity(phase));
Text("").phaseAnimator(
  [1, 0],
  (text, phase) => text.opacity(phase),
  (phase) => (phase ? "easeIn" : undefined),
);
KeyframeAnimator(
  { initialValue: { y: 0 } },
  ({ y }) => Text(y.toFixed()),
  () => KeyframeTrack("y", LinearKeyframe(1, { duration: 1 })),
);

// @ts-expect-error There is no such animation.
withAnimation("wobble", () => {});
// @ts-expect-error There is no such transition.
Text("").transition("wipe");
// @ts-expect-error There is no such edge.
AnyTransition.move({ edge: "left" });
// @ts-expect-error A spring is described in one way at a time.
Animation.spring({ duration: 1, dampingFraction: 0.5 });
// @ts-expect-error A namespace comes from @Namespace.
Text("").matchedGeometryEffect({ id: 1, in: "cards" });
