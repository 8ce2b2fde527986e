import assert from "node:assert/strict";
import { describe, it, mock } from "node:test";
import fc from "fast-check";
import { Angle, CGAffineTransform, Path } from "martlet";
import { nearEach } from "../../support/near.js";

const square = { x: 0, y: 0, width: 100, height: 100 };
const center = { x: 50, y: 50 };

const arc = (start, end, clockwise) =>
  Path().addArc({ center, radius: 50, startAngle: Angle.degrees(start), endAngle: Angle.degrees(end), clockwise });
const line = () =>
  Path().addLines([
    { x: 0, y: 0 },
    { x: 100, y: 0 },
  ]);
const corner = () => line().addLine({ to: { x: 100, y: 100 } });

describe("Path", () => {
  it("bounds a curve by where it goes, not by its control points", () => {
    const path = Path()
      .move({ to: { x: 0, y: 0 } })
      .addQuadCurve({ to: { x: 100, y: 0 }, control: { x: 50, y: 100 } });
    nearEach(path.boundingRect, { x: 0, y: 0, width: 100, height: 50 });
  });

  it("turns clockwise on screen when clockwise is false", () => {
    nearEach(arc(0, 90, false).boundingRect, { x: 50, y: 50, width: 50, height: 50 });
    nearEach(arc(0, 90, true).boundingRect, square);
    nearEach(arc(0, 90, true).currentPoint, { x: 50, y: 100 });
  });

  it("draws a whole circle from 0 to 360 degrees, either way round", () => {
    nearEach(arc(0, 360, false).boundingRect, square);
    nearEach(arc(0, 360, true).boundingRect, square);
  });

  it("rounds a corner with a tangent arc", () => {
    const path = Path().move({ to: { x: 0, y: 0 } });
    path.addArc({ tangent1End: { x: 100, y: 0 }, tangent2End: { x: 100, y: 100 }, radius: 20 });
    assert.match(path.description, /^M0 0L80 0C/);
    nearEach(path.currentPoint, { x: 100, y: 20 });
  });

  it("contains a doubly wound point by the non-zero rule only", () => {
    const ring = Path(square).addRect({ x: 25, y: 25, width: 50, height: 50 });
    assert.equal(ring.contains(center), true);
    assert.equal(ring.contains(center, { eoFill: true }), false);
    assert.equal(ring.contains({ x: 10, y: 10 }, { eoFill: true }), true);
  });

  it("contains the points of a circle and no others", () => {
    const circle = Path({ ellipseIn: square });
    const coordinate = fc.integer({ min: -10, max: 110 });
    const agrees = (x, y) => {
      const distance = Math.hypot(x - 50, y - 50);
      return Math.abs(distance - 50) < 0.1 || circle.contains({ x, y }) === distance < 50;
    };
    fc.assert(fc.property(coordinate, coordinate, agrees), { seed: 1 });
  });

  it("trims by length across subpaths", () => {
    const path = line().addLines([
      { x: 0, y: 10 },
      { x: 300, y: 10 },
    ]);
    assert.equal(path.trimmedPath({ from: 0.125, to: 0.5 }).description, "M50 0L100 0M0 10L100 10");
    assert.equal(path.trimmedPath({ from: 0.6, to: 0.4 }).isEmpty, true);
  });

  it("outlines a stroke with its caps, joins and dashes", () => {
    nearEach(line().strokedPath({ lineWidth: 10 }).boundingRect, { x: 0, y: -5, width: 100, height: 10 });
    nearEach(line().strokedPath({ lineWidth: 10, lineCap: "round" }).boundingRect, { x: -5, width: 110 });
    const tip = { x: 104.5, y: -4.5 };
    assert.equal(corner().strokedPath({ lineWidth: 10 }).contains(tip), true);
    assert.equal(corner().strokedPath({ lineWidth: 10, lineJoin: "round" }).contains(tip), false);
    const dashes = line().strokedPath({ lineWidth: 2, dash: [10, 5], dashPhase: 5 });
    assert.deepEqual(
      [2, 7, 12, 22].map((x) => dashes.contains({ x, y: 0 })),
      [true, false, true, false],
    );
  });

  it("leaves the middle of a closed stroke empty", () => {
    const ring = Path({ ellipseIn: square }).strokedPath({ lineWidth: 10 });
    assert.deepEqual(
      [50, 94, 96, 104, 106].map((x) => ring.contains({ x, y: 50.1 })),
      [false, false, true, true, false],
    );
  });

  it("draws a dash pattern too fine to see as a solid line", () => {
    assert.equal(line().strokedPath({ dash: [1e-9] }).description, line().strokedPath({}).description);
  });

  it("leaves out elements that are not finite, and says which", () => {
    const warn = mock.method(console, "warn", () => {});
    const path = line()
      .addLine({ to: { x: NaN, y: 1 } })
      .addEllipse({ in: { ...square, width: Infinity } });
    assert.equal(path.description, "M0 0L100 0");
    assert.match(warn.mock.calls[0].arguments[0], /Path\.addLine.*finite/);
    warn.mock.restore();
  });

  it("applies transforms in Core Graphics' order", () => {
    const transform = CGAffineTransform({ translationX: 10, y: 0 }).scaledBy({ x: 2, y: 2 });
    assert.equal(line().applying(transform).description, "M10 0L210 0");
    nearEach(transform.rotated({ by: Math.PI / 2 }).apply({ x: 1, y: 0 }), { x: 10, y: 2 });
    assert.equal(transform.concatenating(transform.inverted()).isIdentity, true);
  });
});
