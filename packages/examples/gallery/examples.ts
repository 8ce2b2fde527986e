import type { View } from "martlet";
import summaries from "virtual:example-index";
import type { SourceFile } from "./source-file.js";
import type { ExampleSummary } from "./summary.js";

/** An app or a demo, not yet loaded. */
export interface Example extends ExampleSummary {
  /** `lights` for an app, `catalog/controls/buttons` for a demo. */
  readonly slug: string;
  readonly title: string;
  /** The demo's folder in the catalog. An app has none. */
  readonly family: string | undefined;
}

const modules = import.meta.glob<{ default: () => View }>(["../*/index.ts", "../catalog/*/*.ts"]);
const sources = import.meta.glob<string>(["../*/**/*.ts", "!../gallery/**"], { query: "?raw", import: "default" });

/** Every app, then every demo. */
export const examples: Example[] = summaries
  .map((summary) => {
    const slug = summary.files[0].replace(/(\/index)?\.ts$/, "");
    const [app, family, demo = app] = slug.split("/");
    return { ...summary, slug, family, title: summary.title ?? titleCase(demo) };
  })
  .sort((a, b) => Number(a.family !== undefined) - Number(b.family !== undefined));

export function exampleCalled(slug: string | undefined): Example | undefined {
  return examples.find((example) => example.slug === slug);
}

/** Fetches an example's code, and returns the function that makes its view. */
export async function loadView(example: Example): Promise<() => View> {
  return (await modules[`../${example.files[0]}`]()).default;
}

/** Fetches an example's source, the entry first. */
export function loadSources(example: Example): Promise<SourceFile[]> {
  return Promise.all(example.files.map(async (path) => ({ path, text: await sources[`../${path}`]() })));
}

/** "Apps", or the name of a demo's family. */
export function sectionOf({ family }: Example): string {
  return family ? titleCase(family) : "Apps";
}

function titleCase(slug: string): string {
  return slug.replaceAll("-", " ").replace(/\b(?!and\b)\w/g, (letter) => letter.toUpperCase());
}
