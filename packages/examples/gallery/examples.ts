/// <reference types="vite/client" />
import type { View } from "martlet";

/** What an app's `index.ts`, or a demo in the catalog, exports. */
export interface ExampleModule {
  default: () => View;
  title?: string;
}

/** An app or a demo, not yet loaded. */
export interface Example {
  /** `lights` for an app, `catalog/controls/slider` for a demo. */
  slug: string;
  name: string;
  /** "Apps", or the demo's family. */
  section: string;
  load: () => Promise<ExampleModule>;
}

const modules = import.meta.glob<ExampleModule>(["../*/index.ts", "../catalog/*/*.ts"]);

/** Every app, then every demo. */
export const examples: Example[] = Object.entries(modules)
  .map(([path, load]) => {
    const slug = path.replace(/^\.\.\/|(\/index)?\.ts$/g, "");
    const [app = "", family, demo] = slug.split("/");
    return { slug, name: titleCase(demo ?? app), section: family ? titleCase(family) : "Apps", load };
  })
  .sort((a, b) => Number(a.slug.includes("/")) - Number(b.slug.includes("/")));

function titleCase(slug: string): string {
  return slug.replaceAll("-", " ").replace(/\b\w/g, (letter) => letter.toUpperCase());
}
