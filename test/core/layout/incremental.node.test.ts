import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { ForEach, HStack, Spacer, VStack, ZStack } from "martlet";
import { changes, knobs, plans, viewOf } from "../../support/random-views.js";
import { Counter, openTree } from "../../support/tree.js";

const RUNS = Number(process.env.MARTLET_PROPERTY_RUNS ?? 300);
const proposals = fc.record({
  width: fc.constantFrom(undefined, 90, 320.5),
  height: fc.constantFrom(undefined, 70, 480),
});

function differences(got, want) {
  const lines = ({ size, frames }) => Object.entries({ size, ...frames }).map((entry) => JSON.stringify(entry));
  const [a, b] = [lines(got), lines(want)];
  const at = (a.length > b.length ? a : b).findIndex((_, index) => a[index] !== b[index]);
  return at < 0 ? [] : [`${a[at]} should be ${b[at]}`];
}

describe("incremental layout", () => {
  it("gives the frames of a fresh mount after any run of changes", () => {
    const property = fc.property(plans(), knobs, changes, proposals, (plan, start, frames, proposal) => {
      const open = (numbers) => openTree([...numbers], (state) => viewOf(plan, state), proposal);
      const live = open(start);
      for (const writes of frames) {
        live.change((state) => writes.forEach(([index, value]) => (state[index] = value)));
        assert.deepEqual(differences(live.layout, open(live.state).layout), []);
      }
      assert.deepEqual(live.errors, []);
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
  });

  it("measures a leaf a number of times that does not grow exponentially with its depth", () => {
    const levels = [
      (inner, leaf) => HStack(inner, leaf, Spacer()),
      (inner, leaf) => VStack(leaf, inner).padding(1),
      (inner, leaf) => ZStack(inner, leaf).frame({ maxWidth: Infinity }),
      (inner, leaf) => VStack(inner.layoutPriority(1), leaf).fixedSize({ vertical: true }),
    ];
    const property = fc.property(fc.array(fc.nat(levels.length - 1), { minLength: 2, maxLength: 5 }), (pattern) => {
      const countAt = (depth) => {
        const counter = new Counter();
        let tree = counter.leaf();
        for (let level = 0; level < depth; level++)
          tree = levels[pattern[level % pattern.length]](tree, new Counter().leaf());
        openTree({}, () => tree, { width: 4000, height: 3000 });
        return counter.count;
      };
      const [at5, at10, at20, at40] = [5, 10, 20, 40].map(countAt);
      assert.ok(at20 <= 8 * at10 && at40 <= 8 * at20, `${[at5, at10, at20, at40].join(", ")} measurements`);
    });
    fc.assert(property, { seed: 2, numRuns: 25 });
  });

  it("measures no sibling again when one of 1,000 rows changes", () => {
    const [changed, others] = [new Counter(), new Counter()];
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, height: 10 }));
    const tree = openTree({ rows }, (s) =>
      VStack(ForEach(s.rows, (row) => (row.id === 7 ? changed : others).leaf(50, row.height).padding(1))),
    );
    changed.count = others.count = 0;
    tree.change((s) => (s.rows[7].height = 30));
    assert.ok(changed.count > 0);
    assert.equal(others.count, 0);
    assert.equal(tree.layout.size.height, 1000 * 12 + 999 * 8 + 20);
  });
});
