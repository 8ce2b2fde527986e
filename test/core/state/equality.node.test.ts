import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { $, Binding, equalValues, isObserved, observe, sameInput, snapshot, ValueType } from "martlet/core";
import { watch } from "../../support/watch.js";

class Tone extends ValueType {
  constructor(level) {
    super();
    this.level = level;
  }
}
class Shade extends Tone {}

function cycle(name) {
  const node = { name };
  node.left = node.right = node;
  return node;
}

describe("sameInput", () => {
  it("compares plain data, Dates and value types by structure", () => {
    const make = (n) => ({ a: [NaN, { n }], when: new Date(1), tone: new Tone(1) });
    assert.ok(sameInput(make(1), make(1)));
    const unequal = [
      [make(1), make(2)],
      [new Date(1), new Date(2)],
      [new Tone(1), new Shade(1)],
      [{ a: undefined }, { b: undefined }],
      [{ a: 1 }, { a: 1, b: 2 }],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [[1], [1, 2]],
      [[], {}],
      [0, -0],
      [null, {}],
    ];
    for (const [a, b] of unequal) assert.deepEqual([sameInput(a, b), sameInput(b, a)], [false, false]);
  });

  it("compares observed data, functions and other instances by identity", () => {
    for (const make of [() => observe({}), () => observe([]), () => () => 1, () => new Map(), () => new (class {})()]) {
      const value = make();
      assert.deepEqual([sameInput({ value }, { value }), sameInput({ value }, { value: make() })], [true, false]);
    }
  });

  it("compares bindings by root and path, and constants by value", () => {
    const [a, b] = [observe({ x: { y: 1, z: 1 } }), observe({ x: { y: 1 } })];
    assert.ok(sameInput({ value: $(a).x.y }, { value: $(a).x.y }));
    assert.ok(sameInput(Binding.constant([1]), Binding.constant([1])));
    assert.ok(!sameInput($(a).x.y, $(a).x.z));
    assert.ok(!sameInput($(a).x.y, $(b).x.y));
    assert.ok(!sameInput(Binding.constant(1), Binding.constant(2)));
    assert.ok(!sameInput(Binding({ get: () => 1, set() {} }), Binding({ get: () => 1, set() {} })));
  });

  it("answers false for cycles, and records no dependency", () => {
    assert.equal(sameInput(cycle("a"), cycle("a")), false);
    const state = observe({ n: 1 });
    const comparison = watch(() =>
      sameInput(
        {
          get n() {
            return state.n;
          },
        },
        { n: 1 },
      ),
    );
    assert.deepEqual([comparison.value, comparison.dependencies], [true, 0]);
  });
});

describe("snapshot and equalValues", () => {
  const make = () =>
    observe({ list: [{ n: 1 }], map: new Map([["k", { n: 1 }]]), set: new Set([{ n: 1 }, 2]), date: new Date(5) });

  it("make a plain copy that equals the state until any part of it changes", () => {
    const changes = [
      (state) => state.list[0].n++,
      (state) => state.list.push({ n: 1 }),
      (state) => state.map.get("k").n++,
      (state) => [...state.set][0].n++,
      (state) => (state.set.delete(2), state.set.add(3)),
      (state) => (state.date = new Date(6)),
      (state) => (state.extra = undefined),
    ];
    for (const change of changes) {
      const state = make();
      const copy = watch(() => snapshot(state));
      const old = copy.value;
      assert.ok(equalValues(old, state));
      assert.deepEqual(structuredClone(old), old);
      change(state);
      assert.deepEqual([equalValues(old, state), equalValues(state, old), copy.runs], [false, false, 2]);
    }
  });

  it("ignore the order of keys and members", () => {
    assert.ok(equalValues({ a: 1, b: new Set([1, 2]) }, { b: new Set([2, 1]), a: 1 }));
  });

  it("share value types and other instances", () => {
    const [tone, url] = [new Tone(1), new URL("https://example.com")];
    const copy = snapshot(observe({ tone, url }));
    assert.ok(copy.tone === tone && copy.url === url && !isObserved(copy));
    assert.deepEqual([equalValues(tone, new Tone(1)), equalValues(url, new URL(url))], [true, false]);
  });

  it("cope with cycles and with very long chains", () => {
    const copy = snapshot(observe(cycle("a")));
    assert.equal(copy.left, copy);
    assert.deepEqual([equalValues(copy, cycle("a")), equalValues(copy, cycle("b"))], [true, false]);
    let chain = {};
    for (let length = 0; length < 30_000; length++) chain = { chain };
    assert.ok(equalValues(snapshot(chain), chain));
  });
});
