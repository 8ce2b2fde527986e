import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, it, mock } from "node:test";
import Database from "libsql";
import { MigrationStage, Schema, UndoManager } from "martlet/data";
import { WebSocket } from "ws";
import { UpdateTable } from "../../packages/data/server/update-table.js";
import { temporaryPath } from "../support/project.js";
import { until } from "../support/until.js";
import { countChanges } from "./support/changes.js";
import { anyone, device, onServer, refusalOf, serve, synced } from "./support/devices.js";
import { add, models, names, Stop, Trip } from "./support/models.js";

/** Two devices that share some trips, and a way to make edits on both while the server is away. */
async function pair(seed) {
  const database = temporaryPath("sync.sqlite");
  const server = await serve(anyone, { database });
  const devices = [device(server.url, "ada"), device(server.url, "ada")];
  seed(devices[0]);
  await until(() => devices[1].fetchCount(Trip) > 0);
  const apart = async (edit) => {
    await server.close();
    await until(() => devices.every(({ container }) => container.sync.status === "offline"));
    devices.forEach((context, index) => edit(context.fetch(Trip), index, context));
    await serve(anyone, { database, port: server.port });
    await synced(...devices);
    // Updates arrive in order, so once each has the other's marker, it has everything.
    for (const context of devices) context.insert(new Stop("marker"));
    await until(() => devices.every((each) => each.fetchCount(Stop, { filter: (stop) => !stop.trip }) >= 2));
  };
  return { devices, apart };
}

describe("syncing", () => {
  it("tells the readers of a field that another device changed, and no others", async () => {
    const [here, there] = (await pair((context) => add(context, "Rome", { tags: ["sun"] }))).devices;
    const [trip] = there.fetch(Trip);
    const readers = [() => trip.nights, () => trip.name, () => trip.tags.length].map(countChanges);
    here.fetch(Trip)[0].nights = 9;
    await until(() => trip.nights === 9);
    assert.deepEqual(readers, [{ changes: 1 }, { changes: 0 }, { changes: 0 }]);
  });

  it("puts a model that two devices moved apart into one list, the same on both", async () => {
    const { devices, apart } = await pair((context) => {
      add(context, "From", { stops: [new Stop("Forum")] });
      add(context, "First");
      add(context, "Second");
    });
    await apart((trips, index) => (trips[0].stops[0].trip = trips[1 + index]));
    const [here, there] = devices.map((context) => context.fetch(Trip).map((trip) => trip.stops.length));
    assert.deepEqual(here, there);
    assert.deepEqual([here[0], here[1] + here[2]], [0, 1]);
  });

  it("undoes this device's change and keeps the other's", async () => {
    const [here, there] = (await pair((context) => add(context, "Rome"))).devices;
    here.undoManager = UndoManager();
    const [trip] = here.fetch(Trip);
    trip.name = "Mistake";
    there.fetch(Trip)[0].nights = 4;
    await until(() => trip.nights === 4);
    here.undoManager.undo();
    assert.deepEqual([trip.name, trip.nights, here.undoManager.canUndo], ["Rome", 4, false]);
  });

  it("refuses an older app once a newer one has written, and gives it none of the newer data", async () => {
    const { url } = await serve();
    const old = device(url, "ada");
    add(old, "rome");
    await synced(old);
    const migrate = { Trip: (fields) => (fields.name = fields.name.toUpperCase()) };
    const stages = [MigrationStage.custom({ fromVersion: 1, toVersion: 2, migrate })];
    const current = device(url, "ada", { for: Schema(models, { version: 2 }), migrationPlan: { stages } });
    await synced(current);
    add(current, "Oslo");
    assert.equal(await refusalOf(old), "outdated");
    assert.equal(await refusalOf(device(url, "ada")), "outdated");
    assert.deepEqual([names(old.fetch(Trip)), names(current.fetch(Trip))], [["rome"], ["ROME", "Oslo"]]);
  });

  it("does not say synced while the server cannot write, and recovers when it can", async () => {
    const server = await serve();
    const context = device(server.url, "ada");
    await synced(context);
    const append = mock.method(UpdateTable.prototype, "append", () => assert.fail("disk full"));
    add(context, "Rome");
    await until(() => server.faults.length > 1);
    assert.equal(context.container.sync.hasUnsentChanges, true);
    assert.match(server.faults[0], /Could not write the store "ada\/trips": disk full/);
    append.mock.restore();
    await synced(context);
    assert.deepEqual(await onServer(server.url), ["Rome"]);
  });

  it("merges a long log on the server", async () => {
    const database = temporaryPath("sync.sqlite");
    const server = await serve(anyone, { database });
    const context = device(server.url, "ada");
    const trip = add(context, "Rome");
    await synced(context);
    for (let count = 1; count <= 520; count++) await Promise.resolve((trip.name = `${count}`));
    await synced(context);
    await server.close();
    assert.ok(new Database(database).prepare("SELECT * FROM updates").all().length < 100);
    assert.deepEqual(await onServer((await serve(anyone, { database })).url), ["520"]);
  });

  it("refuses edits past the size limit, keeps them, and goes on once they shrink", async () => {
    const { url } = await serve(anyone, { maximumMessageSize: 10_000 });
    const context = device(url, "ada");
    const trip = add(context, "Rome", { photo: new Uint8Array(20_000) });
    assert.equal(await refusalOf(context), "too-large");
    assert.deepEqual([await onServer(url), trip.photo.length], [[], 20_000]);
    trip.photo = undefined;
    context.container.sync.reconnect();
    await synced(context);
    assert.deepEqual(await onServer(url), ["Rome"]);
  });

  it("refuses a large message at its first part, without waiting for the rest", async () => {
    const socket = new WebSocket((await serve(anyone, { maximumMessageSize: 1000 })).url);
    await once(socket, "open");
    socket.send(new Uint8Array(1001), { fin: false });
    assert.equal((await once(socket, "close"))[0], 1009);
  });

  it("closes a socket that speaks something else, and serves the others", async () => {
    const { url } = await serve();
    const socket = new WebSocket(url);
    await once(socket, "open");
    socket.send("hello");
    assert.equal((await once(socket, "close"))[0], 1008);
    assert.deepEqual(await onServer(url), []);
  });
});
