import { ModelContainer } from "martlet/data";
import { WebSocket } from "ws";
import { models } from "./models.js";
import { atEnd } from "./servers.js";
import { until } from "./watch.js";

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
