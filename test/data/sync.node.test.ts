import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, it, mock } from "node:test";
import { generateKeyPair, UnsecuredJWT } from "jose";
import Database from "libsql";
import { MigrationStage, Schema, UndoManager } from "martlet/data";
import { jwtAuthentication, startSyncServer, webhookAuthentication } from "martlet/data/server";
import { WebSocket } from "ws";
import { UpdateTable } from "../../packages/data/server/update-table.js";
import { device, refusalOf, synced } from "./support/devices.js";
import { add, models, names, Stop, Trip } from "./support/models.js";
import { atEnd, jsonServer, startIssuer, temporaryPath } from "./support/servers.js";
import { until, watch } from "./support/watch.js";

const anyone = async ({ token }) => ({ userID: token, expiresAt: Date.now() + 3_600_000 });

async function serve(authentication = anyone, options = {}) {
  const faults = [];
  const onError = (error) => faults.push(error.message);
  const server = await startSyncServer({ database: ":memory:", port: 0, authentication, onError, ...options });
  atEnd(() => server.close());
  return { ...server, faults };
}

/** What the server has, as a new device sees it. */
async function onServer(url, token = "ada", options = {}) {
  const context = device(url, token, options);
  await synced(context);
  return names(context.fetch(Trip));
}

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
    const readers = [() => trip.nights, () => trip.name, () => trip.tags.length].map(watch);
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

describe("signing in with a JWT", () => {
  it("lets a wrong, expired or other user's token read and write nothing", async () => {
    const { sign, ...issuer } = await startIssuer();
    const { url, faults } = await serve(jwtAuthentication(issuer));
    const owner = device(url, await sign("ada"));
    add(owner, "Private");
    await synced(owner);

    const claims = { sub: "ada", iss: issuer.issuer, aud: "trips", exp: Date.now() / 1000 + 3600 };
    const tokens = [
      ["unauthenticated", "nonsense"],
      ["unauthenticated", undefined],
      ["unauthenticated", new UnsecuredJWT(claims).encode()],
      ["unauthenticated", await sign("ada", {}, (await generateKeyPair("ES256")).privateKey)],
      ["unauthenticated", await sign("ada", { exp: Date.now() / 1000 - 5 })],
      ["unauthenticated", await sign("ada", { exp: undefined })],
      ["unauthenticated", await sign("ada", { aud: "another app" })],
      ["unauthenticated", await sign("ada", { iss: "another issuer" })],
      ["forbidden", await sign("grace")],
      ["forbidden", await sign("ad")],
    ];
    for (const [refusal, token] of tokens) {
      const context = device(url, token);
      add(context, "Not allowed");
      assert.equal(await refusalOf(context), refusal);
      assert.deepEqual(names(context.fetch(Trip)), ["Not allowed"]);
    }
    assert.equal(await refusalOf(device(url, await sign("ada"), { name: "ada/other/trips" })), "forbidden");
    assert.deepEqual([await onServer(url, await sign("ada")), faults], [["Private"], []]);
  });

  it("takes permissions from the claims", async () => {
    const { sign, ...issuer } = await startIssuer();
    const permissions = ({ team }) => ({ read: [`${team}/*`], write: [`${team}/*`] });
    const { url } = await serve(jwtAuthentication({ ...issuer, permissions }));
    await synced(device(url, await sign("ada", { team: "red" }), { name: "red/trips" }));
    assert.equal(await refusalOf(device(url, await sign("ada", { team: "red" }))), "forbidden");
  });
});

