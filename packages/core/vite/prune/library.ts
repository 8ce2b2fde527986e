import { readFileSync } from "node:fs";

const LIBRARY_FILE = /^(.*)\/(?:dist|packages)\/(?!examples\/|.*node_modules\/).+\.[jt]s$/;

interface Manifest {
  readonly name?: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

const manifests = new Map<string, Manifest>();

/** The manifest of the copy of Martlet that a module belongs to, if it belongs to one. */
function manifestOf(id: string): Manifest | undefined {
  const folder = LIBRARY_FILE.exec(id)?.[1];
  if (folder === undefined) return undefined;
  let manifest = manifests.get(folder);
  if (!manifest) {
    try {
      manifest = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Manifest;
    } catch {
      manifest = {}; // Some other project's folder of the same shape.
    }
    manifests.set(folder, manifest);
  }
  return manifest.name === "martlet" ? manifest : undefined;
}

/** Whether a module is Martlet's own, built or as source. */
export function isLibrary(id: string): boolean {
  return manifestOf(id) !== undefined;
}

/** Matches the modules of the packages that Martlet itself uses, which know nothing of views. */
export function ownDependencies(libraryModule: string): RegExp {
  const { dependencies, peerDependencies } = manifestOf(libraryModule) ?? {};
  const names = Object.keys({ ...dependencies, ...peerDependencies });
  return new RegExp(`/node_modules/(${names.join("|")})/(?!.*node_modules/)`);
}
