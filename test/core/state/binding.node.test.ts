import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  $,
  Binding,
  elementBinding,
  interceptWrites,
  isBinding,
  observe,
  publisher,
  sameInput,
  snapshot,
} from "martlet/core";
import { watch } from "../../support/watch.js";

describe("a binding", () => {
  it("reads and writes a path, and reads nothing until asked", () => {
    const state = observe({ user: { name: "Ada" } });
    const made = watch(() => $(state).user.name);
    const name = watch(() => made.value.wrappedValue);
    state.user = { name: "Bo" };
    assert.deepEqual([made.runs, name.value], [1, "Bo"]);
    made.value.wrappedValue = "Cy";
    assert.deepEqual([state.user.name, name.value], ["Cy", "Cy"]);
    assert.deepEqual([made.value, { wrappedValue: 1 }, null].map(isBinding), [true, false, false]);
  });

  it("leaves every name to the model", () => {
    for (const key of ["parent", "key", "read", "constructor", "name", "length", "animation", "__proto__"]) {
      const state = observe({ model: {} });
      $(state).model[key].wrappedValue = 1;
      assert.deepEqual(Object.entries(state.model), [[key, 1]]);
    }
  });

  it("cannot write to a prototype, or through a missing value", (t) => {
    const warn = t.mock.method(console, "warn", () => {});
    $({})["__proto__"].polluted.wrappedValue = 1;
    $({}).constructor.prototype.tainted.wrappedValue = 1;
    assert.deepEqual([{}.polluted, {}.tainted, warn.mock.callCount()], [undefined, undefined, 2]);
  });

  it("hands a custom setter a changed copy when a part is written", () => {
    const state = observe({ user: { tags: ["a"] } });
    const written = [];
    Binding({ get: () => state.user, set: (user) => written.push(user) }).tags[0].wrappedValue = "b";
    assert.deepEqual([written, snapshot(state.user)], [[{ tags: ["b"] }], { tags: ["a"] }]);
  });

  it("replaces a frozen value when a part is written", () => {
    const state = observe({ size: Object.freeze({ width: 1, height: 1 }) });
    const width = watch(() => state.size.width);
    $(state).size.width.wrappedValue = 2;
    assert.deepEqual([width.value, state.size.height], [2, 1]);
  });

  it("ignores writes to a constant and to its parts", () => {
    const constant = Binding.constant({ n: 1 });
    constant.wrappedValue = { n: 2 };
    constant.n.wrappedValue = 3;
    assert.equal(constant.n.wrappedValue, 1);
  });

  it("unwraps an optional, and outlives its value without bringing it back", () => {
    const state = observe({ item: undefined, zero: 0 });
    const unwrapped = watch(() => Binding.unwrap($(state).item));
    assert.equal(unwrapped.value, undefined);
    state.item = { n: 1 };
    const item = unwrapped.value;
    item.n.wrappedValue = 2;
    state.item = null;
    item.wrappedValue = { n: 3 };
    assert.deepEqual([item.n.wrappedValue, state.item, Binding.unwrap($(state).zero).wrappedValue], [2, null, 0]);
  });

  it("runs intercepted writes, those of its parts too, inside the interceptor", () => {
    const state = observe({ size: { width: 1 } });
    const log = [];
    const around = (setting, write) => (log.push(setting, state.size.width), write(), log.push(state.size.width));
    const make = (setting) => interceptWrites($(state).size, around, setting);
    make("slow").width.wrappedValue = 2;
    assert.deepEqual(log, ["slow", 1, 2]);
    assert.deepEqual([sameInput(make("slow"), make("slow")), sameInput(make("slow"), make("fast"))], [true, false]);
  });

  it("explains its misuse", () => {
    const state = observe({ a: { b: 1 } });
    assert.throws(() => Number($(state).a), /wrappedValue/);
    assert.throws(() => ($(state).a.b = 2), /b\.wrappedValue/);
    assert.throws(() => $(undefined), /needs a component or a model/);
    assert.throws(() => Binding({ get() {} }), /get, set/);
    assert.throws(() => Binding.unwrap(3), /Expected a binding but got 3/);
  });
});

