import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export const STRICT_POLICY = "default-src 'self'; img-src 'self' data: blob:; require-trusted-types-for 'script'";

const TYPES: Record<string, string> = {
  "": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Site {
  url: string;
  close(): void;
}

/** Serves a folder on a free port, under `base`. `override` may answer a request in place of a file. */
export async function serve(
  folder: string,
  {
    base = "/",
    policy,
    override,
  }: { base?: string; policy?: string; override?: (url: URL) => string | undefined } = {},
): Promise<Site> {
  const read = async (url: URL): Promise<string | Buffer> => {
    if (!url.pathname.startsWith(base)) throw new Error("Outside the base path");
    return override?.(url) ?? readFile(join(folder, url.pathname.slice(base.length) || "index.html"));
  };
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? "/", "http://localhost");
    if (policy) response.setHeader("content-security-policy", policy);
    const type = TYPES[extname(url.pathname)] ?? "application/octet-stream";
    read(url).then(
      (body) => response.writeHead(200, { "content-type": type }).end(body),
      () => response.writeHead(url.pathname === "/favicon.ico" ? 204 : 404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}
