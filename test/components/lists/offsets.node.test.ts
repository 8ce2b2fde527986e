import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { moveOffsets, removeAtOffsets } from "martlet";

const after = (change, text, ...args) => {
  const array = [...text];
  change(array, ...args);
  return array.join("");
};

describe("offsets", () => {
  it("moves elements before the one that was at the destination", () => {
    const lower = [2, 4, 5, 6, 11, 12];
    assert.equal(after(moveOffsets, "ABcDefgHIJKlmNO", lower, 2), "ABcefglmDHIJKNO");
    assert.equal(after(moveOffsets, "ABcDefgHIJKlmNO", lower, 15), "ABDHIJKNOcefglm");
    assert.equal(after(moveOffsets, "abc", [1], 2), "abc");
  });

  it("removes offsets given in any order, each once", () => {
    assert.equal(after(removeAtOffsets, "abcdefg", [5, 0, 1, 5, 3]), "ceg");
  });

  it("refuses an offset out of range, and changes nothing", () => {
    const array = [1, 2];
    assert.throws(() => removeAtOffsets(array, [0, 2]), /offset 2 for 2 elements/);
    assert.throws(() => moveOffsets(array, [0], 3), /destination 3/);
    assert.deepEqual(array, [1, 2]);
  });
});
