import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { Server } from "node:http";
import { describe, it, mock } from "node:test";
import Database from "libsql";
import { startSyncServer } from "martlet/data/server";
import { atEnd } from "../support/at-end.js";
import { temporaryPath } from "../support/project.js";
import { contentsOf, expected, version2 } from "./fixtures/format-1.js";
import { device, synced } from "./support/devices.js";

const authentication = async () => undefined;

describe("the sync server", () => {
  it("listens on loopback unless told otherwise", async () => {
    const listen = mock.method(Server.prototype, "listen");
    const server = await startSyncServer({ database: ":memory:", port: 0, authentication });
    atEnd(() => server.close());
    listen.mock.restore();
    assert.equal(listen.mock.calls[0].this.address().address, "127.0.0.1");
    await assert.rejects(
      startSyncServer({ database: ":memory:", port: server.port, authentication }),
      /Choose another/,
    );
  });

  it("serves a database of format 1", async () => {
    const database = temporaryPath("sync.sqlite");
    copyFileSync("test/data/fixtures/format-1.sqlite", database);
    const grant = { userID: "ada", expiresAt: Infinity };
    const server = await startSyncServer({ database, port: 0, authentication: async () => grant });
    atEnd(() => server.close());
    const context = device(server.url, "ada", version2);
    await synced(context);
    assert.deepEqual(contentsOf(context), expected);
  });

  it("refuses a newer database, or another kind of file, and leaves it as it is", async () => {
    const [newer, other] = [temporaryPath("newer.sqlite"), temporaryPath("notes.txt")];
    new Database(newer).exec("PRAGMA user_version = 2");
    writeFileSync(other, "Not a database, but long enough to be taken for the start of one.");
    for (const [database, reason] of [
      [newer, /has format 2/],
      [other, /not a database/],
    ]) {
      const before = readFileSync(database);
      await assert.rejects(startSyncServer({ database, port: 0, authentication }), reason);
      assert.deepEqual(readFileSync(database), before);
    }
  });
});
