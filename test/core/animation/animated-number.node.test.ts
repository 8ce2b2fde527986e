import assert from "node:assert/strict";
import { beforeEach, describe, it } from "node:test";
import { AnimatedNumber, Animation } from "martlet/core";
import { clock } from "martlet/testing";

describe("AnimatedNumber", () => {
  beforeEach(() => clock.pause());

  it("shows each step and completes on arrival", () => {
    const log = [];
    const number = new AnimatedNumber(0, () => {});
    number.animateTo(10, Animation.linear({ duration: 1 }), { completion: (finished) => log.push(finished) });
    clock.advance(500);
    assert.ok(Math.abs(number.value - 5) < 1e-6);
    assert.deepEqual(log, []);
    clock.advance(500);
    assert.deepEqual([number.value, number.isAnimating, log], [10, false, [true]]);
  });

  it("tells an interrupted move that it did not finish", () => {
    const log = [];
    const number = new AnimatedNumber(0, () => {});
    number.animateTo(10, "smooth", { completion: (finished) => log.push(finished) });
    clock.advance(100);
    const reached = number.value;
    number.animateTo(0, "smooth");
    clock.advance(5);
    assert.ok(number.value > reached, "it is still carried forward");
    clock.advance(3000);
    assert.deepEqual([number.value, log], [0, [false]]);
  });

  it("starts with a given velocity", () => {
    const number = new AnimatedNumber(0, () => {});
    number.animateTo(0, "smooth", { velocity: 1000 });
    clock.advance(50);
    assert.ok(number.value > 20);
    number.stop();
  });

  it("jumps when motion is reduced", () => {
    const log = [];
    new AnimatedNumber(0, (value) => log.push(value)).animateTo(1, "bouncy", {
      reduceMotion: true,
      completion: (finished) => log.push(finished),
    });
    assert.deepEqual(log, [1, true]);
  });
});
