import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { describe, it } from "node:test";
import { freePort } from "../../scripts/runner/free-port.js";
import { atEnd } from "../support/at-end.js";
import { temporaryPath } from "../support/project.js";
import { until } from "../support/until.js";
import { device, synced } from "./support/devices.js";
import { add, names, Trip } from "./support/models.js";
import { runCommand, startCommand, startIssuer } from "./support/servers.js";

describe("martlet sync-server", () => {
  it("says what is wrong with its arguments", async () => {
    const { issuer } = await startIssuer();
    const mistakes = [
      [["sync"], /There is no command "sync"/],
      [["sync-server"], /Give either --issuer or --webhook/],
      [["sync-server", "--issuer", issuer], /needs an audience/],
      [["sync-server", "--issuer", issuer, "--port", "80a"], /--port is "80a"/],
    ];
    for (const [parameters, message] of mistakes) {
      const { code, errors } = await runCommand(...parameters).ended;
      assert.match(errors, message);
      assert.equal(code, 1);
    }
  });

  const skip = spawnSync("redis-server", ["--version"]).status !== 0 && "redis-server is not installed";
  it("shares edits between processes through Redis, and stops cleanly", { skip }, async () => {
    const port = await freePort();
    const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
    atEnd(() => redis.kill());
    let log = "";
    redis.stdout.on("data", (chunk) => (log += chunk));
    await until(() => log.includes("Ready to accept"));

    const issuer = await startIssuer();
    const database = temporaryPath("sync.sqlite");
    const start = () => startCommand(issuer, database, 0, "--redis", `redis://127.0.0.1:${port}`);
    const servers = await Promise.all([start(), start()]);
    const token = await issuer.sign("ada");
    const [here, there] = servers.map(({ url }) => device(url, token));
    await synced(here, there);
    const trip = add(here, "Rome");
    add(there, "Oslo");
    await until(() => here.fetchCount(Trip) === 2 && there.fetchCount(Trip) === 2);
    here.delete(trip);
    await until(() => there.fetchCount(Trip) === 1);
    assert.deepEqual(names(there.fetch(Trip)), ["Oslo"]);
    for (const server of servers) assert.deepEqual(await server.kill("SIGTERM"), { code: 0, errors: "" });
  });
});
