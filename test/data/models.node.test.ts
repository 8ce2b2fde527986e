import assert from "node:assert/strict";
import { describe, it, mock } from "node:test";
import { $, snapshot } from "martlet";
import { Model, ModelContainer, PersistentModel, Relationship, Schema, UndoManager } from "martlet/data";
import { countChanges, nextEvent } from "./support/changes.js";
import { add, inMemory, names, Person, Stop, Trip } from "./support/models.js";

const places = (trip) => trip.stops.map((stop) => stop.place);
const contextFor = (...types) => ModelContainer({ for: types, isStoredInMemoryOnly: true }).mainContext;

describe("a model", () => {
  it("tells the readers of the field that changed, and no others", () => {
    const context = inMemory();
    const [rome, oslo] = [add(context, "Rome"), add(context, "Oslo")];
    const readers = [() => rome.name, () => rome.nights, () => oslo.name].map(countChanges);
    rome.name = "Roma";
    rome.nights = 1;
    assert.deepEqual(readers, [{ changes: 1 }, { changes: 0 }, { changes: 0 }]);
  });

  it("is observed in depth and can be bound, even before it is inserted", () => {
    const trip = new Trip("Rome");
    const rooms = countChanges(() => trip.hotel.rooms.length);
    trip.hotel.rooms.push(4, 5);
    assert.equal(rooms.changes, 1);
    $(trip).hotel.name.wrappedValue = "Aurora";
    assert.deepEqual(snapshot(trip.hotel), { name: "Aurora", rooms: [4, 5] });
  });

  it("copies a value on assignment, as Swift does", () => {
    const trip = new Trip();
    const tags = ["sun"];
    trip.tags = tags;
    tags.push("sea");
    assert.deepEqual([...trip.tags], ["sun"]);
  });

  it("warns of a change to a list that the field no longer holds", () => {
    const warn = mock.method(console, "warn", () => {});
    const trip = new Trip();
    const { tags } = trip;
    trip.tags = ["new"];
    tags.push("lost");
    warn.mock.restore();
    assert.match(warn.mock.calls[0].arguments[0], /Trip\.tags has changed since it was read/);
    assert.deepEqual([...trip.tags], ["new"]);
  });

  it("refuses what it cannot store, names the field, and keeps its value", () => {
    const trip = add(inMemory(), "Rome", { tags: ["sun"] });
    const circular = {};
    circular.self = circular;
    for (const value of [new Map(), () => {}, 1n, Symbol(), circular, { stop: new Stop() }]) {
      assert.throws(() => (trip.name = value), { code: "unstorable-value", message: /Trip\.name/ });
    }
    assert.throws(() => trip.tags.push(new Set()), /Trip\.tags cannot store an instance of Set/);
    assert.deepEqual([trip.name, ...trip.tags], ["Rome", "sun"]);
    assert.throws(() => (trip.undeclared = 1), /undeclared/);
  });

  it("needs no base class, and may have an id of its own", () => {
    @Model("Bare")
    class Bare {}
    @Model("Numbered")
    class Numbered {
      id = 7;
    }
    const context = contextFor(Bare, Numbered);
    const bare = new Bare();
    context.insert(bare);
    assert.equal(context.model({ for: bare.id }), bare);
    assert.equal(new Numbered().id, 7);
  });

  it("explains each mistake in a schema", () => {
    @Model("Strict")
    class Strict {
      constructor(name) {
        this.name = name.trim();
      }
    }
    @Model("Trip")
    class Twin {}
    @Model("Ticket")
    class Ticket {
      trip = undefined;
    }
    assert.throws(() => Model(class {}), /Write @Model\("Trip"\)/);
    assert.throws(() => contextFor(Strict), /Give its parameters default values/);
    assert.throws(() => contextFor(Trip, Stop, Twin), { code: "model-name" });
    assert.throws(() => contextFor(Trip), /Trip\.stops has the inverse "trip", but no model/);
    assert.throws(() => contextFor(Trip, Stop, Ticket), /Add for: \(\) => Stop/);
    assert.throws(() => contextFor(class Plain {}), /Plain is not a model class/);
    assert.throws(() => Schema([Trip], { version: 1.5 }), { code: "schema-version" });
    assert.throws(() => inMemory().insert({ name: "Rome" }), { code: "not-a-model" });
    assert.throws(() => inMemory().insert(new Ticket()), { code: "unknown-model" });
    assert.throws(() => inMemory().insert(add(inMemory(), "Rome")), { code: "other-context" });
  });

  it("updates the existing record when a unique value is inserted again", () => {
    const context = inMemory();
    const first = new Person({ email: "a@example.com", name: "Old" });
    context.insert(first);
    const trip = add(context, "Rome", { guide: new Person({ email: "a@example.com", name: "New" }) });
    assert.equal(context.fetchCount(Person), 1);
    assert.equal(first.name, "New");
    assert.equal(trip.guide, first);
    assert.throws(() => (first.email = "b@example.com"), { code: "unique-attribute" });
  });

  it("cannot be changed in a store opened with allowsSave: false", () => {
    assert.throws(() => add(inMemory({ allowsSave: false }), "Rome"), { code: "read-only" });
  });
});

