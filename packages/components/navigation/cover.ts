import { safeAreaOf, sameInput, View, WrapperBox, ZERO_INSETS } from "martlet/core";
import type { Box, EdgeInsets, Placer, Proposed, SafeRegion, Size, TraitKey } from "martlet/core";

class CoverBox extends WrapperBox {
  private reached = ZERO_INSETS;

  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
    this.rememberAnswers();
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { top, leading, bottom, trailing } = (this.reached = safeAreaOf(this));
    const whole = { width: size.width + leading + trailing, height: size.height + top + bottom };
    place(this.child, -leading, -top, whole, whole.width, whole.height);
  }

  override geometryChanged(): void {
    if (!sameInput(safeAreaOf(this), this.reached)) this.rearrange();
  }

  override safeRegion(): SafeRegion {
    const { top, leading, bottom, trailing } = this.reached;
    return { padding: { top: -top, leading: -leading, bottom: -bottom, trailing: -trailing }, insets: this.reached };
  }

  override trait<T>(key: TraitKey<T>): T {
    return key.defaultValue;
  }

  override definesGuide(): boolean {
    return false;
  }
}

/** Stretches one box over the unsafe area around it. It, and the parts that it places, ask `safeAreaOf`. */
export function covering(container: View): View {
  return new View(CoverBox, undefined, container);
}

/** Places a box over the whole of a frame of this size. */
export function placeOver(box: Box, size: Size, place: Placer, x = 0): void {
  place(box, x, 0, size, size.width, size.height);
}

/** Offers a box what is left inside `insets`, and centres its answer there, as a window does. */
export function placeInside(box: Box, size: Size, insets: EdgeInsets, place: Placer): void {
  const width = Math.max(0, size.width - insets.leading - insets.trailing);
  const height = Math.max(0, size.height - insets.top - insets.bottom);
  const answer = box.sizeThatFits(width, height);
  const x = insets.leading + (width - answer.width) / 2;
  place(box, x, insets.top + (height - answer.height) / 2, answer, width, height);
}