describe("signing in through a webhook", () => {
  const granted = {
    authenticate: true,
    userID: "ada",
    expirationSeconds: 3600,
    permissions: { read: true, write: true },
  };
  const serveWith = async (answer, timeout = 60_000) =>
    serve(webhookAuthentication({ url: await jsonServer(answer), appID: "trips", timeout }));

  it("posts the app, the provider and the token", async () => {
    const requests = [];
    const { url } = await serveWith((body) => (requests.push(body), granted));
    await synced(device(url, "secret", { provider: "example" }));
    assert.deepEqual(requests, [{ appID: "trips", provider: "example", token: "secret" }]);
  });

  it("refuses anything but a well-formed authenticate: true", async () => {
    const answers = {
      no: () => ({ ...granted, authenticate: false }),
      text: () => ({ ...granted, authenticate: "true" }),
      nothing: () => null,
      nameless: () => ({ ...granted, userID: undefined }),
      endless: () => ({ ...granted, expirationSeconds: undefined }),
      unlimited: () => ({ ...granted, permissions: undefined }),
      failing: (response) => void response.writeHead(500).end(JSON.stringify(granted)),
      garbled: (response) => void response.end("<html>"),
    };
    const { url, faults } = await serveWith(({ token }, response) => answers[token](response));
    for (const token of Object.keys(answers)) assert.equal(await refusalOf(device(url, token)), "unauthenticated");
    assert.ok(faults.some((fault) => fault.includes("expirationSeconds must be a number")));
  });

  it("refuses when the webhook is slow", async () => {
    const { url } = await serveWith(() => undefined, 50);
    assert.equal(await refusalOf(device(url, "ada")), "unauthenticated");
  });

  it("lets a read-only user read, live, and write nothing", async () => {
    const permissions = { read: ["ada/*"], write: ["ada/notes"] };
    const { url } = await serveWith(({ token }) => (token === "ada" ? granted : { ...granted, permissions }));
    const [owner, quiet, eager] = [device(url, "ada"), device(url, "reader"), device(url, "reader")];
    add(eager, "Made before it knew");
    await synced(quiet);
    assert.equal(await refusalOf(eager), "read-only");
    add(owner, "Rome");
    await until(() => quiet.fetchCount(Trip) === 1 && eager.fetchCount(Trip) === 2);
    assert.equal(quiet.container.sync.isReadOnly, true);
    assert.throws(() => (quiet.fetch(Trip)[0].name = "Changed"), { code: "read-only" });
    assert.deepEqual(await onServer(url), ["Rome"]);
    assert.equal(await refusalOf(device(url, "reader", { name: "grace/trips" })), "forbidden");
  });
});

describe("a session", () => {
  it("asks for a new token before it expires, without connecting again", async () => {
    const requests = [];
    const { url } = await serve(async ({ token }) => ({ userID: "ada", expiresAt: Date.now() + Number(token) }));
    const context = device(url, (request) => (requests.push(request), request.isRenewal ? "3600000" : "6000"));
    await synced(context);
    const status = watch(() => context.container.sync.status);
    await until(() => requests.length === 2);
    assert.deepEqual([requests, status.changes], [[{ isRenewal: false }, { isRenewal: true }], 0]);
    add(context, "Rome");
    await synced(context);
  });

  it("stops syncing both ways when it expires, until it is renewed", async () => {
    let expiresAt;
    const { url } = await serve(async ({ token }) =>
      token === "short" ? { userID: "ada", expiresAt: (expiresAt ??= Date.now() + 1000) } : anyone({ token }),
    );
    let token = "short";
    const [lapsed, other] = [device(url, () => token), device(url, "ada")];
    assert.equal(await refusalOf(lapsed), "expired");
    add(lapsed, "Lapsed");
    add(other, "Other");
    await synced(other);
    assert.deepEqual([await onServer(url), names(lapsed.fetch(Trip))], [["Other"], ["Lapsed"]]);
    token = "ada";
    await until(() => lapsed.fetchCount(Trip) === 2 && other.fetchCount(Trip) === 2);
  });

  it("signs out only after a warning if edits are unsent, and then asks for no more tokens", async () => {
    const server = await serve();
    const token = mock.fn(() => "ada");
    const context = device(server.url, token);
    const { sync } = context.container;
    await synced(context);
    await server.close();
    add(context, "Unsent");
    const cleanUp = mock.fn(() => context.container.evict());
    await assert.rejects(sync.signOut(cleanUp), { code: "unsent-changes" });
    assert.equal(cleanUp.mock.callCount(), 0);
    await sync.signOut({ discardsUnsentChanges: true }, cleanUp);
    token.mock.resetCalls();
    sync.reconnect();
    assert.deepEqual(await onServer((await serve(anyone, { port: server.port })).url), []);
    assert.deepEqual([sync.status, context.container.state, token.mock.callCount()], ["signedOut", "evicted", 0]);
  });
});