describe("relationships", () => {
  it("insert related models and keep both sides in step", () => {
    const context = inMemory();
    const rome = add(context, "Rome", { stops: [new Stop("Forum")] });
    const oslo = add(context, "Oslo");
    const stop = new Stop("Harbour");
    stop.trip = rome;
    assert.deepEqual(places(rome), ["Forum", "Harbour"]);
    assert.equal(stop.modelContext, context);
    oslo.stops.push(stop);
    assert.deepEqual([places(rome), places(oslo), stop.trip], [["Forum"], ["Harbour"], oslo]);
    oslo.stops.pop();
    assert.equal(stop.trip, undefined);
  });

  it("keep their order, and their members, through moves and swaps", () => {
    const trip = add(inMemory(), "Rome", { stops: ["a", "b", "c"].map((place) => new Stop(place)) });
    trip.stops.push(...trip.stops.splice(0, 1));
    const { stops } = trip;
    [stops[0], stops[1]] = [stops[1], stops[0]];
    assert.deepEqual(places(trip), ["c", "b", "a"]);
    assert.ok(trip.stops.every((stop) => stop.trip === trip));
  });

  it("can be emptied by deleting the members in a loop", () => {
    const context = inMemory();
    const trip = add(context, "Rome", { stops: [new Stop(), new Stop(), new Stop()] });
    const reader = countChanges(() => trip.stops.length);
    for (const stop of trip.stops) context.delete(stop);
    assert.deepEqual([trip.stops.length, context.fetchCount(Stop)], [0, 0]);
    assert.ok(reader.changes > 0);
  });

  it("lose a deleted model, and take their members with a deleted owner under cascade", () => {
    const context = inMemory();
    const guide = new Person({ email: "a@example.com" });
    const trip = add(context, "Rome", { stops: [new Stop()], guide });
    const reader = countChanges(() => trip.guide);
    context.delete(guide);
    assert.deepEqual([trip.guide, reader.changes, guide.isDeleted], [undefined, 1, true]);
    context.delete(trip);
    assert.equal(context.fetchCount(Stop), 0);
  });

  it("refuse to delete an owner that has members under deny, from many to many", () => {
    @Model("Book")
    class Book extends PersistentModel {
      shelves = [];
    }
    @Model("Shelf")
    class Shelf extends PersistentModel {
      @Relationship({ deleteRule: "deny", inverse: "shelves" }) books = [];
    }
    const context = contextFor(Book, Shelf);
    const [book, shelf] = [new Book(), new Shelf()];
    context.insert(book);
    book.shelves.push(shelf);
    assert.deepEqual([...shelf.books], [book]);
    assert.throws(() => context.delete(shelf), /Shelf\.books has the rule "deny"/);
    context.delete(book);
    context.delete(shelf);
    assert.equal(shelf.isDeleted, true);
  });
});

describe("a context", () => {
  it("takes back a whole transaction that throws, and keeps what came before", () => {
    const context = inMemory();
    const [rome, oslo] = [add(context, "Rome"), add(context, "Oslo")];
    const failing = () => {
      rome.name = "Changed";
      rome.stops.push(new Stop());
      context.delete(oslo);
      add(context, "Lima");
      throw new Error("No");
    };
    assert.throws(() => context.transaction(failing), /No/);
    assert.deepEqual([names(context.fetch(Trip)), places(rome), context.fetchCount(Stop)], [["Rome", "Oslo"], [], 0]);
    assert.throws(() => context.transaction(async () => {}), { code: "async-transaction" });
  });

  it("holds changes until save or rollback when autosave is off", async () => {
    const context = inMemory();
    context.autosaveEnabled = false;
    const trip = add(context, "Rome");
    await context.save();
    trip.name = "Draft";
    await nextEvent();
    assert.equal(context.hasChanges, true);
    context.rollback();
    assert.deepEqual([trip.name, context.hasChanges], ["Rome", false]);
  });

  it("deletes by class and condition, or everything", () => {
    const context = inMemory();
    for (const nights of [1, 2, 3]) add(context, `${nights}`, { nights });
    context.delete({ model: Trip, where: (trip) => trip.nights > 1 });
    assert.deepEqual(names(context.fetch(Trip)), ["1"]);
    context.container.deleteAllData();
    assert.equal(context.fetchCount(Trip), 0);
  });
});

describe("undo", () => {
  it("takes back one event at a time, and brings back the same instances", async () => {
    const context = inMemory();
    const undo = (context.undoManager = UndoManager());
    assert.equal(undo.canUndo, false);
    const stop = new Stop("Forum");
    const trip = add(context, "Rome", { stops: [stop] });
    await nextEvent();
    Object.assign(trip, { nights: 3, isBooked: true });
    await nextEvent();
    context.delete(trip);
    undo.undo();
    assert.equal(context.fetch(Trip)[0], trip);
    assert.equal(trip.stops[0], stop);
    assert.equal(trip.nights, 3);
    undo.undo();
    assert.deepEqual([trip.nights, trip.isBooked, undo.canRedo], [1, false, true]);
    undo.redo();
    undo.redo();
    assert.deepEqual([trip.isDeleted, stop.isDeleted, undo.canRedo], [true, true, false]);
  });

  it("takes back a run of typing as one", async () => {
    const context = inMemory();
    const trip = add(context, "");
    const undo = (context.undoManager = UndoManager());
    for (const letter of "Rome") {
      trip.name += letter;
      await Promise.resolve();
    }
    undo.undo();
    assert.deepEqual([trip.name, trip.isDeleted, undo.canUndo], ["", false, false]);
  });
});
