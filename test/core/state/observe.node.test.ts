import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { isObserved, observe, rawOf, readElements, snapshot } from "martlet/core";
import { isCollected, watch } from "../../support/watch.js";

const makeRows = (count) => Array.from({ length: count }, (_, id) => ({ id, done: false }));

describe("an observed object", () => {
  it("has one proxy, and holds class instances and frozen objects as they are", () => {
    const raw = { inner: {}, date: new Date(), frozen: Object.freeze({ a: {} }), list: new (class extends Array {})() };
    const state = observe(raw);
    assert.equal(observe(raw), state);
    assert.equal(observe(state), state);
    assert.equal(state.inner, state.inner);
    assert.equal(rawOf(state), raw);
    assert.deepEqual([state, state.inner, raw].map(isObserved), [true, true, false]);
    for (const key of ["date", "frozen", "list"]) assert.equal(state[key], raw[key]);
  });

  it("updates only the readers of the property that changed", () => {
    const state = observe({ a: { n: 1 }, b: NaN });
    const [a, b, keys] = [watch(() => state.a.n), watch(() => state.b), watch(() => Object.keys(state))];
    state.a.n = 2;
    state.b = NaN;
    assert.deepEqual([a.value, a.runs, b.runs, keys.runs], [2, 2, 1, 1]);
    state.a = rawOf(state.a);
    assert.equal(a.runs, 2);
  });

  it("tells of added and deleted keys", () => {
    const state = observe({});
    const readers = [() => "x" in state, () => Object.hasOwn(state, "x"), () => Object.keys(state).length > 0].map(
      watch,
    );
    state.x = undefined;
    assert.deepEqual(
      readers.map((reader) => reader.value),
      [true, true, true],
    );
    delete state.x;
    assert.deepEqual(
      readers.map((reader) => reader.value),
      [false, false, false],
    );
  });

  it("tracks through its getters and setters", () => {
    const state = observe({
      n: 1,
      get double() {
        return this.n * 2;
      },
      set double(value) {
        this.n = value / 2;
      },
    });
    const double = watch(() => state.double);
    state.double = 8;
    assert.deepEqual([state.n, double.value], [4, 8]);
  });

  it("keeps tracking the keys in use after many others were read", () => {
    const state = observe({});
    const readers = Array.from({ length: 300 }, (_, key) => watch(() => state[key]));
    for (const reader of readers.slice(0, 100)) reader.stop();
    for (let key = 300; key < 1000; key++) watch(() => state[key]).stop();
    state[150] = "x";
    assert.deepEqual([readers[150].value, readers[151].runs], ["x", 1]);
  });

  it("can still be read once frozen", () => {
    const state = observe({ inner: { n: 1 }, list: [{ n: 2 }] });
    Object.freeze(state.list);
    Object.freeze(state);
    assert.deepEqual([state.inner.n, observe(state.list)[0].n], [1, 2]);
  });

  it("treats __proto__ as a name like any other", () => {
    const state = observe({});
    assert.equal(state["__proto__"], undefined);
    state["__proto__"] = { polluted: true };
    state["__proto__"].more = true;
    assert.deepEqual([state.polluted, {}.more, snapshot(state).polluted], [undefined, undefined, undefined]);
    assert.deepEqual(Object.keys(snapshot(state)), ["__proto__"]);
  });

  it("is collected with its proxy, and does not hold a stopped reader", async () => {
    const kept = observe({ rows: makeRows(2) });
    const references = (() => {
      const reader = watch(() => kept.rows[1].done);
      reader.stop();
      return [new WeakRef(reader.changes), new WeakRef(rawOf(kept.rows.pop()))];
    })();
    for (const reference of references) assert.ok(await isCollected(reference));
    assert.equal(kept.rows.length, 1);
  });
});

