import {
  ElementWrapperBox,
  extendView,
  isRightToLeft,
  restack,
  systemKeys,
  wrap,
  WrapperBox,
  Z_INDEX,
  type Guide,
  type Placer,
  type Point,
  type Proposed,
  type Size,
  type StyleChannel,
  type Surface,
  type TraitKey,
  type View,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

const TRANSLATION: StyleChannel = { property: "transform", css: ([x, y]) => `translate(${x}px,${y}px)` };

class OffsetBox extends ElementWrapperBox<Point> {
  protected override propsChanged(): void {
    this.redraw();
    // Nothing is laid out again, but the geometry that views inside read has moved.
    this.host.requestLayout();
  }

  override childOffset(): Point {
    return isRightToLeft(this.environment) ? { x: 0 - this.props.x, y: this.props.y } : this.props;
  }

  override draw(surface: Surface): void {
    const { x, y } = this.childOffset();
    // Whole device pixels keep text sharp.
    const scale = this.environment.get(systemKeys.displayScale);
    surface.animateStyle(TRANSLATION, [Math.round(x * scale) / scale, Math.round(y * scale) / scale]);
    if (x || y) surface.spill();
  }
}

class PositionBox extends WrapperBox<Point> {
  protected override propsChanged(): void {
    this.rearrange();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    if (width !== undefined && height !== undefined) return { width, height };
    const child = this.child.sizeThatFits(width, height);
    return { width: width ?? child.width, height: height ?? child.height };
  }

  protected override arrange({ width, height }: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const answer = this.child.sizeThatFits(width, height);
    place(this.child, this.props.x - answer.width / 2, this.props.y - answer.height / 2, answer, width, height);
  }

  override priority(): number {
    return 0;
  }

  override definesGuide(_guide: Guide): boolean {
    return false;
  }
}

class ZIndexBox extends WrapperBox<number> {
  protected override propsChanged(): void {
    this.rearrange();
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    super.arrange(size, width, height, place);
    restack(this);
  }

  override trait<T>(key: TraitKey<T>): T {
    return key === (Z_INDEX as TraitKey<unknown>) ? (this.props as T) : super.trait(key);
  }
}

class HiddenBox extends ElementWrapperBox<undefined> {
  /** Tells those who draw boxes on a canvas to leave it out. */
  readonly isHidden = true;

  override draw(surface: Surface): void {
    surface.setStyle("visibility", "hidden");
    surface.setAttribute("inert", true);
  }
}

function finitePoint(x: number | undefined, y: number | undefined, what: string): Point {
  return { x: finiteOr(x, 0, `${what}'s x`), y: finiteOr(y, 0, `${what}'s y`) };
}

declare module "martlet/core" {
  interface View {
    /** Draws the view somewhere else, by `{ x, y }` or by a size. Its neighbours do not notice. */
    offset(offset: Partial<Point> | Size | "zero"): View;
    /** Takes all the room on offer, and centres the view on a point in it. */
    position(position: Partial<Point>): View;
    /** Puts the view in front of siblings with a lower value. The default is 0. Reading order stays as it is. */
    zIndex(value: number): View;
    /** Hides the view from sight, touch and screen readers. It keeps its room and its state. */
    hidden(): View;
  }
}

extendView({
  offset(by: Partial<Point & Size> | "zero"): View {
    const offset = by === "zero" ? {} : by;
    return wrap(this, OffsetBox, finitePoint(offset.x ?? offset.width, offset.y ?? offset.height, "An offset"));
  },
  position({ x, y }: Partial<Point>): View {
    return wrap(this, PositionBox, finitePoint(x, y, "A position"));
  },
  zIndex(value: number): View {
    return wrap(this, ZIndexBox, Math.abs(value) === Infinity ? value : finiteOr(value, 0, "zIndex"));
  },
  hidden(): View {
    return wrap(this, HiddenBox, undefined);
  },
});
