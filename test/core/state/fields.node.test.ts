import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  $,
  Binding,
  disposeState,
  Observable,
  observe,
  ObservedObject,
  onDispose,
  sameInput,
  State,
  StateObject,
  stateOf,
  untracked,
  ValueType,
} from "martlet/core";
import { Subject, Subscription } from "rxjs";
import { isCollected, watch } from "../../support/watch.js";

class Host {
  constructor(props = {}) {
    this.props = props;
  }
}

@Observable
class Resource {
  disposals = 0;
  [Symbol.dispose]() {
    this.disposals++;
  }
}

describe("@State", () => {
  class Counter extends Host {
    @State accessor count = 0;
    @State accessor rows = [];
  }

  it("is observed in depth, for each instance, under the field's name", () => {
    const [counter, other] = [new Counter(), new Counter()];
    const [count, rows] = [watch(() => counter.count), watch(() => counter.rows.length)];
    counter.rows.push(1);
    other.count++;
    counter.count = 0;
    assert.deepEqual([count.runs, rows.value, rows.changes], [1, 1, ["rows"]]);
  });

  it("tells a body of its write even when nobody reads the field", () => {
    const counter = new Counter();
    assert.deepEqual(watch(() => (counter.count = 1)).writes, ["count"]);
  });

  it("is listed by stateOf, whose cells observe what they are given", () => {
    const counter = new Counter();
    assert.deepEqual([[...stateOf(counter).keys()], stateOf(new Host())], [["count", "rows"], undefined]);
    const rows = [1];
    stateOf(counter).get("rows").set(rows);
    assert.equal(counter.rows, observe(rows));
  });

  it("lets its instance be collected", async () => {
    const reference = new WeakRef(new Counter());
    watch(() => reference.deref().count).stop();
    assert.ok(await isCollected(reference));
  });

  it("names the field and the remedy when it is misplaced or compiled as a legacy decorator", () => {
    assert.throws(
      () =>
        class {
          @State count = 0;
        },
      /Write: @State accessor count/,
    );
    assert.throws(
      () =>
        class {
          @Binding level;
        },
      /Write: @Binding accessor level/,
    );
    assert.throws(() => State(Host.prototype, "count"), /"count".*experimentalDecorators/);
  });

  it("warns once of an app's unmarked class, and of no other", (t) => {
    const warn = t.mock.method(console, "warn", () => {});
    class Tone extends ValueType {}
    class Game {
      score = 0;
    }
    const counter = new Counter();
    const quiet = [
      new Date(),
      new URL("https://example.com"),
      new Subject(),
      new Subscription(),
      new Tone(),
      new Resource(),
      new EventTarget(),
      new AbortController(),
      new Uint8Array(1),
      Object.freeze(new Game()),
      Binding.constant(1),
    ];
    for (const value of quiet) counter.rows = value;
    assert.equal(warn.mock.callCount(), 0);
    counter.rows = [new Game()];
    counter.rows = new Game();
    assert.equal(warn.mock.callCount(), 1);
    assert.match(warn.mock.calls[0].arguments[0], /"rows".*Game.*@Observable/);
  });
});

describe("@Binding", () => {
  class Dial extends Host {
    @Binding accessor level;
  }

  it("reads and writes through the current input", () => {
    const state = observe({ a: 1, b: 2 });
    const dial = new Dial({ level: $(state).a });
    const level = watch(() => dial.level);
    dial.level = 5;
    assert.deepEqual([state.a, level.value], [5, 5]);
    const before = $(dial).level;
    dial.props = { level: $(state).b };
    $(dial).level.wrappedValue = 6;
    assert.deepEqual([state.a, dial.level, sameInput(before, $(dial).level)], [5, 6, false]);
  });

  it("does not take over a @State field that shares its name with an input", () => {
    class Draft extends Host {
      @State accessor level = 1;
    }
    assert.equal($(new Draft({ level: Binding.constant(2) })).level.wrappedValue, 1);
  });

  it("names the input that is no binding", () => {
    assert.throws(() => new Dial({ level: 3 }).level, /"level".*got 3/);
  });
});

describe("@ObservedObject", () => {
  it("takes the input of its name, else its own value, and disposes of neither", () => {
    class Row extends Host {
      @ObservedObject accessor given;
      @ObservedObject accessor own = new Resource();
    }
    const given = new Resource();
    const row = new Row({ given });
    disposeState(row);
    assert.equal(row.given, given);
    assert.deepEqual([given.disposals, row.own.disposals, [...stateOf(row).keys()]], [0, 0, ["own"]]);
  });
});

describe("disposeState", () => {
  class Screen extends Host {
    @StateObject accessor made = new Resource();
    @State accessor held = this.props.model;
  }

  it("disposes once of the models that were made or assigned", () => {
    const screen = new Screen();
    screen.held = new Resource();
    disposeState(screen);
    disposeState(screen);
    assert.deepEqual([screen.made.disposals, screen.held.disposals], [1, 1]);
  });

  it("leaves a model that came from an input, however deep", () => {
    @Observable
    class Library {
      books = [new Resource()];
    }
    const [model, library] = [new Resource(), new Library()];
    const screen = new Screen({ model, library: $({ library }).library });
    screen.made = library.books[0];
    disposeState(screen);
    assert.deepEqual([model.disposals, library.books[0].disposals], [0, 0]);
  });

  it("waits for the last view that holds a model", () => {
    const [first, second] = [new Screen(), new Screen()];
    second.held = first.made;
    disposeState(second);
    assert.equal(first.made.disposals, 0);
    disposeState(first);
    assert.equal(first.made.disposals, 1);
  });

  it("runs every clean-up although one throws", () => {
    const screen = untracked(() => new Screen());
    const errors = [];
    onDispose(screen, () => assert.fail("broken"));
    disposeState(screen, (error) => errors.push(error.message));
    assert.deepEqual([errors, screen.made.disposals], [["broken"], 1]);
  });
});
