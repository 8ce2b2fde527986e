import type { Placer } from "../layout/box.js";
import { UnitPoint, type Point, type Proposed, type Rect, type Size } from "../layout/geometry.js";
import { frameOf } from "../layout/position.js";
import { wrap } from "../layout/wrapper.js";
import { ElementWrapperBox } from "../render/identifier.js";
import type { Page } from "../render/page.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { sameInput } from "../state/equality.js";
import type { EnvironmentChain } from "../view/environment.js";
import { LEAVING } from "../view/node.js";
import { isRightToLeft } from "../view/system-keys.js";
import { extendView, type View } from "../view/view.js";
import { afterCommits, installMotion } from "./driver.js";
import { flyHero, pageFrame } from "./hero.js";
import { NamespaceID } from "./namespace.js";
import { reducesMotion, transactionFor } from "./scope.js";
import { Transaction } from "./transaction.js";

/** What `matchedGeometryEffect` takes. */
export interface MatchedGeometryOptions {
  /** The same for the views that stand for one thing. */
  id: unknown;
  /** A field marked `@Namespace`. */
  in: NamespaceID;
  /** What is taken from the other view. By default the whole frame. */
  properties?: "frame" | "position" | "size" | readonly ("position" | "size")[];
  /** The point that is matched where only the position or the size is. By default the centre. */
  anchor?: UnitPoint;
  /** `false` for a view that takes the source's frame for as long as both are there. */
  isSource?: boolean;
}

interface MatchedProps {
  readonly key: string;
  readonly position: boolean;
  readonly size: boolean;
  readonly anchor: Point;
  readonly isSource: boolean;
}

/** The views that share an id in a namespace. */
interface Match {
  readonly key: string;
  readonly boxes: Set<MatchedBox>;
  /** The source that the last commit showed. */
  holder?: MatchedBox;
  /** Where the holder was shown, if it has gone without a transition. */
  lastFrame?: Rect;
}

const matches = /* @__PURE__ */ new Map<string, Match>();
/** Those in which a view has come or gone, or is still leaving. */
const unsettled = /* @__PURE__ */ new Set<Match>();

const sourceOf = (match: Match): MatchedBox | undefined =>
  [...match.boxes].findLast((box) => box.isActive && box.isPlaced && box.props.isSource);

/** The frame that a view takes from another, given which properties it matches. */
function borrowed({ position, size, anchor }: MatchedProps, own: Rect, other: Rect): Rect {
  const { width, height } = size ? other : own;
  const at = position ? other : own;
  return { x: at.x + (at.width - width) * anchor.x, y: at.y + (at.height - height) * anchor.y, width, height };
}

class MatchedBox extends ElementWrapperBox<MatchedProps> {
  /** Whether it has been sent to another view's frame as it leaves. */
  hasFlownAway = false;
  private match: Match | undefined;
  /** For one that is not the source: the frame that it shows its child in, in its own coordinates. */
  private followed: Rect | undefined;

  override update(previous?: View, previousEnvironment?: EnvironmentChain): void {
    super.update(previous, previousEnvironment);
    if (previous && sameInput(previous.props, this.props)) return;
    const { key, isSource } = this.props;
    if (this.match?.key !== key) {
      this.leave();
      this.match = matches.get(key) ?? { key, boxes: new Set() };
      matches.set(key, this.match);
      this.match.boxes.add(this);
    }
    unsettled.add(this.match);
    if (!isSource) this.host.geometryWatchers.add(this);
    this.host.requestLayout();
  }

  override geometryChanged(): void {
    const source = this.props.isSource ? undefined : sourceOf(this.match!);
    let followed: Rect | undefined;
    if (source) {
      const own = frameOf(this);
      const frame = borrowed(this.props, own, frameOf(source));
      followed = { ...frame, x: frame.x - own.x, y: frame.y - own.y };
    }
    // Rounded, since sums of offsets differ in their last digits as the page scrolls.
    const isSame = (side: keyof Rect): boolean => Math.abs(followed![side] - this.followed![side]) < 0.01;
    if (followed && this.followed ? (["x", "y", "width", "height"] as const).every(isSame) : followed === this.followed)
      return;
    this.followed = followed;
    this.rearrange();
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { followed, child } = this;
    if (!followed) return super.arrange(size, width, height, place);
    if (this.props.size) ({ width, height } = followed);
    const answer = child.sizeThatFits(width, height);
    const x = followed.x + (followed.width - answer.width) * this.props.anchor.x;
    const y = followed.y + (followed.height - answer.height) * this.props.anchor.y;
    place(child, isRightToLeft(this.environment) ? size.width - x - answer.width : x, y, answer, width, height);
  }

