import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { ForEach, PreferenceKey, VStack } from "martlet";
import { block, openTree } from "../../support/tree.js";

describe("preferences", () => {
  const Names = PreferenceKey({ defaultValue: [], reduce: (value, nextValue) => [...value, ...nextValue()] });

  it("combine in the order of their views, and follow insertion, moves and removal", () => {
    const seen = [];
    const tree = openTree({ ids: ["a"], other: 0 }, (s) =>
      VStack(ForEach(s.ids, (id) => block(id, s.other).preference({ key: Names, value: [id] }))).onPreferenceChange(
        Names,
        (names) => seen.push(names.join("")),
      ),
    );
    tree.change((s) => s.ids.push("b"));
    tree.change((s) => s.other++);
    tree.change((s) => s.ids.reverse());
    tree.change((s) => (s.ids.length = 0));
    assert.deepEqual(seen, ["a", "ab", "ba", ""]);
  });

  it("are replaced by an outer value, or transformed", () => {
    let seen;
    const inner = block("a").preference({ key: Names, value: ["inner"] });
    openTree({}, () =>
      VStack(
        inner.preference({ key: Names, value: ["outer"] }),
        inner.transformPreference(Names, (names) => [...names, "more"]),
      ).onPreferenceChange(Names, (names) => (seen = names)),
    );
    assert.deepEqual(seen, ["outer", "inner", "more"]);
  });
});
