import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Subject } from "rxjs";
import { Component, ForEach, Group, HStack, State, view, VStack } from "martlet";
import { block, openTree } from "../../support/tree.js";

function recorder() {
  const log = [];
  const watch = (content, name) => content.onAppear(() => log.push(`+${name}`)).onDisappear(() => log.push(`-${name}`));
  return { log, watch, take: () => log.splice(0) };
}

describe("appearing", () => {
  it("goes children first and later siblings first, and leaves in the same order", () => {
    const { watch, take } = recorder();
    const tree = openTree(
      { shows: true },
      (s) => s.shows && watch(watch(VStack(watch(block("a"), "a"), watch(block("b"), "b")), "inner"), "outer"),
    );
    assert.deepEqual(take(), ["+b", "+a", "+inner", "+outer"]);
    tree.change((s) => (s.shows = false));
    assert.deepEqual(take(), ["-b", "-a", "-inner", "-outer"]);
  });

  it("shows the new view before the old one goes", () => {
    const { watch, take } = recorder();
    const tree = openTree({ id: 1 }, (s) => watch(block("a"), s.id).id(s.id));
    take();
    tree.change((s) => (s.id = 2));
    assert.deepEqual(take(), ["+2", "-1"]);
  });

  it("fires once for a group, and only while it has a view", () => {
    const { watch, take } = recorder();
    const tree = openTree({ ids: [] }, (s) =>
      VStack(
        watch(
          ForEach(s.ids, (id) => block(id)),
          "all",
        ),
        watch(Group(), "none"),
      ),
    );
    assert.deepEqual(take(), []);
    tree.change((s) => s.ids.push("a", "b"));
    tree.change((s) => s.ids.pop());
    assert.deepEqual(take(), ["+all"]);
    tree.change((s) => s.ids.pop());
    assert.deepEqual(take(), ["-all"]);
  });

  it("settles a chain of actions before the first frame", () => {
    const tree = openTree({ a: 1, b: 1 }, (s) =>
      block("x", s.b)
        .onAppear(() => (s.a = 2))
        .onChange({ of: s.a }, () => (s.b = 30)),
    );
    assert.equal(tree.layout.frames.x.width, 30);
  });

  it("disposes of a view's models after its onDisappear", () => {
    const { log, watch } = recorder();
    const Owner = view(
      class extends Component {
        @State accessor model = { [Symbol.dispose]: () => log.push("disposed") };
        get body() {
          return watch(block("a"), "a");
        }
      },
    );
    openTree({}, () => Owner()).host.close();
    assert.deepEqual(log, ["+a", "-a", "disposed"]);
  });
});

describe("onChange", () => {
  it("collapses writes, compares in depth, and hands over the old value", () => {
    const calls = [];
    const tree = openTree({ list: [1] }, (s) =>
      block("a").onChange({ of: s.list }, (old, now) => calls.push([[...old], [...now]])),
    );
    tree.change((s) => (s.list.push(2), s.list.push(3)));
    tree.change((s) => (s.list = [1, 2, 3]));
    assert.deepEqual(calls, [[[1], [1, 2, 3]]]);
  });

  it("runs child before parent and before an inserted view appears, and not for a removed view", () => {
    const log = [];
    const on = (content, name, s, initial?) =>
      content.onChange({ of: s.n, initial }, (old, now) => log.push(`${name} ${old}>${now}`));
    const tree = openTree({ n: 0 }, (s) =>
      on(
        HStack(
          s.n === 0 && on(block("a"), "gone", s),
          on(block("b"), "child", s),
          s.n === 1 && on(block("c"), "new", s, true),
        ),
        "parent",
        s,
      ),
    );
    tree.change((s) => s.n++);
    assert.deepEqual(log, ["child 0>1", "parent 0>1", "new 1>1"]);
  });
});

describe("task", () => {
  it("is aborted before it restarts for a new id, and when its view goes", () => {
    const log = [];
    const tree = openTree({ id: 1 }, (s) =>
      block("a").task({ id: s.id }, (signal) => {
        const { id } = s;
        log.push(`start ${id}`);
        signal.addEventListener("abort", () => log.push(`abort ${id}`));
      }),
    );
    tree.change((s) => s.id++);
    tree.host.close();
    assert.deepEqual(log, ["start 1", "abort 1", "start 2", "abort 2"]);
  });

  it("reports a failure, but not its own cancellation", async () => {
    const cancellable = (signal) =>
      new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    const tree = openTree({}, () =>
      block("a")
        .task(cancellable)
        .task(() => Promise.reject(new Error("offline"))),
    );
    tree.host.close();
    await new Promise(setImmediate);
    assert.deepEqual(
      tree.errors.map(({ cause }) => cause.message),
      ["offline"],
    );
  });
});

describe("onReceive", () => {
  it("keeps one subscription, calls the latest action, and ends with its view", () => {
    const subject = new Subject();
    const seen = [];
    const tree = openTree({ prefix: "a" }, ({ prefix }) =>
      block("x").onReceive(subject, (value) => seen.push(prefix + value)),
    );
    subject.next(1);
    tree.change((s) => (s.prefix = "b"));
    subject.next(2);
    tree.host.close();
    assert.deepEqual(seen, ["a1", "b2"]);
    assert.equal(subject.observed, false);
  });
});
