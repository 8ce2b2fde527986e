// Everything here listens on loopback, on a port that the system chose.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { atEnd } from "../../support/at-end.js";

/** An HTTP server that sends what `answer` returns as JSON. If that is undefined, `answer` does the rest itself. */
export async function jsonServer(answer) {
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const json = await answer(body ? JSON.parse(body) : request.url, response);
    if (json !== undefined) response.setHeader("content-type", "application/json").end(JSON.stringify(json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** An issuer with an OpenID configuration and keys, and a way to sign its tokens. */
export async function startIssuer() {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const keys = [await exportJWK(publicKey)];
  const issuer = await jsonServer((path) => (path === "/keys" ? { keys } : { jwks_uri: `${issuer}/keys` }));
  const sign = (sub, claims = {}, key = privateKey) =>
    new SignJWT({ sub, iss: issuer, aud: "trips", exp: Date.now() / 1000 + 3600, ...claims })
      .setProtectedHeader({ alg: "ES256" })
      .sign(key);
  return { issuer, audience: "trips", sign };
}

export function runCommand(...parameters) {
  const command = [
    "--conditions=source",
    "--import=tsx",
    "--no-warnings",
    "packages/cli/index.ts",
    ...parameters.map(String),
  ];
  const child = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "pipe"] });
  const ended = Promise.all([text(child.stderr), once(child, "close")]).then(([errors, [code]]) => ({ errors, code }));
  const kill = (signal = "SIGKILL") => (child.kill(signal), ended);
  atEnd(kill);
  return { child, ended, kill };
}

/** Starts `martlet sync-server` as a process of its own. */
export async function startCommand({ issuer, audience }, database, port = 0, ...more) {
  const options = ["--issuer", issuer, "--audience", audience, "--database", database, "--port", port, ...more];
  const { child, ended, kill } = runCommand("sync-server", ...options);
  const failure = ended.then(({ errors }) => Promise.reject(new Error(errors)));
  const [line] = await Promise.race([once(child.stdout, "data"), failure]);
  const [url, chosen] = /ws:\/\/[\d.]+:(\d+)/.exec(String(line));
  return { url, port: Number(chosen), kill };
}
