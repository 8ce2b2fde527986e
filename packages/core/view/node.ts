import { describeValue, MartletError } from "../state/diagnostics.js";
import { untracked, type Source, type WatcherOwner } from "../state/tracking.js";
import type { EnvironmentChain } from "./environment.js";
import type { Host } from "./host.js";
import { View, type Content, type MemberCount } from "./view.js";

/** A node's status bits. The layers above use the bits from 256 up. */
export const BUILDING = 1;
export const DIRTY = 2;
export const DISPOSED = 4;
export const SUSPENDED = 8;
export const INACTIVE = 16;
export const HOLDS_PREFERENCE = 32;
/** It has been removed, and is kept as it was until its transition ends. */
export const LEAVING = 64;
export const HAS_LEAVING = 128;

/** 500 levels that each have a view, a container and a modifier, and some to spare. More could overflow the stack. */
export const MAX_DEPTH = 5100;
const TOO_DEEP =
  "Views are nested too deep: the limit is 500 levels of a view, a container and a modifier. " +
  "Check for a view that contains itself, or flatten the nesting with ForEach.";

const NO_CHILDREN: (ViewNode | undefined)[] = [];
const lastReports = new WeakMap<ViewNode, string>();

/**
 * A view that has an identity: made when a description first appears at its place, updated with each later
 * description of the same type, and disposed when it goes.
 *
 * This base is transparent to layout: it hands its children's members to the container around it. Extend `Box`
 * for a view that has a size. Most components need neither, and are written with `view(…)`.
 */
export class ViewNode<Props = unknown> implements WatcherOwner {
  /** See {@link MemberCount}. */
  static readonly memberCount: MemberCount = "any";

  /** How much of the nesting limit it uses up: more where laying it out takes more of the call stack. */
  static readonly depthCost: number = 3;

  /** The latest description. */
  declare view: View;
  /** The node that built this one. */
  declare readonly parent: ViewNode | undefined;
  /** The environment that this node was given. */
  declare environment: EnvironmentChain;
  /** How deep it is in the tree. It is always greater than its parent's. */
  declare readonly depth: number;
  /** Its children by slot. A slot whose content draws nothing is empty. */
  declare childNodes: (ViewNode | undefined)[];
  /** @internal */
  declare flags: number;

  constructor(view: View, parent: ViewNode | undefined, environment: EnvironmentChain) {
    this.view = view;
    this.parent = parent;
    this.environment = environment;
    this.depth = parent ? parent.depth + new.target.depthCost : 0;
    this.childNodes = NO_CHILDREN;
    this.flags = BUILDING | (parent ? parent.flags & INACTIVE : 0);
  }

  /** The latest description's props. */
  get props(): Props {
    return this.view.props as Props;
  }

  /** The tree that it is in. */
  get host(): Host {
    return this.environment.host;
  }

  /** What paths in messages call it. Modifiers have no name, and are left out of paths. */
  get name(): string | undefined {
    return undefined;
  }

  /** The names of the views that lead here, such as `"Mixer > VStack > Dial"`. */
  get path(): string {
    const names = this.name ? [this.name] : [];
    for (let node = this.parent; node; node = node.parent) if (node.name) names.push(node.name);
    if (names.length > 16) names.splice(10, names.length - 14, "…");
    return names.reverse().join(" > ");
  }

  /** Whether its identity has ended. */
  get isDisposed(): boolean {
    return (this.flags & DISPOSED) !== 0;
  }

  /** False while it, or an ancestor, is put aside by {@link setActive} or is on its way out. */
  get isActive(): boolean {
    return (this.flags & (INACTIVE | LEAVING | DISPOSED)) === 0;
  }

  /** Whether a description of the same node type continues this identity. If not, the node is replaced. */
  accepts(_view: View): boolean {
    return true;
  }

  /**
   * Brings the node in line with `view` and `environment`. Called once after construction, with no arguments, and
   * again whenever either is replaced. By default it builds the description's content.
   */
  update(_previous?: View, _previousEnvironment?: EnvironmentChain): void {
    this.setChildren(this.view.content);
  }

  /** Called in the update phase after {@link refreshLater}, or after a change to what its watcher read. */
  refresh(): void {
    this.update(this.view, this.environment);
  }

  /** Asks for {@link refresh} in the next update phase. */
  refreshLater(): void {
    if (this.flags & (DIRTY | DISPOSED)) return;
    this.flags |= DIRTY;
    this.host.enqueue(this);
  }

