import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Color, CoordinateSpace, GeometryReader, HStack, PreferenceKey, VStack } from "martlet";
import { layoutOf } from "martlet/testing";
import { block, openTree, rect } from "../../support/tree.js";

describe("GeometryReader", () => {
  it("takes the proposal, 10 where there is none, and puts its content top leading", () => {
    const reader = GeometryReader(({ size }) => block("a", size.width / 4, size.height / 2));
    assert.deepEqual(rect(layoutOf(reader, { width: 90 }).frames.a), [0, 0, 22.5, 5]);
  });

  it("builds again only when what it read has changed", () => {
    const seen = [];
    const reader = GeometryReader((proxy) => void seen.push(proxy.size.width));
    const tree = openTree({ width: 50, gap: 0 }, (s) => reader.frame({ width: s.width, height: 9 }).padding(s.gap));
    tree.change((s) => (s.gap = 9));
    tree.change((s) => (s.width = 60));
    assert.deepEqual(seen, [50, 60]);
  });

  it("measures from itself, a named ancestor or the window, offsets included", () => {
    let seen;
    const board = CoordinateSpace.named("board");
    const reader = GeometryReader((proxy) => {
      seen = [
        ...["local", board, "global"].map((space) => proxy.frame({ in: space }).x),
        proxy.bounds({ of: board }).x,
      ];
    });
    const tree = openTree({ x: 0 }, (s) =>
      reader.offset({ x: s.x }).padding(3).coordinateSpace({ name: "board" }).padding(20),
    );
    assert.deepEqual(seen, [0, 3, 23, -3]);
    tree.change((s) => (s.x = 100));
    assert.deepEqual(seen, [0, 103, 123, -103]);
  });

  it("reads the safe area, and reports a space that nobody named", () => {
    let insets;
    const reader = GeometryReader(
      (proxy) => void ((insets = proxy.safeAreaInsets), proxy.frame({ in: { named: "typo" } })),
    );
    const tree = openTree({}, () => reader.safeAreaPadding("top", 12));
    assert.deepEqual(insets, { top: 12, leading: 0, bottom: 0, trailing: 0 });
    assert.deepEqual(
      tree.errors.map(({ code }) => code),
      ["unknown-coordinate-space"],
    );
  });
});

describe("onGeometryChange", () => {
  it("runs at first and on each change, in time for the same frame", () => {
    const seen = [];
    const tree = openTree({ width: 30, copy: 0 }, (s) =>
      VStack(
        block("a", s.width).onGeometryChange(
          { of: (proxy) => proxy.size.width },
          (old, now) => (seen.push([old, now]), (s.copy = now)),
        ),
        block("b", s.copy),
      ),
    );
    tree.change((s) => (s.width = 45));
    assert.deepEqual(seen, [
      [30, 30],
      [30, 45],
    ]);
    assert.equal(tree.layout.frames.b.width, 45);
  });
});

describe("containerRelativeFrame", () => {
  it("takes columns of the window, whatever its parent offers", () => {
    const cell = Color.red.accessibilityIdentifier("a");
    const widthOf = (view) => layoutOf(view.frame({ width: 5 }), { width: 110, height: 40 }).frames.a.width;
    assert.equal(widthOf(cell.containerRelativeFrame("horizontal")), 110);
    assert.equal(widthOf(cell.containerRelativeFrame("horizontal", { count: 4, span: 2, spacing: 10 })), 50);
    assert.equal(widthOf(cell.containerRelativeFrame(["horizontal", "vertical"], (length) => length / 2)), 55);
  });
});

describe("anchors", () => {
  it("let an overlay follow a view inside", () => {
    const Chosen = PreferenceKey({ defaultValue: undefined });
    const tree = openTree({ before: 10 }, (s) =>
      HStack(
        { spacing: 0 },
        block("a", s.before),
        block("b", 16).anchorPreference({ key: Chosen, value: "bounds" }, (anchor) => anchor),
      ).overlayPreferenceValue(Chosen, (anchor) =>
        GeometryReader((proxy) => block("mark", proxy.at(anchor).width, 2).offset({ x: proxy.at(anchor).x })),
      ),
    );
    tree.change((s) => (s.before = 33));
    assert.deepEqual(rect(tree.layout.frames.mark), [33, 0, 16, 2]);
  });
});
