import type { Box } from "../layout/box.js";
import { innermost, WrapperBox } from "../layout/wrapper.js";
import { equalValues } from "../state/equality.js";
import { snapshot } from "../state/snapshot.js";
import { Watcher } from "../state/tracking.js";
import { systemKeys } from "../view/system-keys.js";
import { TransparentNode, type ViewNode } from "../view/node.js";
import type { View } from "../view/view.js";
import { Transaction } from "./transaction.js";

/** How a modifier changes the transaction of the views inside it. */
export interface ScopeProps {
  readonly transform: (transaction: Transaction) => void;
  /** If given, only an update in which its value changes is affected. */
  readonly trigger?: { readonly value: unknown };
}

let liveScopes = 0;

/** The node of `.animation(…)` and `.transaction(…)`. */
export class TransactionNode extends TransparentNode<ScopeProps> {
  private readonly watcher = new Watcher(this);
  private seen: unknown;
  private triggeredIn = -1;
  private resolvedIn = -1;
  private resolved: Transaction | undefined;

  override update(previous?: View): void {
    const { trigger } = this.props;
    if (!previous) liveScopes++;
    const copy = trigger && this.watcher.run(snapshot, trigger.value);
    if (!previous) {
      // An onAppear that changes the value animates from the first look, which must therefore be drawn.
      this.host.drawBeforeActions();
    } else if (!equalValues(copy, this.seen)) {
      this.triggeredIn = this.host.change;
    }
    this.seen = copy;
    this.resolvedIn = -1;
    super.update();
  }

  /** The transaction that the views inside see in this update. */
  get transaction(): Transaction | undefined {
    const { change } = this.host;
    if (this.resolvedIn === change) return this.resolved;
    let transaction = transactionFor(this);
    if (!this.props.trigger || this.triggeredIn === change) {
      transaction = transaction?.branch() ?? Transaction();
      this.run(this.props.transform, transaction);
      transaction.awaitCompletions();
    }
    this.resolvedIn = change;
    return (this.resolved = transaction);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    liveScopes--;
  }
}

/** Whether anything in a node's tree could be animated in this update. Cheap enough for every change. */
export function mayAnimate(node: ViewNode): boolean {
  return liveScopes > 0 || node.host.activeTransaction !== undefined;
}

/** The transaction of the running update, as the modifiers above a node have changed it. */
export function transactionFor(node: ViewNode): Transaction | undefined {
  const scope = liveScopes > 0 ? node.closest(TransactionNode) : undefined;
  return scope ? scope.transaction : (node.host.activeTransaction as Transaction | undefined);
}

/** The transaction that moves a box. Modifiers that merely wrap a view move as the view does. */
export function frameTransactionFor(box: Box): Transaction | undefined {
  if (liveScopes === 0) return transactionFor(box);
  let inner = box;
  while (inner instanceof WrapperBox && fillsWrapper(inner.child, inner)) inner = inner.child;
  const transaction = transactionFor(inner);
  return transaction?.animation ? transaction : transactionFor(innermost(inner));
}

/** Whether a modifier's frame is that of the view that it modifies. */
export function fillsWrapper(child: Box, wrapper: Box): boolean {
  return child.size.width === wrapper.size.width && child.size.height === wrapper.size.height;
}

/** Whether the user has asked for less movement. Fades and changes of colour still animate. */
export function reducesMotion(node: ViewNode): boolean {
  return node.environment.get(systemKeys.accessibilityReduceMotion);
}
