import assert from "node:assert/strict";
import { it } from "node:test";
import { KeyPathComparator, sortedUsing } from "martlet";

const sorted = (values, order?) => sortedUsing(values, [KeyPathComparator((value) => value, { order })]);

it("sortedUsing orders text as people do, numbers and dates by value, and missing values first", () => {
  assert.deepEqual(sorted(["File 10", "file 2", "Émile", "zebra"]), ["Émile", "file 2", "File 10", "zebra"]);
  assert.deepEqual(sorted([10, null, 9]), [null, 9, 10]);
  assert.deepEqual(sorted([new Date(1), new Date(2)], "reverse"), [new Date(2), new Date(1)]);
});
