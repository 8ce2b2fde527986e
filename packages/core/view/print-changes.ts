import { sameInput } from "../state/equality.js";
import type { ComponentNode } from "./component.js";
import { BUILDING } from "./node.js";

const logs = /* @__PURE__ */ new WeakMap<ComponentNode, { props: object; causes: Set<string> }>();

/** Logs what has changed for a component since it last asked. */
export function printChanges(node: ComponentNode): void {
  const log = logs.get(node) ?? startLog(node);
  const causes = sameInput(log.props, node.props) ? [...log.causes] : ["@self", ...log.causes];
  log.props = node.props;
  log.causes.clear();
  console.log(`${node.name}: ${causes.length > 0 ? `${causes.join(", ")} changed` : "unchanged"}.`);
}

/** Listens on the one node, so that components that never ask pay nothing. */
function startLog(node: ComponentNode): { props: object; causes: Set<string> } {
  const log = { props: node.props, causes: new Set(node.flags & BUILDING ? ["@self", "@identity"] : ["@self"]) };
  logs.set(node, log);
  const notify = node.sourceChanged.bind(node);
  node.sourceChanged = (source) => {
    const label = String(source.label);
    if (label !== "props") log.causes.add(label === "environment" ? "@environment" : label);
    notify(source);
  };
  return log;
}
