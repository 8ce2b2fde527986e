import { sameInput } from "../state/equality.js";
import { isRightToLeft } from "../view/system-keys.js";
import type { EnvironmentChain } from "../view/environment.js";
import { BUILDING, DISPOSED, ViewNode } from "../view/node.js";
import type { MemberCount, View } from "../view/view.js";
import { defaultGuideValue, type Guide } from "./alignment.js";
import {
  CACHE_PARTIAL,
  CACHES,
  GUIDE_READ,
  MOVED,
  PLACED,
  REORDERED,
  STALE,
  UNARRANGED,
  UNDRAWN,
} from "./box-flags.js";
import { ZERO_SIZE, type Axis, type Point, type Proposed, type ProposedViewSize, type Size } from "./geometry.js";
import type { LayoutHost } from "./layout-host.js";
import { PLAIN_SPACING, type Spacing } from "./spacing.js";

/**
 * Puts a child at a position in its parent, leading edge first; right-to-left is mirrored afterwards. `size` is the
 * child's answer to the proposal that follows it.
 */
export type Placer = (child: Box, x: number, y: number, size: Size, width: Proposed, height: Proposed) => void;

/** Names something that a view tells its container, such as its `zIndex` or its `tag`. */
export interface TraitKey<T> {
  /** What a view that does not set it has. */
  readonly defaultValue: T;
}

/** With more children than this, each keeps its own answers, so that a change in one does not measure the rest. */
const FEW_CHILDREN = 8;
/** Proposals come and go as a window is resized; past this many entries, those of earlier passes are dropped. */
const REMEMBERED_ENTRIES = 3 * 16;
const FEW_ENTRIES = 3 * 4;

/**
 * A view that takes part in layout: its parent proposes a size, it answers, and the parent places it.
 *
 * A leaf implements {@link measure}. One with children also implements {@link arrange}. To draw, add
 * `createElement` and `draw`. For a modifier extend `WrapperBox`; for a plain container write a `Layout`.
 */
export abstract class Box<Props = unknown> extends ViewNode<Props> {
  static override readonly memberCount: MemberCount = "one";

  /** The box that places this one. */
  declare layoutParent: Box | undefined;
  /** Its left edge in its layout parent, unrounded. */
  declare x: number;
  /** Its top edge in its layout parent, unrounded. */
  declare y: number;
  /** The size that it was placed with. */
  declare size: Size;
  /** The width that it was offered when it was placed. */
  declare proposedWidth: Proposed;
  /** The height that it was offered when it was placed. */
  declare proposedHeight: Proposed;
  /** The pass that last added an entry, then entries of proposed width, proposed height and answer. */
  declare private answers: (Proposed | Size)[] | undefined;
  declare private members: Box[] | undefined;

  constructor(view: View, parent: ViewNode | undefined, environment: EnvironmentChain) {
    super(view, parent, environment);
    this.flags |= UNARRANGED;
    this.layoutParent = undefined;
    // Undefined first: V8 gives a field that has only held numbers a heap object for every value, whole ones too.
    this.x = this.y = undefined as never;
    this.x = this.y = 0;
    this.size = ZERO_SIZE;
    this.proposedWidth = undefined;
    this.proposedHeight = undefined;
    this.answers = undefined;
    this.members = undefined;
  }

  override get host(): LayoutHost {
    return this.environment.host as LayoutHost;
  }

  /** Answers a proposal. It must depend on nothing but props, environment and the children's answers. */
  protected abstract measure(width: Proposed, height: Proposed): Size;