  /** Lets a node own a `Watcher`: `new Watcher(this)`. */
  sourceChanged(source: Source): void {
    this.host.noteCause(this, source);
    this.refreshLater();
  }

  /** Makes, updates or removes the child in one slot. */
  setChild(slot: number, content: Content, environment: EnvironmentChain = this.environment): ViewNode | undefined {
    const old = this.childNodes[slot];
    const returning = this.flags & HAS_LEAVING ? this.host.reclaim(this, slot, content) : undefined;
    const node = reconcile(this, returning ?? old, content, environment);
    if (node === old) return node;
    // An array that grows by assignment reserves 16 spare slots, where most nodes have one child or two.
    if (this.childNodes === NO_CHILDREN) this.childNodes = slot === 0 ? [node] : [];
    else if (slot === 1 && this.childNodes.length === 1) this.childNodes = [this.childNodes[0], node];
    this.childNodes[slot] = node;
    if (old) this.host.remove(old, slot);
    if (this.flags & BUILDING) return node;
    if (node) this.host.inserted(node);
    this.membersChanged();
    return node;
  }

  /** Sets all the children, a slot for each element if the content is an array. */
  setChildren(content: Content, environment: EnvironmentChain = this.environment): void {
    let count = 1;
    if (Array.isArray(content)) {
      count = content.length;
      if (this.childNodes === NO_CHILDREN && count > 0) this.childNodes = content.map(() => undefined);
      for (let slot = 0; slot < count; slot++) this.setChild(slot, content[slot] as Content, environment);
    } else {
      this.setChild(0, content, environment);
    }
    if (this.childNodes.length <= count) return;
    for (let slot = count; slot < this.childNodes.length; slot++) this.setChild(slot, undefined);
    this.childNodes.length = count;
  }

  /** Appends the views that this node hands to the container around it. */
  collectMembers(members: ViewNode[]): void {
    for (const child of this.childNodes) child?.collectMembers(members);
  }

  /** The child nodes that its members come from. For containers that walk their content themselves. */
  get contentNodes(): readonly (ViewNode | undefined)[] {
    return this.view.nodeType.memberCount === "content" ? this.childNodes.slice(0, 1) : this.childNodes;
  }

  /** Whether it has any member, built or not. */
  hasMembers(): boolean {
    return this.childNodes.some((child) => child?.hasMembers());
  }

  /** What a member from inside this node becomes on its way out. A modifier on a group wraps it. */
  adaptMember(member: ViewNode): ViewNode {
    return member;
  }

  /** Called when views have been added, removed or moved below, and passed up until a container takes it. */
  membersChanged(): void {
    if (this.parent && !(this.parent.flags & BUILDING)) this.parent.membersChanged();
  }

  /** @internal Called when a lazy container has given back a row below. */
  memberReleased?(): void;

  /** Whether ending it would lose something. A lazy container keeps a row with such a node when it scrolls away. */
  holdsState?(): boolean;

  /** Whether it is a window of its own, as a sheet is: no preference leaves it, and no ancestor puts it aside. */
  standsApart?(): boolean;

  /** Whether a `ForEach` directly below leaves it to its container to ask for rows. */
  buildsLazily(): boolean {
    return this.parent?.buildsLazily() ?? false;
  }

  /** The nearest ancestor of a class, stopping short of `limit`. */
  closest<T extends ViewNode>(type: abstract new (...args: never[]) => T, limit?: ViewNode): T | undefined {
    for (let node = this.parent; node && node !== limit; node = node.parent) if (node instanceof type) return node;
    return undefined;
  }

  /**
   * Puts a subtree aside, or brings it back. It keeps its state, but `onDisappear` fires and its tasks stop:
   * a covered screen, a hidden tab, a row that has scrolled away.
   */
  setActive(active: boolean): void {
    this.flags = active ? this.flags & ~SUSPENDED : this.flags | SUSPENDED;
    this.inheritActivity();
  }

  /** Called when {@link isActive} changes. */
  protected activeChanged(): void {}

  /** @internal It was leaving, and has been taken back. */
  returned(): void {
    this.activeChanged();
  }

  private inheritActivity(): void {
    const outer = this.standsApart?.() ? undefined : this.parent;
    const inactive = this.flags & SUSPENDED ? INACTIVE : (outer?.flags ?? 0) & INACTIVE;
    if (inactive === (this.flags & INACTIVE)) return;
    this.flags ^= INACTIVE;
    // The same order of calls as when a subtree is built or disposed.
    if (!inactive) this.activeChanged();
    for (const child of inactive ? this.childNodes.toReversed() : this.childNodes) child?.inheritActivity();
    if (inactive) this.activeChanged();
  }

