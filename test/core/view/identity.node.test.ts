import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  $,
  App,
  Binding,
  Component,
  EmptyView,
  extendView,
  ForEach,
  Group,
  HStack,
  modifier,
  range,
  State,
  view,
  VStack,
  WindowGroup,
} from "martlet";
import { block, openTree, rect, warningsOf } from "../../support/tree.js";

/** A view that shows the serial number of its instance. */
function serials() {
  let made = 0;
  return view(
    class extends Component {
      @State accessor serial = ++made;
      get body() {
        return block(`${this.props.name ?? "s"}${this.serial}`);
      }
    },
  );
}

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

describe("ForEach", () => {
  it("moves rows with their state", () => {
    const Serial = serials();
    const tree = openTree({ rows: [{ id: "a" }, { id: "b" }] }, (s) =>
      VStack(ForEach(s.rows, (row) => Serial({ name: row.id }))),
    );
    tree.change((s) => (s.rows = [{ id: "c" }, { id: "b" }, { id: "a" }]));
    assert.deepEqual(tree.ids, ["c3", "b2", "a1"]);
  });

  it("builds only the row that changed, or that was added", () => {
    let built = 0;
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, width: 10 }));
    const tree = openTree({ rows }, (s) => VStack(ForEach(s.rows, (row) => (built++, block(`r${row.id}`, row.width)))));
    built = 0;
    tree.change((s) => (s.rows[500].width = 20));
    assert.equal(built, 1);
    tree.change((s) => s.rows.splice(3, 1, { id: -1, width: 1 }));
    assert.equal(built, 2);
  });

  it("takes ranges, sets, dates and id paths, and notices an edited id", () => {
    const Serial = serials();
    const tree = openTree({ people: [{ name: "x" }], tags: new Set(["t"]), day: 1 }, (s) =>
      VStack(
        ForEach(range(2, 4), (n) => block(`n${n}`)),
        ForEach(s.tags, (tag) => block(tag)),
        ForEach([new Date(0), new Date(s.day)], { id: "self" }, () => Serial({ name: "d" })),
        ForEach(s.people, { id: "name" }, () => Serial()),
      ),
    );
    tree.change((s) => (s.tags.add("u"), (s.people[0].name = "y")));
    assert.deepEqual(tree.ids, ["n2", "n3", "t", "u", "d1", "d2", "s4"]);
    tree.change((s) => (s.day = 2));
    assert.deepEqual(tree.ids.slice(4, 6), ["d1", "d5"]);
  });

  it("hands out bindings that follow their element", () => {
    const bindings = {};
    const Row = view(
      class extends Component {
        @Binding accessor width;
        get body() {
          bindings[this.props.name] = $(this).width;
          return block(this.props.name, this.width);
        }
      },
    );
    const rows = [
      { id: "a", width: 1 },
      { id: "b", width: 2 },
    ];
    const tree = openTree({ rows }, (s) =>
      VStack(ForEach($(s).rows, (row) => Row({ name: row.id.wrappedValue, width: row.width }))),
    );
    tree.change((s) => s.rows.shift());
    tree.change(() => ((bindings.a.wrappedValue = 50), (bindings.b.wrappedValue = 9)));
    assert.deepEqual(rows, [{ id: "b", width: 9 }]);
    assert.equal(tree.layout.frames.b.width, 9);
    assert.deepEqual(tree.errors, []);
  });

  it("draws every row of a duplicate id, warns once, and survives later edits", () => {
    const tree = openTree({ words: [] }, (s) =>
      VStack(
        { spacing: 0 },
        ForEach(s.words, (word) => block(word)),
      ),
    );
    const warnings = warningsOf(() => {
      for (let count = 1; count <= 3; count++) {
        tree.change((s) => s.words.push("again"));
        assert.equal(tree.layout.size.height, 10 * count);
      }
      tree.change((s) => s.words.splice(0, 1, "other"));
      tree.change((s) => s.words.pop());
      tree.change((s) => s.words.push("again", "again"));
    });
    assert.equal(tree.layout.size.height, 40);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /duplicate id: "again"/);
    assert.deepEqual(tree.errors, []);
  });
});
