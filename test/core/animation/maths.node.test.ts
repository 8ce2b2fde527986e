import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Animation, Spring, UnitCurve, resolveAnimation } from "martlet/core";
import { Animator } from "../../../packages/core/animation/animator.js";
import { near } from "../../support/near.js";

function started(animation, to = 100) {
  const animator = new Animator([0]);
  animator.animate([to], animation, 0);
  return animator;
}

const second = Animation.linear({ duration: 1 });

describe("UnitCurve", () => {
  it("eases, and clamps its input", () => {
    near(UnitCurve.linear.value({ at: 0.3 }), 0.3);
    near(UnitCurve.easeIn.value({ at: 0.5 }), 0.3154, 1e-3);
    near(UnitCurve.circularEaseOut.value({ at: 0.5 }), Math.sqrt(0.75));
    assert.equal(UnitCurve.easeInOut.value({ at: 7 }), 1);
    assert.equal(UnitCurve.easeInOut.value({ at: NaN }), 0);
  });

  it("is undone by its inverse", () => {
    for (const name of ["easeIn", "easeInOut", "circularEaseIn", "circularEaseOut", "circularEaseInOut"]) {
      const curve = UnitCurve[name];
      for (const at of [0.1, 0.4, 0.8]) near(curve.inverse.value({ at: curve.value({ at }) }), at);
    }
  });
});

describe("Spring", () => {
  it("converts between its descriptions", () => {
    const bouncy = Spring({ duration: 0.5, bounce: 0.3 });
    near(bouncy.stiffness, 16 * Math.PI ** 2);
    near(bouncy.damping, 2 * 0.7 * 4 * Math.PI);
    near(Spring({ duration: 1, bounce: -0.5 }).dampingRatio, 2);
    near(Spring({ mass: 2, stiffness: 100, damping: 40 }).dampingRatio, 1);
    near(Spring({ mass: 2, stiffness: 100, damping: 40, allowOverDamping: true }).dampingRatio, Math.SQRT2);
    near(Spring({ settlingDuration: 1, dampingRatio: 0.8 }).response, 0.698574);
    near(Spring({ settlingDuration: 0.5, dampingRatio: 1 }).response, 0.340242);
    near(Spring.snappy({ extraBounce: 0.1 }).bounce, 0.25);
  });

  it("obeys its equation of motion when under-, critically and overdamped", () => {
    for (const bounce of [0.4, 0, -0.5]) {
      const spring = Spring({ duration: 0.6, bounce });
      let position = 0;
      let velocity = 2;
      for (let step = 0; step < 30_000; step++) {
        velocity += spring.force({ target: 3, position, velocity }) * 1e-5;
        position += velocity * 1e-5;
      }
      near(spring.value({ target: 3, initialVelocity: 2, time: 0.3 }), position, 1e-3);
      near(spring.velocity({ target: 3, initialVelocity: 2, time: 0.3 }), velocity, 1e-2);
    }
  });

  it("knows when it settles", () => {
    near(Spring().settlingDuration, 0.8);
    near(Spring.bouncy.settlingDuration, 1.044713);
    near(Spring({ duration: 1, bounce: -0.5 }).settlingDuration, 4.2);
  });

  it("moves points as well as numbers", () => {
    const { x, y } = Spring.smooth.value({ fromValue: { x: 0, y: 10 }, toValue: { x: 1, y: 12 }, time: 0.1 });
    near(y, 10 + 2 * x);
  });
});

describe("an animation in flight", () => {
  it("takes a preset as a value, a call or a name", () => {
    near(started(Animation.linear).valueAt(175)[0], 50);
    near(started(resolveAnimation("linear")).valueAt(175)[0], 50);
    near(started(second).valueAt(250)[0], 25);
    assert.throws(() => resolveAnimation("wobble"), /"wobble" is not an animation/);
  });

  it("applies delay, speed and repeats in the order written", () => {
    near(started(second.delay(1).speed(2)).valueAt(750)[0], 50);
    near(started(second.speed(2).delay(1)).valueAt(1250)[0], 50);
    near(started(second.repeatCount(3)).valueAt(1250)[0], 75);
    near(started(second.repeatCount(3, { autoreverses: false })).valueAt(1250)[0], 25);
    assert.equal(started(second.repeatCount(3)).end, 3000);
    near(started(second.repeatForever()).valueAt(100_250)[0], 25);
  });

  it("keeps position and velocity when a spring interrupts", () => {
    for (const first of [Animation.bouncy, second]) {
      for (const next of [Animation.smooth, Animation.interactiveSpring, Animation.snappy.speed(2)]) {
        const animator = started(first);
        const [position] = animator.valueAt(120);
        const [velocity] = animator.velocityAt(120);
        animator.animate([-50], next, 120);
        near(animator.valueAt(120)[0], position);
        near(animator.velocityAt(120)[0], velocity, 0.5);
        near(animator.valueAt(animator.end - 1)[0], -50, 0.1);
      }
    }
  });

  it("eases the response over blendDuration", () => {
    const after = (blendDuration) => {
      const animator = started(Animation.spring({ duration: 2 }));
      animator.animate([200], Animation.spring({ duration: 0.2, blendDuration }), 100);
      return animator.valueAt(200)[0];
    };
    assert.ok(after(0.5) < after(0) / 2);
  });

  it("adds a curve on top of the animation that it interrupts", () => {
    const animator = started(second);
    animator.animate([0], second, 500);
    near(animator.valueAt(750)[0], 50);
    near(animator.valueAt(1250)[0], 25);
  });

  it("ends an endless animation with the next change", () => {
    const animator = started(second.repeatForever());
    animator.animate([0], second, 2250);
    near(animator.valueAt(2250)[0], 25);
    assert.equal(animator.end, 3250);
  });

  it("lands at once when the duration is zero, negative or not a number", (t) => {
    const warn = t.mock.method(console, "warn", () => {});
    for (const duration of [0, -1, NaN, Infinity]) {
      for (const animation of [Animation.linear({ duration }), Animation.spring({ duration })]) {
        assert.deepEqual(started(animation).valueAt(0), [100]);
        assert.equal(started(animation.repeatForever()).end, -Infinity);
      }
    }
    assert.equal(started(second.speed(0).delay(NaN)).end, 1000);
    assert.match(warn.mock.calls[0].arguments[0], /duration is -1/);
  });
});
