/** The furthest that an element is scrolled. Browsers lose precision above it, and stop at some 17 million. */
const NATIVE_LIMIT = 4_000_000;
/** In content longer than that, this much at each end still matches the scroll bar one to one. */
const UNSCALED_END = 100_000;

const clamp = (value: number, limit: number): number => Math.max(0, Math.min(limit, value));

/** Maps a position in one range to another, keeping its distance to an end that is near. */
function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= UNSCALED_END) return position;
  if (position >= from - UNSCALED_END) return to - (from - position);
  return UNSCALED_END + ((position - UNSCALED_END) * (to - 2 * UNSCALED_END)) / (from - 2 * UNSCALED_END);
}

/**
 * How far a scroll view is scrolled along one axis, from its leading edge.
 *
 * The element's own position is `offset - shift`, and the content is drawn `shift` earlier to make up for it. That
 * lets the offset change without a write that would stop a fling, and lets content be longer than an element can be.
 */
export class ScrollAxis {
  /** The position in the content. */
  offset = 0;
  /** The largest offset. */
  limit = 0;
  shift = 0;
  /** How far it is pulled past an end, where the browser allows that. */
  overscroll = 0;
  /** Holds it at a fraction of the limit while the content is being measured, until the frame is drawn. */
  heldAt: number | undefined = undefined;
  /** Whether the element is to be moved in this frame, so that the shift can be taken up at no cost. */
  isJumping = false;

  /** Where the element should be scrolled to. */
  get native(): number {
    return Math.round(this.offset - this.shift);
  }

  /** How far the element should be able to scroll. */
  get nativeLimit(): number {
    return clamp(this.limit - this.shift, NATIVE_LIMIT);
  }

  get isAtEnd(): boolean {
    return this.offset >= this.limit - 1;
  }

  /** Whether the scroll bar is off by enough to be worth a write. */
  get isAdrift(): boolean {
    return Math.abs(this.native - this.idealNative) >= 1;
  }

  private get idealNative(): number {
    return rescale(this.offset, this.limit, Math.min(this.limit, NATIVE_LIMIT));
  }

  /** Changes the offset and leaves the element where it is. */
  correct(by: number): void {
    this.offset += by;
    this.shift += by;
  }

  /** Moves to an offset, which the next layout keeps in range. */
  jumpTo(offset: number): void {
    this.offset = offset;
    this.heldAt = undefined;
    this.isJumping = true;
  }

  /** Takes the limit that layout has found. */
  layOut(limit: number): void {
    this.limit = limit;
    this.correct((this.heldAt === undefined ? clamp(this.offset, limit) : this.heldAt * limit) - this.offset);
    if (this.isJumping) this.shift = this.offset - Math.round(this.idealNative);
  }

  /**
   * Follows the element to a new position. A step moves the content by as much; a leap, as by the scroll bar, goes to
   * the same fraction of the content. Within `margin` of an end the shift is taken up, or the end would be missed.
   */
  follow(position: number, isLeap: boolean, margin: number): void {
    const { nativeLimit } = this;
    const native = clamp(position, nativeLimit);
    this.overscroll = Math.abs(position - native) >= 1 ? position - native : 0;
    const isAtNativeEnd = native > 0 && native >= nativeLimit - 1;
    if (isLeap) {
      const limit = Math.min(this.limit, NATIVE_LIMIT);
      this.offset = isAtNativeEnd ? this.limit : rescale(Math.min(native, limit), limit, this.limit);
      this.shift = this.offset - native;
      if (isAtNativeEnd) this.heldAt = 1;
      return;
    }
    if (native === 0 && Math.abs(this.shift) < 1) this.shift = 0;
    this.offset = native + this.shift;
    const isNearEnd = Math.min(native, this.offset) <= margin || (isAtNativeEnd && !this.isAtEnd);
    if (isNearEnd && Math.abs(this.shift) >= 1) this.isJumping = true;
  }
}
