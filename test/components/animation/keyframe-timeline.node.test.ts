import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  CubicKeyframe,
  KeyframeTimeline,
  KeyframeTrack,
  LinearKeyframe,
  MoveKeyframe,
  Spring,
  SpringKeyframe,
} from "martlet";
import { near } from "../../support/near.js";

describe("KeyframeTimeline", () => {
  it("runs tracks side by side, and holds a short one at its last value", () => {
    const initialValue = { scale: 1, offset: { x: 0, y: 0 }, label: "a" };
    const timeline = KeyframeTimeline(
      { initialValue },
      KeyframeTrack("scale", LinearKeyframe(3, { duration: 1 })),
      KeyframeTrack((value) => value.offset.y, MoveKeyframe(10), LinearKeyframe(30, { duration: 2 })),
    );
    assert.equal(timeline.duration, 2);
    near(timeline.value({ time: 0.5 }).scale, 2);
    near(timeline.value({ time: 0.5 }).offset.y, 15);
    assert.deepEqual(timeline.value({ progress: 1 }), { scale: 3, offset: { x: 0, y: 30 }, label: "a" });
    assert.equal(initialValue.offset.y, 0);
  });

  it("keeps velocity across cubic and spring keyframes", () => {
    const timeline = KeyframeTimeline(
      { initialValue: 0 },
      CubicKeyframe(10, { duration: 1 }),
      CubicKeyframe(40, { duration: 1 }),
      SpringKeyframe(0, { duration: 0.1 }),
      CubicKeyframe(5, { duration: 1 }),
    );
    const at = (time) => timeline.value({ time });
    for (const time of [1, 2, 2.1]) near((at(time + 1e-6) - at(time)) * 1e6, (at(time) - at(time - 1e-6)) * 1e6, 0.05);
    near((at(1.001) - at(0.999)) / 0.002, 20, 0.1);
  });

  it("lets a spring with no duration settle", () => {
    const timeline = KeyframeTimeline({ initialValue: 0 }, SpringKeyframe(1, { spring: "bouncy" }));
    near(timeline.duration, Spring.bouncy.settlingDuration);
    assert.equal(timeline.value({ progress: 1 }), 1);
  });

  it("names a track that the value does not have", () => {
    assert.throws(
      () => KeyframeTimeline({ initialValue: { scale: 1 } }, KeyframeTrack("size", MoveKeyframe(2))),
      /track "size" cannot go from undefined to 2/,
    );
  });
});
