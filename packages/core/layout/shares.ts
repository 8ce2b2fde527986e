import type { Proposed, Size } from "./geometry.js";

/** Up to this many children, a stack works in arrays that another has finished with, and sorts by insertion. */
const HANDFUL = 8;

/** What decides when a child of a stack is offered its share of the room. */
export interface Claim {
  index: number;
  priority: number;
  least: number;
  /** How much more than its least it could take. */
  range: number;
}

/** How far a group of views reaches before and after the guide that they are lined up on. */
export class Extent {
  before = -Infinity;
  after = -Infinity;
  private isInfinite = false;

  reset(): void {
    this.before = this.after = -Infinity;
    this.isInfinite = false;
  }

  add(length: number, guide: number): void {
    if (length === Infinity) this.isInfinite = true;
    this.before = Math.max(this.before, guide);
    this.after = Math.max(this.after, length - guide);
  }

  get length(): number {
    return this.isInfinite ? Infinity : this.before + this.after;
  }
}

const spare: Shares[] = [];

/** The working of one stack, by child. Entries past its count are left from another. */
export class Shares {
  /** What each child was offered along the axis. */
  readonly offers: Proposed[] = [];
  /** What it answered. */
  readonly sizes: Size[] = [];
  /** Where its alignment guide lies. */
  readonly guides: number[] = [];
  readonly claims: Claim[] = [];
  /** How far they reach across the axis. */
  readonly extent: Extent = new Extent();
  private count = 0;

  /** A row is measured several times, and fresh arrays for each would be most of layout's garbage. */
  static borrow(count: number): Shares {
    const shares = (count <= HANDFUL && spare.pop()) || new Shares();
    shares.count = count;
    return shares;
  }

  giveBack(): void {
    if (this.count <= HANDFUL) spare.push(this);
  }

  /** Enters a child's claim, whose lengths are not known yet. */
  claim(index: number, priority: number): void {
    const claim = (this.claims[index] ??= { index, priority, least: 0, range: 0 });
    claim.index = index;
    claim.priority = priority;
    claim.least = claim.range = 0;
  }

  /** Higher priorities first, and within one, the least flexible first. Stable. */
  sortClaims(): void {
    const { claims, count } = this;
    if (count > HANDFUL) return void claims.sort(compareClaims);
    for (let next = 1; next < count; next++) {
      const claim = claims[next];
      let at = next;
      for (; at > 0 && compareClaims(claims[at - 1], claim) > 0; at--) claims[at] = claims[at - 1];
      claims[at] = claim;
    }
  }
}

function compareClaims(a: Claim, b: Claim): number {
  if (a.priority !== b.priority) return a.priority > b.priority ? -1 : 1;
  if (a.range !== b.range) return a.range < b.range ? -1 : 1;
  return a.range === Infinity ? b.least - a.least : 0;
}
