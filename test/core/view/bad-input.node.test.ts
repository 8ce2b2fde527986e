import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  Color,
  Component,
  ForEach,
  GeometryReader,
  Grid,
  GridRow,
  HStack,
  Layout,
  range,
  State,
  view,
  VStack,
  ZStack,
} from "martlet";
import { block, openTree } from "../../support/tree.js";

const codes = (tree) => tree.errors.map(({ code }) => code);

describe("bad input", () => {
  it("reports a throwing body once with its path, keeps the rest running, and recovers", () => {
    const Fragile = view(({ n }) => {
      if (n % 4 === 1 || n % 4 === 2) throw new Error("broken");
      return block(`fragile${n}`);
    }, "Fragile");
    const tree = openTree({ n: 0 }, (s) => HStack(Fragile({ n: s.n }), block(`other${s.n}`)));
    tree.change((s) => s.n++);
    tree.change((s) => s.n++);
    assert.deepEqual(tree.ids, ["fragile0", "other2"]);
    assert.deepEqual(
      tree.errors.map(({ path, cause }) => [path, cause.message]),
      [["Root > HStack > Fragile", "broken"]],
    );
    tree.change((s) => s.n++);
    assert.deepEqual(tree.ids, ["fragile3", "other3"]);
    tree.change((s) => (s.n = 5));
    assert.equal(tree.errors.length, 2);
  });

  it("reports a thousand rows that fail alike once", () => {
    const tree = openTree({}, () => VStack(ForEach(range(0, 1000), () => assert.fail("no"))));
    assert.deepEqual(codes(tree), ["body-threw"]);
  });

  it("lets a write succeed and other views update when an action throws", () => {
    const Fragile = view(({ n }) => block(`a${n}`).onChange({ of: n }, () => assert.fail("no")), "Fragile");
    const tree = openTree({ n: 1, seen: 0 }, (s) =>
      HStack(
        Fragile({ n: s.n }),
        block(`b${s.seen}`).onChange({ of: s.n }, () => (s.seen = s.n)),
      ),
    );
    tree.change((s) => s.n++);
    assert.deepEqual([tree.state.n, tree.ids, codes(tree)], [2, ["a2", "b2"], ["action-threw"]]);
    assert.match(tree.errors[0].message, /Fragile/);
  });

  it("stops an update loop, names the view and the state, and works afterwards", () => {
    let self;
    const Spinner = view(
      class extends Component {
        @State accessor turns = 0;
        get body() {
          self = this;
          return block(`t${this.turns}`).onChange({ of: this.turns }, () => this.turns > 0 && this.turns++);
        }
      },
      "Spinner",
    );
    const tree = openTree({}, () => Spinner());
    tree.change(() => self.turns++);
    assert.deepEqual(codes(tree), ["update-loop"]);
    assert.match(tree.errors[0].message, /100 rounds: "turns"[^]*Root > Spinner/);
    assert.equal(tree.host.hasPendingFrame, false);
    tree.change(() => (self.turns = -1));
    assert.deepEqual(tree.ids, ["t-1"]);
  });

  it("names state that is written during a body", () => {
    const Writer = view(
      class extends Component {
        @State accessor count = 0;
        get body() {
          return block(`c${++this.count}`);
        }
      },
    );
    const tree = openTree({}, () => Writer());
    assert.deepEqual([tree.ids, codes(tree)], [["c1"], ["write-during-body"]]);
    assert.match(tree.errors[0].message, /"count"/);
  });

  it("ignores a NaN or negative size, each with its own message", () => {
    const tree = openTree({}, () => VStack(block("a").frame({ width: NaN }), block("b").frame({ height: -5 })));
    assert.deepEqual(codes(tree), ["invalid-size", "negative-size"]);
    assert.match(tree.errors[0].message, /width is NaN/);
    assert.match(tree.errors[1].message, /height is -5/);
    assert.deepEqual(tree.layout.size, { width: 10, height: 28 });
  });

  it("says what to do with content that is no view, an unknown case and data that is no collection", () => {
    const Unknown = view(() => HStack({ alignment: "leading" }));
    const tree = openTree({}, () => VStack("text", Unknown, Unknown(), ForEach(3, block), block("rest")));
    assert.deepEqual(codes(tree), ["not-a-view", "not-a-view", "unknown-case", "not-a-collection"]);
    assert.deepEqual(tree.ids, ["rest"]);
  });

  const Single = Layout({
    sizeThatFits: ({ proposal, subviews }) => subviews[0]?.sizeThatFits(proposal) ?? { width: 0, height: 0 },
    placeSubviews: ({ in: at, proposal, subviews }) => subviews[0]?.place({ at, proposal }),
  });
  const Through = view(({ inner }) => inner());
  const nestings = {
    stacks: (inner) => VStack(inner),
    "padded stacks": (inner) => HStack(inner, block("x")).padding(0),
    layers: (inner) => ZStack(inner),
    frames: (inner) => inner.frame({ maxWidth: Infinity }),
    views: (inner) => Through({ inner: () => inner }),
    overlays: (inner) => Color.red.overlay(inner),
    grids: (inner) => Grid(GridRow(inner)),
    "custom layouts": (inner) => Single(inner),
    "geometry readers": (inner) => GeometryReader(() => inner),
  };
  for (const [name, nest] of Object.entries(nestings)) {
    const nested = (levels) =>
      range(0, levels)
        .map(() => nest)
        .reduce((inner, wrap) => wrap(inner), block("leaf"));

    it(`nests 500 ${name}, and reports 20,000 without overflowing the stack`, () => {
      const tree = openTree({}, () => nested(500));
      assert.deepEqual([codes(tree), "leaf" in tree.layout.frames], [[], true]);
      const deep = openTree({}, () => nested(20_000));
      assert.deepEqual([...new Set(codes(deep))], ["too-deep"]);
      deep.host.close();
    });
  }

  it("nests 500 views that each have a stack and modifiers, and reports one that contains itself", () => {
    const Level = view(({ left }) => VStack(left > 0 ? Level({ left: left - 1 }) : block("leaf")).padding(0));
    assert.deepEqual(openTree({}, () => Level({ left: 500 })).ids, ["leaf"]);
    assert.deepEqual(codes(openTree({}, () => Level({ left: Infinity }))), ["too-deep"]);
  });
});
