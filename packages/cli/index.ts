#!/usr/bin/env node

interface Verb {
  summary: string;
  /** Each verb is loaded on demand, as what it needs may not be installed. */
  load(): Promise<{ run(parameters: string[]): Promise<void> }>;
}

const verbs = new Map<string, Verb>([
  ["create", { summary: "Start a new app", load: () => import("./create.js") }],
  ["sync-server", { summary: "Sync martlet/data stores between devices", load: () => import("./sync-server.js") }],
]);

const usage = `Usage: martlet <command> [options]

${Array.from(verbs, ([name, { summary }]) => `  ${name.padEnd(14)}${summary}`).join("\n")}

Add --help to a command for its options.`;

const [name = "--help", ...parameters] = process.argv.slice(2);
try {
  const verb = verbs.get(name);
  if (verb) await (await verb.load()).run(parameters);
  else if (["--help", "-h", "help"].includes(name)) console.log(usage);
  else throw new Error(`There is no command "${name}".\n\n${usage}`);
} catch (error) {
  console.error(`martlet: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(1);
}
