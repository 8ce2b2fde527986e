import type { Box, Placer, Size } from "martlet/core";

const GAP = 20;

/** Items side by side, measured for one width. Those that are least flexible are offered their share first. */
export class ItemRow {
  width = 0;
  private readonly answers = new Map<Box, { size: Size; offered: number }>();

  /** Unless the row `spreads`, no item is wider than it would like to be, and a spacer stays small. */
  constructor(
    private readonly items: readonly Box[],
    room: number,
    private readonly height: number,
    spreads = false,
  ) {
    if (items.length === 0) return;
    const widest = (item: Box): number => item.sizeThatFits(spreads ? Infinity : undefined, height).width;
    const ordered = items
      .map((item) => ({ item, most: widest(item), priority: item.priority() }))
      .sort((a, b) => b.priority - a.priority || a.most - b.most || 0);
    this.width = GAP * (items.length - 1);
    ordered.forEach(({ item, most, priority }, index) => {
      // A spacer has the lowest priority, so it gets no share of what the others need.
      const sharing = ordered.slice(index).filter((other) => other.priority === priority).length;
      const offered = Math.max(0, Math.min(most, (room - this.width) / sharing));
      const size = item.sizeThatFits(offered, height);
      this.answers.set(item, { size, offered });
      this.width += size.width;
    });
  }

  /** Places the items from `x` on, centred in the row whose top is at `y`. */
  place(x: number, y: number, place: Placer): void {
    for (const item of this.items) {
      const { size, offered } = this.answers.get(item)!;
      place(item, x, y + (this.height - size.height) / 2, size, offered, this.height);
      x += size.width + GAP;
    }
  }
}
