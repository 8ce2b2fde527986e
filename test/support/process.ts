import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { plainEnvironment } from "./project.js";
import type { Site } from "./server.js";

/** Starts a Node script that serves a site, and resolves once it has printed its address. */
export function startServer(
  folder: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Site & { output(): string }> {
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...plainEnvironment(), ...env } });
  const close = (): void => void child.kill();
  process.on("exit", close);
  return new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (chunk) => (output += chunk));
    child.stdout.on("data", (chunk) => {
      output += chunk;
      const url = /http:\/\/\S+:\d+\//.exec(stripVTControlCharacters(output))?.[0];
      if (url) resolve({ url, close, output: () => stripVTControlCharacters(output) });
    });
    child.on("close", () => reject(new Error(`The server ended:\n${output}`)));
  });
}
