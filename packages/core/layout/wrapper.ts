import { isRightToLeft } from "../view/system-keys.js";
import type { EnvironmentChain } from "../view/environment.js";
import { BUILDING, DISPOSED, LEAVING, ViewNode } from "../view/node.js";
import { View, type NodeType } from "../view/view.js";
import type { Guide } from "./alignment.js";
import { Box, type Placer, type TraitKey } from "./box.js";
import { ZERO_SIZE, type Axis, type Proposed, type Size } from "./geometry.js";
import type { Spacing } from "./spacing.js";

/** Stands in for a child that could not be built. */
class MissingBox extends Box {
  protected override measure(): Size {
    return ZERO_SIZE;
  }
}

/**
 * A modifier around one box. As it stands it changes nothing: size, priority, spacing, guides and traits are its
 * child's. Apply a subclass with {@link wrap}.
 */
export class WrapperBox<Props = unknown> extends Box<Props> {
  /** Set where it is one of several made for a group's members, and so does not own its child. */
  declare private member: Box | undefined;

  constructor(view: View, parent: ViewNode | undefined, environment: EnvironmentChain) {
    super(view, parent, environment);
    this.member = undefined;
  }

  /** @internal The member that it was put around, if it does not own its child. */
  get adopted(): Box | undefined {
    return this.member;
  }

  /** The box that it modifies. */
  get child(): Box {
    return this.children[0];
  }

  /** The modified view is in slot 0. An override may put views of its own in later slots. */
  protected override build(): void {
    this.setChild(0, this.view.content);
  }

  protected override environmentChanged(previous: EnvironmentChain): void {
    if (isRightToLeft(previous) !== isRightToLeft(this.environment)) this.rearrange();
    this.redraw();
  }

  protected override collectChildren(children: Box[]): void {
    if (this.member) children.push(this.member);
    else this.childNodes[0]?.collectMembers(children);
    if (children.length === 0) children.push(new MissingBox(this.view, this, this.environment));
    for (let slot = 1; slot < this.childNodes.length; slot++) this.childNodes[slot]?.collectMembers(children);
  }

  override membersChanged(): void {
    super.membersChanged();
    this.invalidateTraits();
  }

  /** @internal */
  override childTraitsChanged(): void {
    this.invalidateTraits();
  }

  /** @internal */
  adopt(member: Box): this {
    this.member = member;
    member.layoutParent = this;
    if (!(this.flags & BUILDING)) this.membersChanged();
    return this;
  }

  /** @internal */
  get hasLostMember(): boolean {
    return this.member !== undefined && (this.member.flags & (DISPOSED | LEAVING) & ~this.flags) !== 0;
  }

  /** @internal Whether a modifier on a group made it for this member. */
  wasMadeFor(member: Box): boolean {
    return this.member === member && !this.isDisposed;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.child.sizeThatFits(width, height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    place(this.child, 0, 0, size, width, height);
  }

  override priority(): number {
    return this.child.priority();
  }

  override spacing(): Spacing {
    return this.child.spacing();
  }

  override trait<T>(key: TraitKey<T>): T {
    return this.child.trait(key);
  }

  override childAxis(): Axis | undefined {
    return this.layoutParent?.childAxis();
  }

  override definesGuide(guide: Guide): boolean {
    return this.child.definesGuide(guide);
  }

  protected override passesGuideOf(child: Box): boolean {
    return child === this.child;
  }
}

/** A class of wrapper whose props are `Props`. */
export type WrapperType<Props> = NodeType & (new (view: View, parent: never, environment: never) => WrapperBox<Props>);

/** Builds a described wrapper around a box that exists already. `owner` must update it, and dispose of it. */
export function wrapMember(member: Box, view: View, owner: ViewNode): WrapperBox {
  const wrapper = new (view.nodeType as typeof WrapperBox)(view, owner, owner.environment).adopt(member);
  try {
    wrapper.update();
  } catch (cause) {
    wrapper.reportThrown("view-threw", "Updating a view", cause);
  }
  wrapper.flags &= ~BUILDING;
  return wrapper;
}

/** Applies a wrapper to each member of content that may have any number. Its props are the wrappers' description. */
class DistributorNode extends ViewNode<View> {
  override accepts(next: View): boolean {
    return (next.props as View).nodeType === this.props.nodeType;
  }

