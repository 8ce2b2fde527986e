import { parseArgs } from "node:util";
import type { Extension } from "@hocuspocus/server";

const USAGE = `Usage: martlet sync-server --issuer <url> --audience <name> [options]
       martlet sync-server --webhook <url> --app-id <name> [options]

Tokens are checked in one of two ways:
  --issuer <url>, --audience <name>   as JWTs; each user has the stores named <sub>/<name>
  --jwks <url>                        the issuer's keys, if it has no OpenID configuration
  --webhook <url>, --app-id <name>    by the app's webhook, which gives the permissions

Options:
  --database <file>            the SQLite file (martlet-sync.sqlite)
  --port <number>              (8787)
  --host <address>             (127.0.0.1, which only this machine can reach)
  --max-message-size <bytes>   (33554432)
  --redis <url>                share edits with other processes, such as redis://127.0.0.1:6379`;

const text = { type: "string" } as const;
const OPTIONS = {
  issuer: text,
  audience: text,
  jwks: text,
  webhook: text,
  "app-id": text,
  database: text,
  port: text,
  host: text,
  "max-message-size": text,
  redis: text,
  help: { type: "boolean", short: "h" },
} as const;

export async function run(parameters: string[]): Promise<void> {
  const { values } = parseArgs({ args: parameters, options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const { issuer, audience = "", jwks, webhook, "app-id": appID = "", database = "martlet-sync.sqlite" } = values;
  if (Boolean(issuer) === Boolean(webhook)) throw new Error(`Give either --issuer or --webhook.\n\n${USAGE}`);
  const port = wholeNumber("--port", values.port);
  const maximumMessageSize = wholeNumber("--max-message-size", values["max-message-size"]);

  const { jwtAuthentication, startSyncServer, webhookAuthentication } = await needing(
    "yjs @hocuspocus/server@3 jose libsql ws",
    import("../data/server/index.js"),
  );
  const server = await startSyncServer({
    database,
    port,
    host: values.host,
    maximumMessageSize,
    authentication: issuer
      ? jwtAuthentication({ issuer, audience, jwksURL: jwks })
      : webhookAuthentication({ url: webhook ?? "", appID }),
    extensions: values.redis === undefined ? [] : [await redisExtension(values.redis)],
  });
  console.log(`Syncing at ${server.url}, into ${database}`);
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void server.close().then(() => process.exit()));
}

function wholeNumber(option: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value.trim())) return Number(value);
  throw new Error(`${option} is "${value}". Use a whole number, in digits alone.`);
}

async function redisExtension(address: string): Promise<Extension> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol))
    throw new Error("--redis takes an address such as redis://127.0.0.1:6379.");
  const { Redis } = await needing("@hocuspocus/extension-redis@3", import("@hocuspocus/extension-redis"));
  return new Redis({
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || 6379),
    options: {
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      db: Number(url.pathname.slice(1)) || 0,
      tls: url.protocol === "rediss:" ? {} : undefined,
      // Commands wait while Redis is away. If they failed, nothing in the extension would catch it.
      maxRetriesPerRequest: null,
    },
  });
}

/** Turns a missing optional dependency into the command that installs it. */
async function needing<T>(packages: string, module: Promise<T>): Promise<T> {
  try {
    return await module;
  } catch (cause) {
    if ((cause as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw new Error(`The sync server needs more packages. Run: npm install ${packages}`, { cause });
  }
}
