import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { applyUpdate, Doc, encodeStateAsUpdate } from "yjs";
import { patchList } from "../../packages/data/store/list-patch.js";

describe("writing a list", () => {
  const listOf = (elements) => {
    const list = new Doc().getArray();
    list.push(elements);
    return list;
  };

  it("gives the wanted elements, whatever was there", () => {
    const elements = fc.array(fc.constantFrom(1, 2, 3, "1", null, { date: 1 }, NaN));
    fc.assert(
      fc.property(elements, elements, (before, after) => {
        const list = listOf(before);
        patchList(list, after);
        assert.deepEqual(list.toArray(), after);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("leaves the elements that stay alone, so that edits from two devices merge", () => {
    const here = listOf(["a", "b", "c", "d"]);
    const there = new Doc();
    applyUpdate(there, encodeStateAsUpdate(here.doc));
    patchList(here, ["b", "c", "d", "e"]);
    patchList(there.getArray(), ["d", "a", "b"]);
    applyUpdate(here.doc, encodeStateAsUpdate(there));
    assert.deepEqual(here.toArray(), ["d", "b", "e"]);
  });
});
