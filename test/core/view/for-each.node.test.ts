import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { $, Binding, Component, ForEach, range, view, VStack } from "martlet";
import { block, openTree, warningsOf } from "../../support/tree.js";
import { serials } from "./serials.js";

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