  private leave(): void {
    const { match } = this;
    if (!match) return;
    match.boxes.delete(this);
    if (match.holder === this && this.surface) match.lastFrame = pageFrame(this.surface, "shown");
    unsettled.add(match);
  }

  override dispose(): void {
    super.dispose();
    this.leave();
    // With no page there is no commit to clear up after it.
    if (this.match?.boxes.size === 0 && !this.match.holder) forget(this.match);
  }
}

function forget(match: Match): void {
  unsettled.delete(match);
  if (matches.get(match.key) === match) matches.delete(match.key);
}

function handOver(from: MatchedBox, to: MatchedBox, lastFrame: Rect | undefined): void {
  const transaction = transactionFor(to);
  const isLeaving = !lastFrame && from.flags & LEAVING;
  const wasAway = to.hasFlownAway;
  to.hasFlownAway = false;
  if (!from.surface || !to.surface) return;
  if (!transaction?.animation || reducesMotion(to) || !(lastFrame || isLeaving)) {
    if (wasAway) flyHero(to, from, "back", to.surface, Transaction());
    return;
  }
  const start = lastFrame ?? pageFrame(from.surface, "shown");
  const far = borrowed(to.props, pageFrame(to.surface, "shown"), start);
  flyHero(to, from, wasAway ? "back" : "from", far, transaction);
  if (!isLeaving) return;
  from.hasFlownAway = true;
  const end = borrowed(from.props, pageFrame(from.surface, "target"), pageFrame(to.surface, "target"));
  flyHero(from, to, "to", end, transaction);
}

function reviewMatches(page: Page): void {
  const handovers: [from: MatchedBox, to: MatchedBox, lastFrame: Rect | undefined][] = [];
  for (const match of unsettled) {
    const { boxes, holder, lastFrame } = match;
    if ((holder ?? [...boxes][0])?.host !== page && (holder || boxes.size > 0)) continue;
    const source = sourceOf(match);
    if (holder && source && source !== holder) handovers.push([holder, source, lastFrame]);
    match.holder = source;
    match.lastFrame = undefined;
    if (boxes.size === 0) forget(match);
    else if (boxes.size === 1 && source) unsettled.delete(match);
  }
  // Outer views first, so that those inside them can allow for their flight.
  for (const handover of handovers.sort((a, b) => a[1].depth - b[1].depth)) handOver(...handover);
}

declare module "../view/view.js" {
  interface View {
    /**
     * Makes views with the same id stand for one thing. When one is removed and another inserted in an animated
     * change, each moves between the two frames. Put it before any `frame` that fixes the view's size.
     */
    matchedGeometryEffect(options: MatchedGeometryOptions): View;
  }
}

extendView({
  matchedGeometryEffect({
    id,
    in: namespace,
    properties = "frame",
    anchor,
    isSource = true,
  }: MatchedGeometryOptions): View {
    if (!(namespace instanceof NamespaceID)) {
      throw new MartletError(
        "invalid-namespace",
        `matchedGeometryEffect was given ${describeValue(namespace)} as "in". Pass a field marked @Namespace.`,
      );
    }
    installMotion();
    afterCommits.add(reviewMatches);
    const matched: readonly string[] = properties === "frame" ? ["position", "size"] : [properties].flat();
    return wrap(this, MatchedBox, {
      key: `${namespace.serial} ${nameOf(id)}`,
      position: matched.includes("position"),
      size: matched.includes("size"),
      anchor: UnitPoint(anchor ?? "center"),
      isSource,
    });
  },
});

const instanceSerials = /* @__PURE__ */ new WeakMap<object, number>();
let instances = 0;

/** An id as text. Plain data is told apart by its content, and an instance by its identity. */
function nameOf(id: unknown): string {
  if (typeof id !== "object" || id === null) return `${typeof id} ${String(id)}`;
  if (Array.isArray(id) || id instanceof Date || Object.getPrototypeOf(id) === Object.prototype)
    return JSON.stringify(id);
  if (!instanceSerials.has(id)) instanceSerials.set(id, ++instances);
  return `instance ${instanceSerials.get(id)}`;
}
