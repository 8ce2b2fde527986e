import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Angle, Capsule, Circle, Path, Rectangle, RoundedRectangle, Shape, UnevenRoundedRectangle } from "martlet";
import { layoutOf } from "martlet/testing";
import { nearEach } from "../../support/near.js";

const square = { x: 0, y: 0, width: 100, height: 100 };

describe("shapes", () => {
  const wide = { x: 0, y: 0, width: 200, height: 100 };

  it("take the proposal, 10 where there is none, and a circle takes a square", () => {
    assert.deepEqual(layoutOf(Rectangle(), { width: 30 }).size, { width: 30, height: 10 });
    assert.deepEqual(layoutOf(Circle().stroke("red"), { width: 30, height: 80 }).size, { width: 30, height: 30 });
  });

  it("centre a circle, and trim it clockwise from three o'clock", () => {
    nearEach(Circle().trim({ to: 0.25 }).path({ in: wide }).boundingRect, { x: 100, y: 50, width: 50, height: 50 });
  });

  it("limit a corner radius to half the shorter side", () => {
    const huge = RoundedRectangle({ cornerRadius: 500 }).path({ in: wide });
    assert.equal(huge.description, Capsule().path({ in: wide }).description);
  });

  it("round only the corners that are named", () => {
    const path = UnevenRoundedRectangle({ topTrailingRadius: 30 }).path({ in: square });
    const corners = [
      [1, 1],
      [99, 1],
      [99, 99],
      [1, 99],
    ].map(([x, y]) => path.contains({ x, y }));
    assert.deepEqual(corners, [true, false, true, true]);
  });

  it("begin a continuous corner further along the edge", () => {
    const covers = (style) =>
      RoundedRectangle({ cornerRadius: 30, style }).path({ in: wide }).contains({ x: 31, y: 0.1 });
    assert.deepEqual([covers("circular"), covers("continuous")], [true, false]);
  });

  it("shrink their corners when inset", () => {
    const inset = RoundedRectangle({ cornerRadius: 20 }).inset({ by: 5 }).path({ in: square });
    const expected = Path({ roundedRect: { x: 5, y: 5, width: 90, height: 90 }, cornerRadius: 15 });
    assert.equal(inset.description, expected.description);
  });

  it("scale and turn round an anchor", () => {
    nearEach(Rectangle().scale(0.5).path({ in: square }).boundingRect, { x: 25, y: 25, width: 50, height: 50 });
    nearEach(Rectangle().rotation(Angle.degrees(90)).path({ in: wide }).boundingRect, {
      x: 50,
      y: -50,
      width: 100,
      height: 200,
    });
  });

  it("can be an app's own, with data and a size", () => {
    const bar = Shape({
      animatableData: 0.25,
      path: (rect, level) => Path({ ...rect, width: rect.maxX * level }),
      sizeThatFits: ({ width }) => ({ width, height: 4 }),
    });
    nearEach(bar.path({ in: square }).boundingRect, { width: 25 });
    assert.deepEqual(layoutOf(bar, { width: 50, height: 50 }).size, { width: 50, height: 4 });
  });
});
