// Rewrites the symbol data from the icon packages and the aliases beside this file.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { generateFiles } from "./generate.js";

const folder = new URL("../../packages/components/images/symbols/data/", import.meta.url);
const files = await generateFiles();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of files) writeFileSync(new URL(name, folder), text);
console.log(`Wrote ${files.size} files.`);