describe("an observed array", () => {
  it("re-runs one of 1,000 rows when one changes, and not the list", () => {
    const rows = observe(makeRows(1000));
    const list = watch(() => readElements(rows));
    const readers = list.value.map((row) => watch(() => row.done));
    rows[3].done = true;
    assert.deepEqual([list.runs, readers.filter((reader) => reader.runs > 1).length], [1, 1]);
  });

  it("costs one dependency to read whole", () => {
    const rows = observe(makeRows(10_000));
    for (const read of [() => readElements(rows), () => [...rows], () => rows.map(Boolean), () => rows.slice()]) {
      assert.equal(watch(read).dependencies, 1);
    }
    assert.deepEqual([isObserved(readElements(rows)), isObserved(readElements(rows)[0])], [false, true]);
    assert.deepEqual(readElements(new Set([1, 2])), [1, 2]);
  });

  it("hands out observed elements from every method", () => {
    const rows = observe(makeRows(3));
    const found = [
      rows.find(Boolean),
      rows.filter(Boolean)[0],
      rows.at(0),
      [...rows.entries()][0][1],
      rows.toReversed()[2],
    ];
    for (const row of [...found, rows.concat([])[0], rows.reduce((first) => first)]) assert.equal(row, rows[0]);
    assert.ok([rows.pop(), rows.splice(0, 1)[0], rows.shift()].every(isObserved));
  });

  it("finds an element by its proxy or its raw object, whichever it holds", () => {
    const raw = makeRows(2);
    const rows = observe(raw);
    for (const list of [rows, observe(rows.filter(Boolean))]) {
      for (const row of [raw[1], rows[1]]) {
        assert.deepEqual([list.indexOf(row), list.lastIndexOf(row), list.includes(row)], [1, 1, true]);
      }
      assert.equal(list.indexOf({ id: 1, done: false }), -1);
    }
  });

  it("is not depended on by whoever only mutates it", () => {
    const list = observe([3, 1]);
    const writer = watch(() => (list.push(2), list.sort(), list.splice(0, 1), list.reverse(), list.pop()));
    assert.equal(writer.dependencies, 0);
  });

  it("acts as a plain array does, and re-runs exactly the readers whose answer changed", () => {
    const item = fc.integer({ min: 0, max: 3 });
    const place = fc.integer({ min: -6, max: 6 });
    const call = (name, ...parameters) => fc.tuple(...parameters).map((values) => (list) => list[name](...values));
    const change = fc.oneof(
      call("push", item, item),
      call("unshift", item),
      call("pop"),
      call("shift"),
      call("sort"),
      call("reverse"),
      call("splice", place, place, item),
      call("splice", place),
      call("fill", item, place),
      call("copyWithin", place, place),
      fc.tuple(fc.nat(4), item).map(
        ([index, value]) =>
          (list) =>
            (list[Math.min(index, list.length)] = value),
      ),
      fc.nat(4).map((length) => (list) => (list.length = Math.min(length, list.length))),
    );
    const reads = [(list) => list.join(), (list) => list.length, ...[0, 1, 2, 5].map((index) => (list) => list[index])];
    fc.assert(
      fc.property(fc.array(item), fc.array(change), (initial, changes) => {
        const [plain, list] = [[...initial], observe([...initial])];
        const readers = reads.map((read) => watch(() => read(list)));
        for (const apply of changes) {
          const before = readers.map(({ value, runs }) => ({ value, runs }));
          assert.deepEqual(snapshot(apply(list)), apply(plain));
          for (const [index, reader] of readers.entries()) {
            assert.equal(reader.value, reads[index](plain));
            assert.equal(reader.runs - before[index].runs, reader.value === before[index].value ? 0 : 1);
          }
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("an observed Map or Set", () => {
  it("updates the readers of a key, of the keys and of the values separately", () => {
    const map = observe(new Map([["a", { n: 1 }]]));
    const readers = [() => map.get("a")?.n, () => map.has("b"), () => map.size, () => [...map.values()]].map(watch);
    const runs = () => readers.map((reader) => reader.runs);
    map.get("a").n = 2;
    assert.deepEqual(runs(), [2, 1, 1, 1]);
    map.set("a", { n: 3 });
    assert.deepEqual(runs(), [3, 1, 1, 2]);
    assert.equal(map.set("b", { n: 0 }), map);
    assert.deepEqual(runs(), [3, 2, 2, 3]);
    map.clear();
    assert.deepEqual(
      readers.map((reader) => reader.value),
      [undefined, false, 0, []],
    );
  });

  it("counts a proxy and its raw object as one member", () => {
    const rows = observe(makeRows(2));
    const set = observe(new Set([rows[0]]));
    const hasSecond = watch(() => set.has(rows[1]));
    set.add(rawOf(rows[0])).add(rawOf(rows[1])).add(rows[1]);
    assert.deepEqual([set.size, hasSecond.value, set instanceof Set], [2, true, true]);
    set.forEach((row) => assert.equal(row, rows[row.id]));
    assert.deepEqual([set.delete(rows[1]), hasSecond.value], [true, false]);
  });

  it("does not hold a key that was only asked about", async () => {
    const set = observe(new Set());
    const reference = new WeakRef({});
    const reader = watch(() => set.has(reference.deref()));
    assert.ok(await isCollected(reference));
    assert.equal(reader.value, false);
  });
});