describe("a binding to an element", () => {
  function setUp(count) {
    const state = observe({ rows: Array.from({ length: count }, (_, id) => ({ id, n: id })) });
    const calls = { count: 0 };
    const idOf = (row) => (calls.count++, row.id);
    return {
      state,
      calls,
      bindings: state.rows.map((row, index) => elementBinding($(state).rows, idOf, row.id, index)),
    };
  }

  it("follows its element, and re-runs no reader for a move", () => {
    const { state, bindings } = setUp(4);
    const readers = bindings.map((binding) => watch(() => binding.n.wrappedValue));
    state.rows.reverse();
    state.rows.unshift({ id: 9, n: 9 });
    bindings[0].n.wrappedValue = 10;
    bindings[1].wrappedValue = { id: 1, n: 11 };
    assert.deepEqual(
      state.rows.map((row) => row.n),
      [9, 3, 2, 11, 10],
    );
    assert.deepEqual(
      readers.map(({ value, runs }) => [value, runs]),
      [
        [10, 2],
        [11, 2],
        [2, 1],
        [3, 1],
      ],
    );
  });

  it("sees its element replaced, however that is done", () => {
    const fresh = { id: 0, n: 7 };
    const changes = [
      (state) => (state.rows = [fresh]),
      (state) => (state.rows[0] = fresh),
      (state) => state.rows.splice(0, 1, fresh),
      (state) => state.rows.fill(fresh),
      (state) => (state.rows.pop(), state.rows.push(fresh)),
      (state) => ((state.rows.length = 0), state.rows.push(fresh)),
    ];
    for (const change of changes) {
      const { state, bindings } = setUp(1);
      const reader = watch(() => bindings[0].n.wrappedValue);
      change(state);
      assert.equal(reader.value, 7);
    }
  });

  it("answers the last value and ignores writes while its element is gone", () => {
    const { state, bindings } = setUp(2);
    const [removed] = state.rows.splice(0, 1);
    const reader = watch(() => bindings[0].n.wrappedValue);
    bindings[0].n.wrappedValue = 5;
    bindings[0].wrappedValue = { id: 0, n: 6 };
    assert.deepEqual([reader.value, removed.n, snapshot(state.rows)], [0, 0, [{ id: 1, n: 1 }]]);
    state.rows.push({ id: 0, n: 8 });
    assert.equal(reader.value, 8);
  });

  it("looks at one element while its hint holds, and at each a few times after a shuffle", () => {
    const { state, calls, bindings } = setUp(1000);
    calls.count = 0;
    assert.deepEqual([bindings[500].n.wrappedValue, calls.count], [500, 1]);
    state.rows.reverse().splice(0, 500);
    for (const [id, binding] of bindings.entries()) assert.equal(binding.n.wrappedValue, id);
    assert.ok(calls.count < 3000, `${calls.count} looks`);
  });

  it("writes through a custom binding's setter", () => {
    let rows = [{ id: 1, n: 1 }];
    const original = rows;
    elementBinding(Binding({ get: () => rows, set: (next) => (rows = next) }), (row) => row.id, 1, 0).n.wrappedValue =
      2;
    assert.deepEqual([rows[0].n, original[0].n], [2, 1]);
  });
});

describe("publisher", () => {
  it("emits the value now and once for each change, until unsubscribed", () => {
    const state = observe({ list: [1], other: 0 });
    const seen = [];
    const subscription = publisher($(state).list).subscribe((list) => seen.push([list, state.other]));
    state.list.unshift(0);
    state.other = 1;
    state.list = [0, 1];
    state.list[0] = 5;
    subscription.unsubscribe();
    state.list.pop();
    assert.deepEqual(seen, [
      [[1], 0],
      [[0, 1], 0],
      [[5, 1], 1],
    ]);
  });

  it("lets a subscriber write back", () => {
    const state = observe({ n: 0 });
    const subscription = publisher($(state).n).subscribe((n) => (state.n = Math.min(n, 10)));
    state.n = 50;
    subscription.unsubscribe();
    assert.equal(state.n, 10);
  });
});
