import { MartletError, reportUncaught } from "../state/diagnostics.js";
import { untracked, type Source } from "../state/tracking.js";
import type { ComponentNode } from "./component.js";
import { DIRTY, DISPOSED, LEAVING, type ViewNode } from "./node.js";
import type { Content } from "./view.js";

/** How many rounds of update, layout and actions one frame may take before it counts as a loop. */
export const MAX_ROUNDS = 100;

/** Receives each error that Martlet contained. */
export type ErrorHandler = (error: MartletError) => void;

/** The kinds of callback that run after layout, in the order in which they run. */
export type EffectKind = "change" | "appear" | "disappear";

type Effect = () => void;

/** Runs the frames of one tree of views. The layers above add layout and drawing. */
export abstract class Host {
  /** The transaction that the running update is under. Only the animation system looks inside it. */
  activeTransaction: object | undefined = undefined;
  /** Counts the changes that have been drawn: frames, and the parts of a frame that had their own transaction. */
  change = 0;
  private dirty: ViewNode[] = [];
  private effects: Record<EffectKind, Effect[]> = { change: [], appear: [], disappear: [] };
  private isScheduled = false;
  private isFlushing = false;
  private isActing = false;
  private drawsBeforeActions = false;
  private causeNode: ViewNode | undefined;
  private causeSource: Source | undefined;
  private readonly reportedInFrame = new Set<string>();

  constructor(private readonly onError: ErrorHandler = reportUncaught) {}

