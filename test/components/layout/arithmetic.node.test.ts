import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  Color,
  Divider,
  HorizontalAlignment,
  HStack,
  Spacer,
  VerticalAlignment,
  ViewThatFits,
  VStack,
  ZStack,
} from "martlet";
import { layoutOf } from "martlet/testing";
import { block, openTree, rect } from "../../support/tree.js";
import { fill } from "../../support/views.js";

const sizeOf = (view, proposal?) => Object.values(layoutOf(view, proposal).size);
const framesOf = (view, proposal?) => Object.values(layoutOf(view, proposal).frames).map(rect);
const widthsOf = (view, width) => framesOf(view, { width, height: 10 }).map((frame) => frame[2]);

describe("stacks", () => {
  it("serve the least flexible child first", () => {
    const capped = Color.red.frame({ maxWidth: 12 }).accessibilityIdentifier("capped");
    assert.deepEqual(widthsOf(HStack({ spacing: 4 }, fill("a"), capped, fill("b")), 120), [50, 12, 50]);
  });

  it("hold back only the minimums of lower priorities", () => {
    const low = Color.red.frame({ minWidth: 35 }).accessibilityIdentifier("low");
    assert.deepEqual(widthsOf(HStack({ spacing: 0 }, low, fill("high").layoutPriority(2)), 120), [35, 85]);
  });

  it("forget a priority under padding, and keep it under a background", () => {
    const row = (first) => widthsOf(HStack({ spacing: 0 }, first, fill("b")), 60);
    assert.deepEqual(row(fill("a").layoutPriority(1).padding(0)), [30, 30]);
    assert.deepEqual(row(fill("a").layoutPriority(1).background(Color.blue)), [60, 0]);
  });

  it("put 8 between views and nothing beside a spacer", () => {
    assert.deepEqual(sizeOf(HStack(block("a"), block("b"), Spacer({ minLength: 3 }), block("c"))), [41, 10]);
  });

  it("give columns equal heights when their own height is fixed", () => {
    const short = block("inner", 10, 6).frame({ maxHeight: Infinity }).accessibilityIdentifier("short");
    const { frames } = layoutOf(HStack(short, block("tall", 10, 44)).fixedSize(), { width: 300, height: 300 });
    assert.equal(frames.short.height, 44);
  });

  it("turn a divider upright in a row only", () => {
    const divider = Divider().accessibilityIdentifier("d").padding(0);
    assert.deepEqual(framesOf(HStack(divider), { width: 30, height: 20 }), [[0, 0, 1, 20]]);
    assert.deepEqual(framesOf(HStack(ZStack(divider)), { width: 30, height: 20 }), [[0, 0, 30, 1]]);
  });

  it("size a ZStack by its children of the highest priority", () => {
    const layers = ZStack(fill("back"), block("front", 24, 12).layoutPriority(1));
    assert.deepEqual(framesOf(layers, { width: 99, height: 99 })[0], [0, 0, 24, 12]);
  });
});

describe("guides", () => {
  it("widen a stack", () => {
    const shifted = block("b").alignmentGuide("leading", (d) => d.trailing);
    assert.deepEqual(framesOf(VStack({ alignment: "leading", spacing: 0 }, block("a"), shifted)), [
      [10, 0, 10, 10],
      [0, 10, 10, 10],
    ]);
  });

  it("reach through containers when they are custom, and not when they are edges", () => {
    const Shelf = VerticalAlignment({ defaultValue: (d) => d.at(VerticalAlignment.center) });
    const row = (alignment) =>
      HStack(
        { alignment },
        block("a"),
        VStack(
          { spacing: 0 },
          block("b", 10, 30),
          block("c").alignmentGuide(alignment, () => 2),
        ).padding(1),
      );
    assert.equal(layoutOf(row(Shelf)).frames.a.y, 1 + 30 + 2 - 5);
    assert.equal(layoutOf(row("top")).frames.a.y, 0);
  });

  it("follow state that only their closure reads", () => {
    const tree = openTree({ by: 0 }, (s) =>
      VStack(
        block("a"),
        block("b").alignmentGuide(HorizontalAlignment.center, () => s.by),
      ),
    );
    tree.change((s) => (s.by = 25));
    assert.equal(tree.layout.frames.a.x, 20);
  });
});

