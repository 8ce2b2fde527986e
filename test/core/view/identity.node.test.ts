import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  App,
  Component,
  EmptyView,
  extendView,
  ForEach,
  Group,
  HStack,
  modifier,
  State,
  view,
  VStack,
  WindowGroup,
} from "martlet";
import { block, openTree, rect } from "../../support/tree.js";
import { serials } from "./serials.js";

describe("identity", () => {
  it("keeps an instance while its slot and type stay, whatever comes and goes before it", () => {
    const Serial = serials();
    const tree = openTree({ shows: false, extra: [] }, (s) =>
      VStack(
        s.shows && block("a"),
        s.extra.map((id) => block(id)),
        Serial(),
      ),
    );
    tree.change((s) => Object.assign(s, { shows: true, extra: ["b", "c"] }));
    assert.deepEqual(tree.ids, ["a", "b", "c", "s1"]);
  });

  it("starts afresh after a removal, a change of id or a change of container", () => {
    const Serial = serials();
    const tree = openTree({ shows: true, id: 1, isRow: true }, (s) =>
      (s.isRow ? HStack : VStack)(s.shows && Serial().id({ of: s.id })),
    );
    tree.change((s) => (s.shows = false));
    tree.change((s) => (s.shows = true));
    assert.deepEqual(tree.ids, ["s2"]);
    tree.change((s) => (s.id = 2));
    assert.deepEqual(tree.ids, ["s3"]);
    tree.change((s) => (s.isRow = false));
    assert.deepEqual(tree.ids, ["s4"]);
  });

  it("skips a child whose inputs are equal, and gives the others current props", () => {
    const runs = [];
    const Child = view(({ name, size }) => (runs.push(name), block(name, size.width)));
    const tree = openTree({ width: 10 }, (s) =>
      HStack(Child({ name: "a", size: { width: 5 } }), Child({ name: "b", size: { width: s.width } })),
    );
    tree.change((s) => (s.width = 30));
    assert.deepEqual(runs, ["a", "b", "b"]);
    assert.equal(tree.layout.frames.b.width, 30);
  });

  it("offers props to field initializers, and leaves modifier names free for fields", () => {
    const Child = view(
      class extends Component {
        @State accessor frame = this.props.start;
        id = "mine";
        get body() {
          return block(this.id, this.frame);
        }
      },
    );
    const tree = openTree({ start: 7 }, (s) => Child({ start: s.start }).padding(0));
    tree.change((s) => (s.start = 9));
    assert.equal(tree.layout.frames.mine.width, 7);
  });

  it("applies a modifier to each member of a group, a ForEach or a body", () => {
    const Pair = view(() => Group(block("c"), EmptyView(), block("d")));
    const tree = openTree({ ids: ["a"] }, (s) =>
      HStack({ spacing: 0 }, ForEach(s.ids, (id) => block(id)).padding(1), Pair().padding(2)),
    );
    tree.change((s) => s.ids.unshift("b"));
    assert.deepEqual(
      Object.values(tree.layout.frames).map(({ x }) => x),
      [1, 13, 26, 40],
    );
    tree.change((s) => (s.ids.length = 0));
    assert.equal(tree.layout.size.width, 28);
  });

  it("keeps the state in a view's background when its body turns into another view", () => {
    const Serial = serials();
    const Switch = view(({ isRow }) => (isRow ? HStack(block("a")) : VStack(block("b"))));
    const tree = openTree({ isRow: true }, (s) => Switch({ isRow: s.isRow }).background(Serial()));
    tree.change((s) => (s.isRow = false));
    assert.deepEqual(tree.ids, ["s1", "b"]);
  });

  it("runs an app with state of its own", () => {
    const Notes = view(
      class extends App {
        @State accessor name = "notes";
        get body() {
          return WindowGroup(() => block(this.name));
        }
      },
    );
    assert.deepEqual(openTree({}, () => Notes()).ids, ["notes"]);
    assert.deepEqual(openTree({}, () => App(WindowGroup("Title", block("a")))).ids, ["a"]);
  });

  it("applies custom modifiers and chain methods", () => {
    const Inset = modifier((content, { by = 1 }) => content.padding(by));
    const Stateful = modifier(
      class extends Component {
        @State accessor by = 100;
        get body() {
          return this.props.content.padding(this.by);
        }
      },
    );
    extendView({
      inset(by) {
        return this.modifier(Inset({ by }));
      },
    });
    const tree = openTree({}, () =>
      block("a").modifier(Inset).modifier(Inset, { by: 2 }).inset(4).modifier(Stateful()),
    );
    assert.deepEqual(rect(tree.layout.frames.a), [107, 107, 10, 10]);
  });
});
