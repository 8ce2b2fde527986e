// A symbol's name is a stem followed by decorations: "person" + ".fill" + ".badge.plus".

const ENCLOSURE = /\.(circle|square|app|rectangle|diamond|shield|seal|octagon|triangle|bubble|icloud|viewfinder)$/;
const BADGE = /\.(triangle)?badge(?:\.(.+))?$/;

/** The last decoration of a name, and what it decorates. */
export type Decoration = { base: string } & (
  | { kind: "slash" }
  | { kind: "enclosure"; shape: string }
  | { kind: "badge"; shape: "circle" | "triangle"; mark: string | undefined }
);

/** The name without "fill", which Apple puts in various places. */
export function outlineName(name: string): string {
  return name.replace(/\.fill(?=\.|$)/g, "");
}

/** Splits the last decoration off an outline name. */
export function decorationOf(name: string): Decoration | undefined {
  if (name.endsWith(".slash")) return { kind: "slash", base: name.slice(0, -".slash".length) };
  const enclosure = ENCLOSURE.exec(name);
  if (enclosure) return { kind: "enclosure", base: name.slice(0, enclosure.index), shape: enclosure[1] };
  const badge = BADGE.exec(name);
  if (!badge) return undefined;
  return { kind: "badge", base: name.slice(0, badge.index), shape: badge[1] ? "triangle" : "circle", mark: badge[2] };
}

/** The name without any decoration. Symbols that share a stem are stored together. */
export function stemOf(name: string): string {
  let stem = outlineName(name);
  for (let decoration; (decoration = decorationOf(stem));) stem = decoration.base;
  return stem;
}

/** Whether the string could name a symbol at all. The limit on length bounds the work that a name can cause. */
export function isWellFormed(name: string): boolean {
  return name.length <= 100 && /^[a-z0-9]+(\.[a-z0-9]+)*$/.test(name);
}

/** Whether the symbol points along the reading direction, and so is mirrored in a right-to-left layout. */
export function followsReadingDirection(name: string): boolean {
  return /\.(forward|backward|leading|trailing)/.test(name) || /^(list\.(bullet|dash)|checklist)/.test(name);
}
