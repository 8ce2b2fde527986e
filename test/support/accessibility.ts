import { executeServerCommand } from "@web/test-runner-commands";
import { cdp } from "./browser.js";
import { isFirefox } from "./firefox.js";

/** What a screen reader is given, in reading order, without the page itself and the nodes that it skips. */
export async function accessibilityTree(): Promise<Record<string, unknown>[]> {
  const nodes: Record<string, unknown>[] = await (isFirefox
    ? executeServerCommand("accessibility-tree")
    : treeInChromium());
  return nodes.filter(({ role }) => !["RootWebArea", "main", "InlineTextBox"].includes(role as string));
}

async function treeInChromium(): Promise<Record<string, unknown>[]> {
  const { nodes } = await cdp<{ nodes: any[] }>("Accessibility.getFullAXTree");
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const flatten = (node: any): any[] =>
    node ? [node, ...(node.childIds ?? []).flatMap((id: string) => flatten(byId.get(id)))] : [];
  return flatten(nodes[0])
    .filter((node) => !node.ignored)
    .map((node) => ({
      role: node.role?.value,
      name: node.name?.value,
      ...(node.value && { value: node.value.value }),
      ...(node.description && { description: node.description.value }),
      ...Object.fromEntries((node.properties ?? []).map(({ name, value }: any) => [name, value.value])),
    }));
}

/** What a screen reader is given for each node with this role. */
export async function withRole(role: string): Promise<Record<string, unknown>[]> {
  return (await accessibilityTree()).filter((node) => node.role === role);
}

export async function namesOf(role: string): Promise<unknown[]> {
  return (await withRole(role)).map((node) => node.name);
}