  /** Asks for a frame, in a microtask. */
  requestFrame(): void {
    if (this.isScheduled || this.isFlushing) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      if (this.isScheduled) this.flush();
    });
  }

  /** Runs the pending frame now. Inside a frame it does nothing: that frame takes up the work. */
  flush(): void {
    if (this.isFlushing) return;
    this.isScheduled = false;
    this.isFlushing = true;
    try {
      untracked(() => this.runFrame());
    } finally {
      this.isFlushing = this.isActing = this.drawsBeforeActions = false;
      this.causeNode = this.causeSource = this.activeTransaction = undefined;
      this.change++;
      this.reportedInFrame.clear();
    }
  }

  /** Draws what has been written so far under a transaction, so that later writes can have another. */
  drawUnder(transaction: object | undefined): void {
    const outer = this.activeTransaction;
    if (!this.isFlushing && !this.isScheduled) return;
    this.activeTransaction = transaction ?? outer;
    // From a body or from layout it cannot be drawn now, so the rest of the frame takes the transaction.
    if (!this.isActing) return this.flush();
    this.isActing = false;
    untracked(() => {
      for (let round = 0; round < MAX_ROUNDS && (this.dirty.length > 0 || this.needsLayout); round++) {
        this.refreshDirty();
        if (this.dirty.length === 0) this.layOut();
      }
      this.commit(false);
    });
    this.isActing = true;
    this.activeTransaction = outer;
    this.change++;
  }

  /** Has this frame drawn before its actions run too, so that what they change has a look to animate from. */
  drawBeforeActions(): void {
    this.drawsBeforeActions = true;
  }

  /** Whether a write to state led to this frame, rather than a resize or a measurement. */
  get hasStateChanged(): boolean {
    return this.causeSource !== undefined;
  }

  /** Whether a frame has been asked for and has not run yet. */
  get hasPendingFrame(): boolean {
    return this.isScheduled;
  }

  /**
   * Runs a callback after layout and before drawing, so that its writes show in the same frame. `"change"` and
   * `"appear"` callbacks run last queued first, which puts children before their parents.
   */
  addEffect(kind: EffectKind, effect: Effect): void {
    this.effects[kind].push(effect);
    this.requestFrame();
  }

  /** Hands an error to the app's handler. A thousand rows that fail alike in one frame are reported once. */
  report(error: MartletError, isPartOfFrame: boolean = this.isFlushing): void {
    if (this.reportedInFrame.has(error.message)) return;
    if (isPartOfFrame) {
      this.reportedInFrame.add(error.message);
      this.requestFrame();
    }
    try {
      untracked(() => this.onError(error));
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }

  /** Says that a subtree has joined a parent that was already built. */
  inserted(_node: ViewNode): void {}

  /** Takes out a subtree that its parent no longer describes. `place` is its slot, or its row's id. */
  remove(node: ViewNode, _place?: unknown): void {
    node.dispose();
  }

  /** @internal The subtree that is still leaving a place, if `content` continues it. */
  reclaim(_parent: ViewNode, _place: unknown, _content: Content): ViewNode | undefined {
    return undefined;
  }

  /** @internal Disposes of a subtree, and has it disappear before anything appears. */
  disposeFirst(node: ViewNode): void {
    const { change, disappear } = this.effects;
    const before = disappear.length;
    node.dispose();
    for (const effect of disappear.splice(before).reverse()) change.push(effect);
  }

  /** @internal Runs the body of a component that has `animatableData`. */
  evaluateAnimatable(node: ComponentNode): Content {
    return node.instance?.body;
  }

  /** @internal */
  enqueue(node: ViewNode): void {
    this.dirty.push(node);
    this.requestFrame();
  }

  /** @internal Remembers the latest write, to name it if the frame turns out to be a loop. */
  noteCause(node: ViewNode, source: Source): void {
    this.causeNode = node;
    this.causeSource = source;
  }

  /** Whether layout has work to do. */
  protected abstract get needsLayout(): boolean;

  /** The second phase of a frame. */
  protected abstract layOut(): void;

  /** The last phase of a frame. It is not `isSettled` when actions have yet to run, and another will follow. */
  protected abstract commit(isSettled: boolean): void;

  /** Whether work that follows a commit has asked for another. */
  protected get needsCommit(): boolean {
    return false;
  }

  private get isUnsettled(): boolean {
    const { change, appear, disappear } = this.effects;
    return this.dirty.length + change.length + appear.length + disappear.length > 0 || this.needsLayout;
  }

  private runFrame(): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.refreshDirty();
      // Layout waits for the bodies, so that nothing is measured twice.
      if (this.dirty.length > 0) continue;
      this.layOut();
      if (this.drawsBeforeActions && this.effects.appear.length > 0) this.commit(false);
      this.drawsBeforeActions = false;
      this.runEffects();
      if (this.isUnsettled) continue;
      this.commit(true);
      if (!this.isUnsettled && !this.needsCommit) return;
    }
    this.breakLoop();
  }

  private refreshDirty(): void {
    if (this.dirty.length === 0) return;
    const nodes = this.dirty.sort((a, b) => a.depth - b.depth);
    this.dirty = [];
    for (const node of nodes) {
      if ((node.flags & (DIRTY | LEAVING | DISPOSED)) !== DIRTY) continue;
      node.flags &= ~DIRTY;
      try {
        node.refresh();
      } catch (cause) {
        node.reportThrown("view-threw", "Updating a view", cause);
      }
    }
  }

  private runEffects(): void {
    const { change, appear, disappear } = this.effects;
    this.effects = { change: [], appear: [], disappear: [] };
    this.isActing = true;
    for (const effects of [change.reverse(), appear.reverse(), disappear]) for (const effect of effects) effect();
    this.isActing = false;
  }

  /** Shows the state as it now stands, without running the callbacks that keep changing it. */
  private breakLoop(): void {
    const culprit = this.causeSource ? `"${String(this.causeSource.label)}"` : "Its layout";
    const message =
      `An update loop was stopped after ${MAX_ROUNDS} rounds: ${culprit} keeps changing. ` +
      "Look for an onChange, onAppear or geometry callback that writes the state it depends on.";
    this.report(new MartletError("update-loop", message, { path: this.causeNode?.path }));
    this.refreshDirty();
    for (const node of this.dirty.splice(0)) node.flags &= ~DIRTY;
    this.layOut();
    this.effects.change = [];
    this.commit(true);
  }
}
