import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { AnyLayout, CGPoint, CGRect, CGSize, Color, GeometryReader, Layout, observable, Path } from "martlet";
import { ProposedViewSize, Shape, snapshot } from "martlet";
import { layoutOf } from "martlet/testing";

const square = { x: 10, y: 20, width: 100, height: 60 };

describe("rectangles, points and sizes", () => {
  it("gives a reader's frame its edges, and leaves it a plain object", () => {
    let frame;
    const reader = GeometryReader((proxy) => ((frame = proxy.frame({ in: "global" })), Color.red));
    layoutOf(reader.padding(10), { width: 100, height: 60 });
    assert.deepEqual(frame, { x: 10, y: 10, width: 80, height: 40 });
    assert.deepEqual(
      [frame.minX, frame.midX, frame.maxX, frame.minY, frame.midY, frame.maxY],
      [10, 50, 90, 10, 30, 50],
    );
  });

  it("keeps the edges in a snapshot, and up to date in state", () => {
    const model = observable({ rect: CGRect(square) });
    const old = snapshot(model.rect);
    model.rect.width = 200;
    assert.deepEqual([old.maxX, model.rect.maxX, model.rect.size], [110, 210, { width: 200, height: 60 }]);
  });

  it("insets, moves and tests a rectangle", () => {
    const rect = CGRect({ origin: CGPoint({ x: 10, y: 20 }), size: CGSize({ width: 100, height: 60 }) });
    assert.deepEqual(rect.insetBy({ dx: 5, dy: 10 }).offsetBy({ dx: 1, dy: 2 }), {
      x: 16,
      y: 32,
      width: 90,
      height: 40,
    });
    assert.deepEqual([rect.contains(rect.origin), rect.contains({ x: 110, y: 30 })], [true, false]);
    assert.deepEqual([rect.intersects({ ...square, x: 109 }), rect.intersects({ ...square, x: 110 })], [true, false]);
  });

  it("hands out a new zero each time", () => {
    CGSize.zero.width = 5;
    assert.deepEqual(CGSize.zero, { width: 0, height: 0 });
  });
});

describe("classes that extend a protocol", () => {
  it("lays views out with a subclass of Layout", () => {
    class Steps extends Layout {
      constructor(rise) {
        super();
        this.rise = rise;
      }
      sizeThatFits({ proposal }) {
        return proposal.replacingUnspecifiedDimensions({ by: { width: 1, height: 70 } });
      }
      placeSubviews({ in: bounds, subviews }) {
        subviews.forEach((subview, index) =>
          subview.place({ at: { x: bounds.midX, y: index * this.rise }, proposal: ProposedViewSize.unspecified }),
        );
      }
    }
    for (const layout of [new Steps(15), AnyLayout(new Steps(15))]) {
      const { size, frames } = layoutOf(layout(Color.red, Color.red.accessibilityIdentifier("b")), { width: 80 });
      assert.deepEqual(
        [size, frames.b],
        [
          { width: 80, height: 70 },
          { x: 40, y: 15, width: 10, height: 10 },
        ],
      );
    }
  });

  it("draws and sizes a subclass of Shape", () => {
    class Core extends Shape {
      #margin = 5;
      path({ in: rect }) {
        return Path(rect.insetBy({ dx: this.#margin, dy: this.#margin }));
      }
      sizeThatFits({ width }) {
        return { width, height: width / 2 };
      }
    }
    assert.deepEqual(new Core().inset({ by: 1 }).path({ in: square }).boundingRect, {
      x: 16,
      y: 26,
      width: 88,
      height: 48,
    });
    assert.deepEqual(layoutOf(new Core().fill("red"), { width: 80, height: 80 }).size, { width: 80, height: 40 });
  });

  it("names a subclass of Shape that has no path", () => {
    class Blank extends Shape {}
    assert.throws(() => new Blank().path(square), /Blank extends Shape, but has no path/);
  });
});
