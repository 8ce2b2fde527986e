import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { observable } from "martlet";
import { FetchDescriptor, SortDescriptor, UndoManager } from "martlet/data";
import { nextEvent } from "./support/changes.js";
import { add, inMemory, names, Stop, Trip } from "./support/models.js";

function record(observed) {
  const emissions = [];
  const subscription = observed.subscribe((trips) => emissions.push(names(trips)));
  return Object.defineProperty(emissions, "stop", { value: () => subscription.unsubscribe() });
}

describe("fetch", () => {
  it("sorts as a person would, by several keys, with missing values first", () => {
    const context = inMemory();
    add(context, "day 10", { nights: 2, start: new Date(5) });
    add(context, "Day 9", { nights: 2 });
    add(context, "Écosse", { nights: 1, start: new Date(1) });
    assert.deepEqual(names(context.fetch(Trip)), ["day 10", "Day 9", "Écosse"]);
    assert.deepEqual(names(context.fetch(Trip, { sort: "name", order: "reverse" })), ["Écosse", "day 10", "Day 9"]);
    assert.deepEqual(names(context.fetch(Trip, { sort: (trip) => trip.start })), ["Day 9", "Écosse", "day 10"]);
    const sortBy = [SortDescriptor("nights", { order: "reverse" }), "name"];
    const descriptor = FetchDescriptor(Trip, { sortBy, fetchOffset: 1, fetchLimit: 1 });
    assert.deepEqual(names(context.fetch(descriptor)), ["day 10"]);
    assert.equal(context.fetchCount(Trip, { predicate: (trip) => trip.nights === 2 }), 2);
  });

  it("names what is wrong with a query", () => {
    const context = inMemory();
    assert.throws(() => context.fetch(Trip, { sort: "nmae" }), /sort key "nmae"\. Its fields are .*nights/);
    for (const options of [{ fetchLimit: -1 }, { fetchOffset: NaN }, { filter: "x" }, { sort: "name", order: "up" }]) {
      assert.throws(() => context.fetch(Trip, options), { code: "invalid-query" });
    }
  });
});

describe("a live query", () => {
  it("emits each time the same instance is changed and saved, in every query that shows it", async () => {
    const context = inMemory();
    const trip = add(context, "0", { isBooked: true });
    const all = record(context.publisher(Trip));
    const booked = record(context.publisher(Trip, { filter: (each) => each.isBooked }));
    const open = record(context.publisher(Trip, { filter: (each) => !each.isBooked }));
    for (const name of ["1", "2", "3"]) {
      trip.name = name;
      await context.save();
      await nextEvent();
    }
    assert.deepEqual(all, [["0"], ["1"], ["2"], ["3"]]);
    assert.deepEqual(booked, all);
    assert.deepEqual(open, [[]]);
  });

  it("follows related models and other observable state that its filter reads", async () => {
    const context = inMemory();
    const search = observable({ text: "Forum" });
    const stop = new Stop("Pier");
    add(context, "Rome", { stops: [stop] });
    const filter = (trip) => trip.stops.some(({ place }) => place === search.text);
    const found = record(context.publisher(Trip, { filter }));
    stop.place = "Forum";
    await nextEvent();
    search.text = "Pier";
    await nextEvent();
    assert.deepEqual(found, [[], ["Rome"], []]);
  });

  it("runs its filter for the edited record alone, and not at all once it has ended", async () => {
    const context = inMemory();
    const trips = Array.from({ length: 2000 }, (_, nights) => add(context, "", { nights }));
    let runs = 0;
    const query = record(context.publisher(Trip, { filter: (trip) => (runs++, trip.nights > 5), sort: "nights" }));
    runs = 0;
    trips[900].nights = 7;
    trips[901].name = "Not read by the filter";
    await nextEvent();
    assert.equal(runs, 1);
    query.stop();
    trips[902].nights = 7;
    add(context, "Late");
    await nextEvent();
    assert.equal(runs, 1);
  });

  it("reports a filter that throws once, and shows the other records", () => {
    const errors = [];
    const context = inMemory({ onError: (error) => errors.push(error.code) });
    add(context, "Undated");
    add(context, "Undated too");
    add(context, "Dated", { start: new Date(1) });
    assert.deepEqual(record(context.publisher(Trip, { filter: (trip) => trip.start.getTime() > 0 })), [["Dated"]]);
    assert.deepEqual(errors, ["query-threw"]);
  });

  it("equals a fresh fetch after any run of edits", async () => {
    const step = fc.tuple(fc.constantFrom("add", "many", "delete", "edit", "undo", "redo"), fc.nat(), fc.nat(6));
    const holds = fc.asyncProperty(fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 12 }), async (events) => {
      const context = inMemory();
      context.undoManager = UndoManager();
      const options = { filter: (trip) => trip.nights !== 3, sort: "nights", order: "reverse" };
      const live = record(context.publisher(Trip, options));
      let made = 0;
      for (const steps of events) {
        for (const [action, pick, nights] of steps) {
          const trips = context.fetch(Trip);
          const trip = trips[pick % trips.length];
          if (action === "add") add(context, `${made++}`, { nights });
          else if (action === "many") for (let n = 0; n < 70; n++) add(context, `${made++}`, { nights: n % 5 });
          else if (action === "undo" || action === "redo") context.undoManager[action]();
          else if (trip && action === "edit") trip.nights = nights;
          else if (trip) context.delete(trip);
        }
        await Promise.resolve();
        assert.deepEqual(live.at(-1), names(context.fetch(Trip, options)));
      }
    });
    await fc.assert(holds, { seed: 1, numRuns: 40 });
  });
});