  /** Ends the identity. Overrides call `super.dispose()` first, then release what they hold. */
  dispose(): void {
    this.flags |= DISPOSED;
    for (let slot = this.childNodes.length - 1; slot >= 0; slot--) this.childNodes[slot]?.dispose();
  }

  /** Calls an app's action. If it throws or rejects, that is reported with this view's path and goes no further. */
  run<Args extends unknown[], T>(action: ((...args: Args) => T) | undefined, ...args: Args): T | undefined {
    const fail = (cause: unknown): void => this.host.report(this.errorFrom("action-threw", "An action", cause));
    try {
      const result = untracked(() => action?.(...args));
      if (result instanceof Promise) result.catch(fail);
      return result;
    } catch (cause) {
      fail(cause);
      return undefined;
    }
  }

  /** Reports bad input with this view's path, once. Say what the value was, and what to do about it. */
  report(code: string, message: string): void {
    this.reportOnce(new MartletError(code, message, { path: this.path }));
  }

  /** Reports, once, that `what` threw. */
  reportThrown(code: string, what: string, cause: unknown): void {
    this.reportOnce(this.errorFrom(code, what, cause));
  }

  /** Lets the last error be reported again, now that the node has worked in between. */
  protected recovered(): void {
    lastReports.delete(this);
  }

  private reportOnce(error: MartletError): void {
    if (lastReports.get(this) === error.message) return;
    lastReports.set(this, error.message);
    this.host.report(error, true);
  }

  private errorFrom(code: string, what: string, cause: unknown): MartletError {
    const { path } = this;
    if (cause instanceof MartletError) {
      return cause.path ? cause : new MartletError(cause.code, cause.message, { path, cause });
    }
    // Where the stack is smaller than usual, it runs out before the limit is reached. Firefox calls that InternalError.
    const isOverflow = cause instanceof RangeError || (cause as Error | undefined)?.name === "InternalError";
    if (isOverflow && this.depth > MAX_DEPTH / 4) return new MartletError("too-deep", TOO_DEEP, { path, cause });
    const message = cause instanceof Error ? cause.message : describeValue(cause);
    return new MartletError(code, `${what} threw: ${message}`, { path, cause });
  }
}

/** The base of modifiers that pass their content's members on untouched, and apply to a group as a whole. */
export class TransparentNode<Props = unknown> extends ViewNode<Props> {
  static override readonly memberCount: MemberCount = "content";
}

type NodeClass = new (view: View, parent: ViewNode, environment: EnvironmentChain) => ViewNode;

/**
 * Returns `node`, updated, if the content continues its identity; otherwise a new node, or none. The caller removes
 * a node that was not returned.
 */
export function reconcile(
  parent: ViewNode,
  node: ViewNode | undefined,
  content: Content,
  environment: EnvironmentChain,
): ViewNode | undefined {
  const view = content instanceof View ? content : viewFor(parent, content);
  if (!view) return undefined;
  let previous: View | undefined;
  let previousEnvironment: EnvironmentChain | undefined;
  if (node && node.view.nodeType === view.nodeType && node.accepts(view)) {
    previous = node.view;
    previousEnvironment = node.environment;
    if (previous === view && previousEnvironment === environment) return node;
    node.view = view;
    node.environment = environment;
  } else if (parent.depth >= MAX_DEPTH) {
    parent.report("too-deep", TOO_DEEP);
    return undefined;
  } else {
    node = undefined;
  }
  try {
    node ??= new (view.nodeType as unknown as NodeClass)(view, parent, environment);
    node.update(previous, previousEnvironment);
  } catch (cause) {
    (node ?? parent).reportThrown("view-threw", "Updating a view", cause);
  }
  if (node) node.flags &= ~BUILDING;
  return node;
}

function viewFor(parent: ViewNode, content: unknown): View | undefined {
  if (!content) return undefined;
  // An array is a slot of its own, so that its length does not shift the identity of what follows.
  if (Array.isArray(content)) return new View(ViewNode, undefined, content as Content);
  const remedy = typeof content === "function" ? "Call it to get a view." : "Wrap text in Text(…).";
  parent.report("not-a-view", `Expected a view, but got ${describeValue(content)}. ${remedy}`);
  return undefined;
}
