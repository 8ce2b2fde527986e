import { expect } from "chai";
import { snapshot } from "martlet";
import { Attribute, MigrationStage, Model, ModelContainer, PersistentModel, Schema } from "martlet/data";
import { openDatabase, resultOf, transact } from "../../packages/data/store/database.js";
import { until } from "../support/until.js";
import { contentsOf, expected, version2 as fixtureSchema } from "./fixtures/format-1.js";
import { add, models, names, Person, Stop, Trip } from "./support/models.js";

let name;
let errors;
let containers = [];

function start(options = {}) {
  const container = ModelContainer({ for: models, name, onError: (error) => errors.push(error.code), ...options });
  containers.push(container);
  return container;
}

async function open(options) {
  const container = start(options);
  await container.ready;
  return container.mainContext;
}

async function rows() {
  const database = await openDatabase(name);
  const { result } = await transact(database, "readonly", (updates) => updates.getAll());
  database.close();
  return result;
}

const codeOf = (promise) => promise.catch((error) => error.code);

beforeEach(() => {
  name = crypto.randomUUID();
  errors = [];
});

afterEach(async () => {
  await Promise.all(containers.map((container) => container.evict()));
  containers = [];
});

describe("a store on the device", () => {
  it("gives back every kind of value, but no transient one", async () => {
    const context = await open();
    const fields = {
      nights: -0.1,
      isBooked: true,
      start: new Date(1234),
      tags: ["<b>", "", "🌍"],
      hotel: JSON.parse('{ "__proto__": { "date": 1 }, "rooms": [[1], null] }'),
      photo: new Uint8Array([0, 255]),
    };
    add(context, "Rome", {
      ...fields,
      isSelected: true,
      stops: [new Stop("Forum")],
      guide: new Person({ email: "a" }),
    });
    await context.container.close();

    const [trip] = (await open()).fetch(Trip);
    expect(trip).to.be.instanceOf(Trip);
    for (const [field, value] of Object.entries(fields)) expect(snapshot(trip[field]), field).to.deep.equal(value);
    expect([trip.isSelected, trip.stops[0].place, trip.guide.email]).to.deep.equal([false, "Forum", "a"]);
    expect(trip.stops[0].trip).to.equal(trip);
  });

  it("takes inserts while it is opening, and says why it cannot fetch yet", async () => {
    const { mainContext } = start();
    add(mainContext, "Early");
    expect(() => mainContext.fetch(Trip)).to.throw(/Await container\.ready/);
    await mainContext.save();
    expect(names((await open()).fetch(Trip))).to.deep.equal(["Early"]);
  });

  it("saves by itself, and keeps another container of the store in step", async () => {
    const [here, there] = [await open(), await open()];
    const trip = add(here, "Rome");
    await until(() => there.fetchCount(Trip) === 1);
    there.fetch(Trip)[0].tags.push("there");
    trip.tags.push("here");
    await until(() => trip.tags.length === 2 && there.fetch(Trip)[0].tags.length === 2);
    expect([...trip.tags]).to.deep.equal([...there.fetch(Trip)[0].tags]);
  });

  it("merges a long log, losing nothing that another container wrote meanwhile", async () => {
    const [here, there] = [await open(), await open()];
    const [rome, oslo] = [add(here, "Rome"), add(there, "Oslo")];
    for (let nights = 1; nights <= 600; nights++) {
      rome.nights = oslo.nights = nights;
      await Promise.resolve();
    }
    await Promise.all([here.save(), there.save()]);
    await until(async () => (await rows()).length < 500);
    expect((await open()).fetch(Trip).map((trip) => trip.nights)).to.deep.equal([600, 600]);
  });

  it("reopens a database that was closed under it", async () => {
    const { transaction } = IDBDatabase.prototype;
    const context = await open();
    IDBDatabase.prototype.transaction = function (...parameters) {
      IDBDatabase.prototype.transaction = transaction;
      this.close();
      return this.transaction(...parameters);
    };
    add(context, "Rome");
    await context.save();
    expect(names((await open()).fetch(Trip))).to.deep.equal(["Rome"]);
    expect(errors).to.deep.equal([]);
  });

  it("reports a database that stays closed once, and saves by itself when it is back", async () => {
    const { transaction } = IDBDatabase.prototype;
    const context = await open();
    IDBDatabase.prototype.transaction = function (...parameters) {
      this.close();
      return transaction.apply(this, parameters);
    };
    try {
      add(context, "Rome");
      expect(await codeOf(context.save())).to.equal("save-failed");
      expect(await codeOf(context.container.close())).to.equal("save-failed");
      expect(context.saveError.message).to.include("will be tried again");
    } finally {
      IDBDatabase.prototype.transaction = transaction;
    }
    await until(() => !context.saveError);
    expect(names((await open()).fetch(Trip))).to.deep.equal(["Rome"]);
    expect(errors).to.deep.equal(["save-failed"]);
  });

  it("is evicted from every container that has it open", async () => {
    const [here, there] = [await open(), await open()];
    add(there, "Rome");
    await there.save();
    const seen = [];
    there.publisher(Trip).subscribe({ next: (trips) => seen.push(trips.length), complete: () => seen.push("done") });
    await here.container.evict();
    await until(() => seen.includes("done"));
    expect(seen).to.deep.equal([1, 0, "done"]);
    expect(() => add(there, "Late")).to.throw(/is evicted/);
    expect((await indexedDB.databases()).map((each) => each.name)).not.to.include(`martlet-data:${name}`);
  });

  it("refuses a damaged log, and leaves it as it is", async () => {
    const database = await openDatabase(name);
    await transact(database, "readwrite", (updates) => updates.add({ update: new Uint8Array([9, 9, 9]) }));
    database.close();
    expect(await codeOf(start().ready)).to.equal("open-failed");
    expect(await rows()).to.have.length(1);
  });

  it("opens a database of format 1", async () => {
    const stored = await (await fetch(new URL("./fixtures/format-1.json", import.meta.url))).json();
    const request = indexedDB.open(stored.name, stored.version);
    request.onupgradeneeded = () => {
      const updates = request.result.createObjectStore("updates", { autoIncrement: true });
      const meta = request.result.createObjectStore("meta");
      for (const row of stored.updates) updates.add({ ...row, update: Uint8Array.fromBase64(row.update) });
      for (const [key, value] of Object.entries(stored.meta)) meta.put(value, key);
    };
    (await resultOf(request)).close();
    expect(contentsOf(await open({ ...fixtureSchema, name: "ada/trips" }))).to.deep.equal(expected);
  });

  it("refuses a newer format", async () => {
    (await resultOf(indexedDB.open(`martlet-data:${name}`, 2))).close();
    const container = start();
    expect(await codeOf(container.ready)).to.equal("newer-store");
    expect([container.state, errors]).to.deep.equal(["failed", ["newer-store"]]);
  });
});

