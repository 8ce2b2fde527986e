import assert from "node:assert/strict";
import { describe, it, mock } from "node:test";
import { generateKeyPair, UnsecuredJWT } from "jose";
import { jwtAuthentication, webhookAuthentication } from "martlet/data/server";
import { until } from "../support/until.js";
import { countChanges } from "./support/changes.js";
import { anyone, device, onServer, refusalOf, serve, synced } from "./support/devices.js";
import { add, names, Trip } from "./support/models.js";
import { jsonServer, startIssuer } from "./support/servers.js";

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
    const status = countChanges(() => context.container.sync.status);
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
