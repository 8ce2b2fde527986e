import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { AnyLayout, Component, HStackLayout, Layout, LayoutValueKey, Spacer, State, view, VStackLayout } from "martlet";
import { layoutOf } from "martlet/testing";
import { block, openTree, rect } from "../../support/tree.js";

const Drop = LayoutValueKey({ defaultValue: 0 });

/** A row whose views hang as low as they ask. */
const hanging = (overrides = {}) =>
  Layout({
    makeCache: ({ subviews }) => subviews.map((subview) => subview.sizeThatFits("unspecified").width),
    sizeThatFits: ({ cache }) => ({ width: cache.reduce((a, b) => a + b, 0), height: 50 }),
    placeSubviews({ in: bounds, subviews, cache }) {
      let x = bounds.x;
      subviews.forEach((subview, index) =>
        subview.place({ at: { x: (x += cache[index]), y: subview.value(Drop) }, anchor: "topTrailing" }),
      );
    },
    ...overrides,
  });

describe("Layout", () => {
  it("places by anchor, reads layout values through modifiers, and makes its cache again when a child changes", () => {
    const Hanging = hanging();
    const tree = openTree({ width: 10, drop: 5 }, (s) =>
      Hanging(block("a", s.width), block("b").layoutValue({ key: Drop, value: s.drop }).padding(0)),
    );
    tree.change((s) => Object.assign(s, { width: 30, drop: 7 }));
    assert.deepEqual(rect(tree.layout.frames.b), [30, 7, 10, 10]);
  });

  it("is mirrored right to left, and centres what it leaves out", () => {
    assert.equal(
      layoutOf(hanging()(block("a"), block("b")).environment("layoutDirection", "rightToLeft")).frames.a.x,
      10,
    );
    assert.deepEqual(rect(layoutOf(hanging({ placeSubviews() {} })(block("a"), block("b"))).frames.b), [5, 20, 10, 10]);
  });

  it("tells spacing, priority and guides", () => {
    let seen;
    const placeSubviews = ({ subviews: [a, b, c] }) => {
      const along = "horizontal";
      seen = [
        a.spacing.distance({ to: b.spacing, along }),
        b.spacing.distance({ to: c.spacing, along }),
        c.priority,
        a.dimensions({ in: "zero" }).top,
      ];
    };
    layoutOf(
      hanging({ placeSubviews })(
        block("a").alignmentGuide("top", () => 3),
        block("b"),
        Spacer(),
      ),
    );
    assert.deepEqual(seen, [8, 0, -Infinity, 3]);
  });

  it("follows state that only its methods read", () => {
    const tree = openTree({ height: 1 }, (s) => hanging({ sizeThatFits: () => ({ width: 1, height: s.height }) })());
    tree.change((s) => (s.height = 9));
    assert.equal(tree.layout.size.height, 9);
  });

  it("may change the size that a subview answered with, and no other view notices", () => {
    const Roomy = Layout({
      sizeThatFits: ({ subviews }) => Object.assign(subviews[0].sizeThatFits("unspecified"), { width: 99 }),
      placeSubviews: ({ subviews }) => subviews[0].place({ at: { x: 0, y: 0 } }),
    });
    const { size, frames } = layoutOf(VStackLayout()(block("a"), Roomy(block("b"))));
    assert.deepEqual([size.width, frames.a.width, frames.b.width], [99, 10, 10]);
  });

  it("can hand its subviews to a built-in layout", () => {
    const column = VStackLayout({ spacing: 2 });
    const Delegate = Layout({
      sizeThatFits: (context) => column.sizeThatFits(context),
      placeSubviews: (context) => column.placeSubviews(context),
    });
    assert.equal(layoutOf(Delegate(block("a"), block("b"))).frames.b.y, 12);
  });

  it("is contained when it throws or answers NaN", () => {
    const codesFor = (sizeThatFits) =>
      openTree({}, () => hanging({ sizeThatFits })(block("a"))).errors.map(({ code }) => code);
    assert.deepEqual(
      codesFor(() => assert.fail("no")),
      ["layout-threw"],
    );
    assert.deepEqual(
      codesFor(() => ({ width: NaN, height: 1 })),
      ["invalid-size"],
    );
  });

  it("keeps its children's state under AnyLayout", () => {
    let made = 0;
    const Child = view(
      class extends Component {
        @State accessor serial = ++made;
        get body() {
          return block(`s${this.serial}`);
        }
      },
    );
    const layouts = [HStackLayout({ spacing: 0 }), VStackLayout({ spacing: 0 }), hanging()];
    const tree = openTree({ index: 0 }, (s) => AnyLayout(layouts[s.index])(Child(), Child()));
    tree.change((s) => s.index++);
    assert.deepEqual(rect(tree.layout.frames.s2), [0, 10, 10, 10]);
    tree.change((s) => s.index++);
    assert.deepEqual(rect(tree.layout.frames.s2), [10, 0, 10, 10]);
  });
});
