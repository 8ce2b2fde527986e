import type { Box } from "../layout/box.js";
import { innermost } from "../layout/wrapper.js";
import type { Host } from "../view/host.js";
import type { ViewNode } from "../view/node.js";
import { ScopeNode } from "../view/scope.js";
import type { Content, View } from "../view/view.js";
import { Transaction } from "./transaction.js";
import type { AnyTransition, TransitionPhase } from "./transition.js";

/** Builds the custom part of a transition around its content, for the phase that the view is in. */
export class PhaseNode extends ScopeNode<AnyTransition> {
  private phase: TransitionPhase = "identity";

  override evaluate(): Content {
    const { insertion, removal } = this.props;
    let content = this.view.content as View;
    // Both directions are always built, so that the content keeps its identity from phase to phase.
    for (const part of new Set([...insertion.bodies, ...removal.bodies])) {
      const applies = (this.phase === "willAppear" ? insertion : removal).bodies.includes(part);
      content = part.body(content, applies ? this.phase : "identity");
    }
    return content;
  }

  override update(): void {
    this.refresh();
  }

  /** Builds the content for another phase. */
  enter(phase: TransitionPhase): void {
    if (this.isDisposed || phase === this.phase) return;
    this.phase = phase;
    this.refresh();
  }
}

/** The node that builds a member's custom transition, if that is inside `root`. */
export function phaseNodeOf(member: Box, root: ViewNode): PhaseNode | undefined {
  let found: PhaseNode | undefined;
  for (let node: ViewNode | undefined = innermost(member); node && node !== root.parent; node = node.parent) {
    if (node instanceof PhaseNode) found = node;
  }
  return found;
}

interface PhaseChange {
  readonly node: PhaseNode;
  readonly member: Box;
  readonly phases: readonly TransitionPhase[];
  readonly transaction: Transaction | undefined;
}

const pending = /* @__PURE__ */ new WeakMap<Host, PhaseChange[]>();

function enter({ node, member }: PhaseChange, phase: TransitionPhase): void {
  node.enter(phase);
  if (member.isActive || member.isDisposed) return;
  // No container places a view that is leaving.
  const { x, y, proposedWidth, proposedHeight } = member;
  member.host.settleBelow(member.layoutParent ?? member);
  member.setFrame(x, y, member.sizeThatFits(proposedWidth, proposedHeight), proposedWidth, proposedHeight);
}

function applyChanges(host: Host): void {
  const changes = pending.get(host) ?? [];
  const still = Transaction({ disablesAnimations: true });
  pending.delete(host);
  host.drawUnder(undefined);
  for (const change of changes) if (change.phases.length > 1) enter(change, change.phases[0]);
  host.drawUnder(still);
  changes.forEach((change, index) => {
    enter(change, change.phases[change.phases.length - 1]);
    const next = changes[index + 1];
    if (!next || next.transaction !== change.transaction) host.drawUnder(change.transaction ?? still);
  });
}

/** Before the frame is painted, animates a view to the last of `phases`; of two, it first jumps to the first. */
export function changePhaseLater(
  node: PhaseNode,
  member: Box,
  phases: readonly TransitionPhase[],
  transaction: Transaction | undefined,
): void {
  const { host } = node;
  if (!pending.has(host)) {
    pending.set(host, []);
    host.addEffect("appear", () => applyChanges(host));
  }
  pending.get(host)!.push({ node, member, phases, transaction });
}