describe("frames", () => {
  const wide = block("a", 70, 10);
  const cases = [
    ["a most alone never goes below the child", { maxWidth: Infinity }, 40, 70],
    ["a least and a most follow the proposal", { minWidth: 0, maxWidth: Infinity }, 40, 40],
    ["a least alone does not grow", { minWidth: 20 }, 300, 70],
    ["an ideal answers no proposal", { idealWidth: 33 }, undefined, 33],
    ["a most clamps the child's ideal", { maxWidth: 55 }, undefined, 55],
    ["a most below the least is raised", { minWidth: 90, maxWidth: 80 }, 300, 90],
  ];
  for (const [title, frame, width, expected] of cases) {
    it(title, () => assert.equal(sizeOf(wide.frame(frame), { width })[0], expected));
  }

  it("align a child without clipping it", () => {
    assert.deepEqual(framesOf(wide.frame({ width: 30, height: 30, alignment: "bottomTrailing" })), [[-40, 20, 70, 10]]);
  });
});

describe("other modifiers", () => {
  it("reshape the proposal to a ratio", () => {
    const room = { width: 90, height: 90 };
    assert.deepEqual(sizeOf(Color.red.aspectRatio(3, { contentMode: "fit" }), room), [90, 30]);
    assert.deepEqual(sizeOf(Color.red.aspectRatio({ width: 3, height: 1 }, { contentMode: "fill" }), room), [270, 90]);
    assert.deepEqual(sizeOf(Color.red.scaledToFit(), { height: 25 }), [25, 25]);
    assert.deepEqual(sizeOf(Color.red.scaledToFill(), { width: 5, height: 25 }), [25, 25]);
  });

  it("move a view without moving its neighbours", () => {
    const row = HStack(
      { spacing: 0 },
      block("a").offset({ x: 3, y: 4 }),
      block("b").hidden(),
      block("c").position({ x: 0, y: 0 }),
    );
    assert.deepEqual(framesOf(row), [
      [3, 4, 10, 10],
      [10, 0, 10, 10],
      [15, -5, 10, 10],
    ]);
  });

  it("mirror right to left, except inside a subtree that is left to right", () => {
    const pair = HStack({ spacing: 0 }, block("b"), block("c")).environment("layoutDirection", "leftToRight");
    const row = HStack({ spacing: 0 }, block("a").padding("leading", 5), pair).environment(
      "layoutDirection",
      "rightToLeft",
    );
    assert.deepEqual(
      framesOf(row).map(([x]) => x),
      [20, 0, 10],
    );
  });
});

describe("safe areas", () => {
  const room = { width: 100, height: 100 };
  const withBar = (content) => content.safeAreaInset({ edge: "bottom" }, block("bar", 40, 22));

  it("take a bar and its spacing from the content", () => {
    assert.deepEqual(framesOf(withBar(fill("a")), room), [
      [0, 0, 100, 70],
      [30, 78, 40, 22],
    ]);
  });

  it("are ignored only on the sides that a view meets and names", () => {
    const heightOf = (content) => layoutOf(withBar(content), room).frames.a.height;
    assert.equal(heightOf(fill("a").ignoresSafeArea()), 100);
    assert.equal(heightOf(fill("a").ignoresSafeArea({ edges: "top" })), 70);
    assert.equal(heightOf(fill("a").ignoresSafeArea("keyboard")), 70);
    assert.equal(heightOf(fill("a").ignoresSafeArea().padding(5)), 60);
  });

  it("add up", () => {
    assert.deepEqual(framesOf(withBar(fill("a").ignoresSafeArea().safeAreaPadding(6)), room)[0], [0, 0, 100, 100]);
  });
});

describe("ViewThatFits", () => {
  it("shows the first that fits, and lets only that one appear", () => {
    const log = [];
    const option = (id, width) =>
      block(id, width)
        .onAppear(() => log.push(`+${id}`))
        .onDisappear(() => log.push(`-${id}`))
        .padding(0);
    const tree = openTree({ width: 50 }, (s) =>
      ViewThatFits(option("wide", 51), option("narrow", 20)).frame({ width: s.width }),
    );
    assert.deepEqual(tree.ids, ["narrow"]);
    tree.change((s) => s.width++);
    assert.deepEqual(tree.ids, ["wide"]);
    assert.deepEqual(log, ["+narrow", "+wide", "-narrow"]);
  });
});