  /**
   * Calls `place` for each child. It is also run to find guides, with a `place` that moves nothing, so it should do
   * nothing else unless {@link definesGuide} is overridden. By default each child is offered the size, and centred.
   */
  protected arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    for (const child of this.children) {
      const answer = child.sizeThatFits(size.width, size.height);
      place(child, (size.width - answer.width) / 2, (size.height - answer.height) / 2, answer, size.width, size.height);
    }
  }

  override update(previous?: View, previousEnvironment?: EnvironmentChain): void {
    this.build();
    if (!previous) return;
    if (previousEnvironment !== this.environment) this.environmentChanged(previousEnvironment as EnvironmentChain);
    if (!sameInput(previous.props, this.view.props)) this.propsChanged(previous.props as Props);
  }

  /** Sets the child nodes, at every update. By default they are the description's content. */
  protected build(): void {
    if (this.view.content !== undefined || this.childNodes.length > 0) this.setChildren(this.view.content);
  }

  /** Called when the props are no longer equal. By default it lays out and draws again; often less will do. */
  protected propsChanged(_previous: Props): void {
    this.invalidate();
  }

  /** By default, any change to the environment lays out and draws again. */
  protected environmentChanged(_previous: EnvironmentChain): void {
    this.invalidate();
  }

  /** The boxes that it lays out: the members of its child nodes. */
  get children(): readonly Box[] {
    return this.members ?? this.findChildren();
  }

  private findChildren(): Box[] {
    const members: Box[] = [];
    this.collectChildren(members);
    const isMany = members.length > FEW_CHILDREN;
    for (const member of members) {
      member.layoutParent = this;
      if (isMany) member.rememberAnswers();
    }
    // Most boxes have their children as child nodes, and need no second array.
    const { childNodes } = this;
    let isSame = !isMany && members.length === childNodes.length;
    for (let index = 0; isSame && index < members.length; index++) isSame = members[index] === childNodes[index];
    return (this.members = isSame ? (childNodes as Box[]) : members.slice());
  }

  /** Appends the boxes that become {@link children}. */
  protected collectChildren(children: Box[]): void {
    super.collectMembers(children);
  }

  /** The children that show, back to front. Call {@link drawnChildrenChanged} if an override's result changes. */
  drawnChildren(): readonly Box[] {
    return this.children;
  }

  override collectMembers(members: ViewNode[]): void {
    members.push(this);
  }

  override hasMembers(): boolean {
    return true;
  }

  override buildsLazily(): boolean {
    return false;
  }

  override membersChanged(): void {
    this.members = undefined;
    this.invalidate();
    this.drawnChildrenChanged();
  }

  /** The answer to a proposal. Parents call this, never {@link measure}. */
  sizeThatFits(width: Proposed, height: Proposed): Size {
    const remembers = (this.flags & (CACHES | STALE)) === CACHES;
    const { answers } = this;
    if (remembers && answers) {
      for (let at = answers.length - 3; at > 0; at -= 3) {
        if (answers[at] === width && answers[at + 1] === height) return answers[at + 2] as Size;
      }
    }
    let size = ZERO_SIZE;
    try {
      size = this.measure(width, height);
      if (!(size.width >= 0 && size.height >= 0)) size = this.repair(size);
    } catch (cause) {
      size = ZERO_SIZE;
      this.reportThrown("layout-threw", "Measuring", cause);
    }
    if (remembers) this.remember(width, height, size);
    else this.flags |= CACHE_PARTIAL;
    return size;
  }

  private repair({ width, height }: Size): Size {
    this.report(
      "invalid-size",
      `A view answered with the size ${width} × ${height}. Sizes must be numbers of 0 or more.`,
    );
    return { width: width >= 0 ? width : 0, height: height >= 0 ? height : 0 };
  }

  private remember(width: Proposed, height: Proposed, size: Size): void {
    const { pass } = this.host;
    if (this.answers && this.answers.length > REMEMBERED_ENTRIES && this.answers[0] !== pass) {
      this.answers = undefined;
      this.flags |= CACHE_PARTIAL;
    }
    if (!this.answers) this.answers = [pass, width, height, size];
    // A push would reserve 16 spare slots, where most boxes never answer more than a few proposals.
    else if (this.answers.length < FEW_ENTRIES) this.answers = this.answers.concat(width, height, size);
    else this.answers.push(width, height, size);
    this.answers[0] = pass;
  }

  /** Makes it keep its answers. For a box that asks its children more than once, or whose measuring is costly. */
  rememberAnswers(): void {
    this.flags |= CACHES;
  }

  /** Says that its answers may have changed. Its ancestors are measured again only for as long as theirs do. */
  invalidate(): void {
    if (this.flags & (STALE | BUILDING | DISPOSED)) return;
    this.flags |= STALE | UNARRANGED;
    this.host.addStale(this);
    this.redraw();
  }

  /** Says that its priority, spacing, guides or traits have changed, which its container must look at again. */
  invalidateTraits(): void {
    this.invalidate();
    this.layoutParent?.childTraitsChanged();
  }

  /** @internal A wrapper passes this on to its container. */
  childTraitsChanged(): void {
    this.invalidate();
  }

  /** Asks for {@link arrange} again, where the size is known to stay. */
  rearrange(): void {
    if (this.flags & (UNARRANGED | DISPOSED)) return;
    this.flags |= UNARRANGED;
    this.host.addUnarranged(this);
  }

  /** Asks for `draw` in this frame. */
  redraw(): void {
    if (this.flags & PLACED) this.host.addUncommitted(this, UNDRAWN);
  }

  /** Says that {@link drawnChildren} has changed. */
  drawnChildrenChanged(): void {
    if (this.flags & PLACED) this.host.addUncommitted(this, REORDERED);
  }

  /** @internal Measures again for every proposal that was answered, and tells whether the parent could notice. */
  revalidate(): boolean {
    const { answers, flags } = this;
    this.answers = undefined;
    this.flags &= ~(STALE | CACHE_PARTIAL | GUIDE_READ);
    if (!answers || flags & (CACHE_PARTIAL | GUIDE_READ)) return true;
    for (let at = 1; at < answers.length; at += 3) {
      const old = answers[at + 2] as Size;
      const now = this.sizeThatFits(answers[at] as Proposed, answers[at + 1] as Proposed);
      if (now.width !== old.width || now.height !== old.height) return true;
    }
    return false;
  }

  /** @internal Takes its frame, and arranges its children if they could be affected. */
  setFrame(x: number, y: number, size: Size, width: Proposed, height: Proposed): void {
    const isResized = size.width !== this.size.width || size.height !== this.size.height;
    if (this.flags & PLACED && (isResized || x !== this.x || y !== this.y)) {
      this.host.addUncommitted(this, isResized ? MOVED | UNDRAWN : MOVED);
      this.host.hasMoved = true;
    }
    if (isResized || width !== this.proposedWidth || height !== this.proposedHeight) this.flags |= UNARRANGED;
    this.flags |= PLACED;
    this.x = x;
    this.y = y;
    this.size = size;
    this.proposedWidth = width;
    this.proposedHeight = height;
    if (!(this.flags & UNARRANGED)) return;
    this.flags &= ~UNARRANGED;
    try {
      this.arrange(size, width, height, isRightToLeft(this.environment) ? placeMirrored : placeAsGiven);
    } catch (cause) {
      this.reportThrown("layout-threw", "Placing", cause);
    }
  }

  /** Whether it has been given a frame. */
  get isPlaced(): boolean {
    return (this.flags & PLACED) !== 0;
  }

  /** True for a box that cannot be drawn at the sizes in between, as text cannot. Only its position animates. */
  get resizesAtOnce(): boolean {
    return false;
  }

  /** True for a box that moves itself in and out, as a pushed screen does. No transition is added to that. */
  get hasOwnTransition(): boolean {
    return false;
  }

  /** Stacks offer room to children of higher priority first. */
  priority(): number {
    return 0;
  }

  /** The gaps that it would like around it. */
  spacing(): Spacing {
    return PLAIN_SPACING;
  }

  /** What it tells its container under this key. */
  trait<T>(key: TraitKey<T>): T {
    return key.defaultValue;
  }

  /** The axis of the stack that its children are in, if they are in one. Spacers and dividers follow it. */
  childAxis(): Axis | undefined {
    return undefined;
  }

  /** How far its children are drawn from where they were placed, as by scrolling or an offset. */
  childOffset?(): Point;

  /** The size that `containerRelativeFrame` refers to inside it, if it is a window, a scroll view or a screen. */
  containerSize?(): ProposedViewSize;

  /** Called after each layout pass and scroll, once it has joined its host's `geometryWatchers`. */
  geometryChanged?(): void;

  /** Whether it, or a view inside, sets this guide. By default custom guides and baselines come up from children. */
  definesGuide(guide: Guide): boolean {
    if (!guide.combine) return false;
    this.flags |= GUIDE_READ;
    return this.children.some((child) => child.definesGuide(guide));
  }

  /** The value of a guide that it defines, when it answers this proposal with `size`. */
  protected computeGuide(guide: Guide, size: Size, width: Proposed, height: Proposed): number | undefined {
    const values: number[] = [];
    this.arrange(size, width, height, (child, x, y, answer, childWidth, childHeight) => {
      const value = this.passesGuideOf(child) ? child.explicitGuide(guide, answer, childWidth, childHeight) : undefined;
      if (value !== undefined) values.push(value + (guide.axis === "horizontal" ? x : y));
    });
    if (values.length === 0) return undefined;
    if (guide.combine === "mean") return values.reduce((a, b) => a + b) / values.length;
    return values.reduce((a, b) => (guide.combine === "max" ? Math.max(a, b) : Math.min(a, b)));
  }

  /** Whether a child's guides count as its own. */
  protected passesGuideOf(_child: Box): boolean {
    return true;
  }

  /** The value that it or a view inside sets for a guide, when it answers this proposal with `size`. */
  explicitGuide(guide: Guide, size: Size, width: Proposed, height: Proposed): number | undefined {
    if (!this.definesGuide(guide)) return undefined;
    this.flags |= GUIDE_READ;
    return this.computeGuide(guide, size, width, height);
  }

  /** Where a guide lies, set or not, when it answers this proposal with `size`. */
  guideValue(guide: Guide, size: Size, width: Proposed, height: Proposed): number {
    const explicit = this.explicitGuide(guide, size, width, height);
    if (explicit !== undefined || typeof guide.position === "number") return explicit ?? defaultGuideValue(guide, size);
    return this.customGuideValue(guide, size, width, height);
  }

  private customGuideValue(guide: Guide, size: Size, width: Proposed, height: Proposed): number {
    return defaultGuideValue(guide, size, (other) => this.explicitGuide(other, size, width, height));
  }

  override dispose(): void {
    super.dispose();
    if (!this.geometryChanged) return;
    this.host.geometryWatchers.delete(this);
    this.host.placementWatchers.delete(this);
  }
}

const placeAsGiven: Placer = (child, x, y, size, width, height) => child.setFrame(x || 0, y || 0, size, width, height);

const placeMirrored: Placer = (child, x, y, size, width, height) =>
  child.setFrame((child.layoutParent as Box).size.width - x - size.width || 0, y || 0, size, width, height);