describe("migration", () => {
  @Model("Note")
  class NoteV1 extends PersistentModel {
    text = "";
    author = "";
  }
  @Model("Note")
  class NoteV2 extends PersistentModel {
    @Attribute({ originalName: "text" }) body = "";
    authors = [];
    stars = 3;
  }
  const version2 = (didMigrate) => ({
    for: Schema([NoteV2], { version: 2 }),
    migrationPlan: {
      stages: [
        MigrationStage.custom({
          fromVersion: 1,
          toVersion: 2,
          migrate: { Note: (fields) => (fields.authors = fields.author.split(" & ")) },
          didMigrate,
        }),
      ],
    },
  });

  async function seed() {
    const context = await open({ for: NoteV1 });
    context.insert(Object.assign(new NoteV1(), { text: "Hello", author: "A & B" }));
    await context.save();
    return context;
  }

  it("renames, converts and adds fields, and keeps later edits over the converted ones", async () => {
    await (await seed()).container.close();
    const context = await open(version2());
    const [note] = context.fetch(NoteV2);
    expect(JSON.parse(JSON.stringify(note))).to.deep.equal({ body: "Hello", authors: ["A", "B"], stars: 3 });
    note.authors.push("C");
    note.body = "Edited";
    context.insert(new NoteV2());
    await context.save();
    const notes = (await open(version2())).fetch(NoteV2).map(({ body, authors }) => [body, ...authors]);
    expect(notes).to.deep.equal([["Edited", "A", "B", "C"], [""]]);
    expect(errors).to.deep.equal([]);
  });

  it("runs didMigrate once, even when two containers open together", async () => {
    await (await seed()).container.close();
    const options = version2((context) => context.insert(new NoteV2()));
    await Promise.all([open(options), open(options)]);
    expect((await open(options)).fetchCount(NoteV2)).to.equal(2);
  });

  it("leaves the store as it was if didMigrate throws", async () => {
    await (await seed()).container.close();
    const before = await rows();
    const failing = version2((context) => {
      context.delete({ model: NoteV2 });
      throw new Error("No");
    });
    expect(await codeOf(start(failing).ready)).to.equal("migration-failed");
    expect(await rows()).to.deep.equal(before);
  });

  it("stops an open older app, and refuses a new one, without touching the data", async () => {
    const old = await seed();
    const [oldNote] = old.fetch(NoteV1);
    const context = await open(version2());
    context.fetch(NoteV2)[0].stars = 5;
    await context.save();
    const before = await rows();
    await until(() => old.container.state === "failed");
    expect(() => (oldNote.text = "Late")).to.throw(/is failed/);
    const { ready, mainContext } = start({ for: NoteV1 });
    mainContext.insert(new NoteV1());
    expect(await codeOf(ready)).to.equal("newer-store");
    expect(await rows()).to.deep.equal(before);
  });

  it("refuses a plan that does not fit the schema", () => {
    const plan = (stage) => () => start({ ...version2(), migrationPlan: { stages: [stage] } });
    expect(plan(MigrationStage.lightweight({ fromVersion: 2, toVersion: 3 }))).to.throw(/does not fit/);
    expect(plan({ fromVersion: 1, toVersion: 2, migrate: { Nota() {} } })).to.throw(/The models are Note/);
  });
});
