import type { Size } from "../layout/geometry.js";
import type { Vector } from "../render/motion.js";
import type { StyleChannel, Surface } from "../render/surface.js";
import { isComposited, type AnimatedStyle } from "./compositor.js";
import { reducesMotion, transactionFor } from "./scope.js";
import { onceAfterTracks, Track } from "./track.js";

/** The properties that move a view, and so do not animate when motion is reduced. */
const MOVEMENT = /^(transform|translate|scale|rotate|left|top|perspective)/;

const motions = /* @__PURE__ */ new Map<Surface, SurfaceMotion>();
let isRedrawing = false;

/** All that is animating on one element. It exists only while something is. */
export class SurfaceMotion {
  /** By style channel, by the key of a drawn value, or under `"@frame"`. */
  readonly tracks: Map<StyleChannel | string, Track> = new Map();
  /** The size to draw at, while it is not the box's own. */
  size: Size | undefined;

  private constructor(readonly surface: Surface) {}

  /** The motion of a surface, if it has any. */
  static of(surface: Surface): SurfaceMotion | undefined {
    return motions.get(surface);
  }

  /** Adds a track to a surface. */
  static add<T extends Track>(surface: Surface, key: StyleChannel | string, make: (motion: SurfaceMotion) => T): T {
    const motion = motions.get(surface) ?? new SurfaceMotion(surface);
    motions.set(surface, motion);
    const track = make(motion);
    motion.tracks.set(key, track);
    return track;
  }

  /** A commit draws at the final size, so whatever is between sizes must be drawn again. */
  static redrawResizing(): void {
    for (const motion of motions.values()) if (motion.size) onceAfterTracks(motion.redraw);
  }

  remove(key: StyleChannel | string): void {
    this.tracks.delete(key);
    if (this.tracks.size === 0 && motions.get(this.surface) === this) motions.delete(this.surface);
  }

  /** Calls the box's `draw` outside a commit, with the box and its surface at the size that is shown. */
  readonly redraw = (): void => {
    const { surface } = this;
    const { box, width, height } = surface;
    const { size } = box;
    if (!box.draw || box.isDisposed) return;
    if (this.size) ({ width: surface.width, height: surface.height } = box.size = this.size);
    isRedrawing = true;
    try {
      box.draw(surface);
    } catch (cause) {
      box.reportThrown("draw-threw", "Drawing", cause);
    }
    isRedrawing = false;
    box.size = size;
    surface.width = width;
    surface.height = height;
  };
}

class StyleTrack extends Track {
  constructor(
    private readonly motion: SurfaceMotion,
    private readonly channel: StyleChannel,
    from: Vector,
  ) {
    super(motion.surface.box, from);
  }

  override show(value: Vector): void {
    this.motion.surface.element.style.setProperty(this.channel.property, this.channel.css(value));
  }

  protected override compositedStyles(): AnimatedStyle[] | undefined {
    const { property } = this.channel;
    const { element } = this.motion.surface;
    return isComposited(property) ? [{ element, property, css: (value) => this.channel.css(value) }] : undefined;
  }

  protected override finished(): void {
    this.motion.remove(this.channel);
  }
}

class DrawnTrack extends Track {
  constructor(
    private readonly motion: SurfaceMotion,
    private readonly key: string,
    from: Vector,
  ) {
    super(motion.surface.box, from);
  }

  override show(): void {
    if (!isRedrawing) onceAfterTracks(this.motion.redraw);
  }

  protected override finished(): void {
    this.motion.remove(this.key);
  }
}

function follow(
  surface: Surface,
  key: StyleChannel | string,
  to: Vector,
  make: (motion: SurfaceMotion) => Track,
): boolean {
  // A value that changes because the size does is already moving with it.
  const transaction = isRedrawing ? undefined : transactionFor(surface.box);
  let animation = transaction?.animation;
  if (animation && typeof key !== "string" && MOVEMENT.test(key.property) && reducesMotion(surface.box)) {
    animation = undefined;
  }
  const track = motions.get(surface)?.tracks.get(key) ?? (animation && SurfaceMotion.add(surface, key, make));
  if (!track) return false;
  track.retarget(to, animation, transaction);
  track.play();
  return true;
}

/** Takes over a change of style if it is animated, or interrupts one that is. */
export function styleChanged(surface: Surface, channel: StyleChannel, from: Vector, to: Vector): boolean {
  return follow(surface, channel, to, (motion) => new StyleTrack(motion, channel, from));
}

/** Starts moving a value that `draw` depends on, if its change is animated. */
export function valueChanged(surface: Surface, key: string, from: Vector, to: Vector): void {
  follow(surface, key, to, (motion) => new DrawnTrack(motion, key, from));
}

/** The value to draw now, if it is on its way. */
export function presented(surface: Surface, key: string): Vector | undefined {
  return motions.get(surface)?.tracks.get(key)?.value;
}
