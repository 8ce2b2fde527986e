import { ModelContainer } from "martlet/data";
import { WebSocket } from "ws";
import { startSyncServer } from "martlet/data/server";
import { atEnd } from "../../support/at-end.js";
import { until } from "../../support/until.js";
import { models, names, Trip } from "./models.js";

// Node 20 has none of its own. Unlike a browser's, this one throws an error that nobody listens for, as when it is
// closed while it connects.
globalThis.WebSocket ??= class extends WebSocket {
  constructor(...address) {
    super(...address);
    this.on("error", () => {});
  }
};

/** A container in memory that syncs. `token` is a token or a function that gives one. */
export function device(url, token, { name = "ada/trips", provider, ...options } = {}) {
  const sync = { url, provider, token: typeof token === "function" ? token : () => token };
  const container = ModelContainer({ for: models, name, isStoredInMemoryOnly: true, sync, ...options });
  atEnd(() => container.close());
  return container.mainContext;
}

export async function synced(...contexts) {
  for (const { container } of contexts) {
    await until(() => container.sync.status === "synced" && !container.sync.hasUnsentChanges, "a device to sync");
  }
}

export async function refusalOf({ container: { sync } }) {
  await until(() => sync.status === "refused");
  return sync.refusal;
}

/** Signs in whoever the token names. */
export const anyone = async ({ token }) => ({ userID: token, expiresAt: Date.now() + 3_600_000 });

/** Runs a sync server in this process until the test ends. */
export async function serve(authentication = anyone, options = {}) {
  const faults = [];
  const onError = (error) => faults.push(error.message);
  const server = await startSyncServer({ database: ":memory:", port: 0, authentication, onError, ...options });
  atEnd(() => server.close());
  return { ...server, faults };
}

/** What the server has, as a new device sees it. */
export async function onServer(url, token = "ada", options = {}) {
  const context = device(url, token, options);
  await synced(context);
  return names(context.fetch(Trip));
}
