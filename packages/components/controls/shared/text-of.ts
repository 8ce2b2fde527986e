import type { Box } from "martlet/core";
import { spokenSymbolName } from "../../images/accessible-name.js";
import { TextBox } from "../../text/text-box.js";

function leavesOf(box: Box): Box[] {
  return box.children.length > 0 ? box.children.flatMap(leavesOf) : [box];
}

/** The words in a box, for where only a string can go. With none, what its symbol means, or else `fallback`. */
export function textOf(box: Box, fallback?: unknown): string {
  const leaves = leavesOf(box);
  const texts = leaves.flatMap((leaf) => (leaf instanceof TextBox ? leaf.paragraph.text : []));
  if (texts.length > 0) return texts.join(" ");
  for (const { props } of leaves) {
    const name = (props as { systemName?: unknown } | undefined)?.systemName;
    if (typeof name === "string") return spokenSymbolName(name);
  }
  return typeof fallback === "string" || typeof fallback === "number" ? String(fallback) : "";
}