  override update(): void {
    this.setChild(0, this.view.content);
    for (let slot = 1; slot < this.childNodes.length; slot++) this.setChild(slot, this.props);
  }

  override get contentNodes(): readonly (ViewNode | undefined)[] {
    return this.childNodes.slice(0, 1);
  }

  override hasMembers(): boolean {
    return this.childNodes[0]?.hasMembers() ?? false;
  }

  override membersChanged(): void {
    this.memberReleased();
    super.membersChanged();
  }

  /** Wrappers of members that have gone must go too, even if no container asks for the members again. */
  override memberReleased(): void {
    if (this.childNodes.length > 1) this.refreshLater();
  }

  override refresh(): void {
    this.collectMembers([]);
  }

  override collectMembers(members: ViewNode[]): void {
    const start = members.length;
    const [content, only] = this.childNodes as [ViewNode | undefined, WrapperBox | undefined];
    content?.collectMembers(members);
    // A view whose body turned into another keeps the modifiers around it, and their state.
    if (members.length === start + 1 && this.childNodes.length === 2 && only?.hasLostMember) {
      only.adopt(members[start] as Box);
    }
    for (let at = start; at < members.length; at++) members[at] = this.adaptMember(members[at]);
    if (this.childNodes.length - 1 > members.length - start) this.dropOrphans();
  }

  override adaptMember(member: ViewNode): ViewNode {
    const known = (member as Box).layoutParent;
    if (known?.parent === this && (known as WrapperBox).wasMadeFor(member as Box)) return known;
    const wrapper = wrapMember(member as Box, this.props, this);
    this.childNodes.push(wrapper);
    return wrapper;
  }

  private dropOrphans(): void {
    this.childNodes = this.childNodes.filter((node, slot) => {
      const isOrphan = slot > 0 && (node as WrapperBox).hasLostMember;
      if (isOrphan) node?.dispose();
      return !isOrphan;
    });
  }
}

/** Whether a description is sure to be exactly one member. */
export function isSingle(view: View): boolean {
  let inner: unknown = view;
  while (inner instanceof View && inner.nodeType.memberCount === "content") inner = inner.content;
  return inner instanceof View && inner.nodeType.memberCount === "one";
}

/** Describes `content` inside a wrapper. If the content has several members, as a `Group` does, each gets its own. */
export function wrap<Props>(content: View, type: WrapperType<Props>, props: NoInfer<Props>): View {
  return isSingle(content) ? new View(type, props, content) : new View(DistributorNode, new View(type, props), content);
}

/** The boxes that a node hands to whatever is around it. */
export function membersOf(node: ViewNode | undefined): Box[] {
  const members: Box[] = [];
  node?.collectMembers(members);
  return members;
}

/**
 * The boxes that a node inside a container contributes to it, with the modifiers of any groups on the way applied.
 * For containers that walk their content themselves, as lazy ones do.
 */
export function boxesOf(node: ViewNode, container: Box): Box[] {
  let members: ViewNode[] = membersOf(node);
  for (let outer = node.parent; outer && outer !== container; outer = outer.parent) {
    const adapter = outer;
    members = members.map((member) => adapter.adaptMember(member));
  }
  for (const member of members as Box[]) member.layoutParent = container;
  return members as Box[];
}

/** The box inside all the modifiers of this one. Its `parent` chain shows where in a container's content it stands. */
export function innermost(box: Box): Box {
  let inner = box;
  while (inner instanceof WrapperBox) inner = inner.child;
  return inner;
}

class TraitBox extends WrapperBox<{ key: TraitKey<unknown>; value: unknown }> {
  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override trait<T>(key: TraitKey<T>): T {
    return key === this.props.key ? (this.props.value as T) : this.child.trait(key);
  }
}

/** Describes `content` with a trait set, for its container to read with `box.trait(key)`. */
export function withTrait<T>(content: View, key: TraitKey<T>, value: NoInfer<T>): View {
  return wrap(content, TraitBox, { key, value });
}
