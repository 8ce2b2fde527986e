import {
  frameOf,
  isRightToLeft,
  numbersOf,
  Watcher,
  withNumbers,
  type Box,
  type Size,
  type Surface,
  type WatcherOwner,
} from "martlet/core";
import { short } from "../common/numbers.js";
import type { Outline, Surroundings } from "./outline.js";
import { transformData, type PathData } from "./path-data.js";
import { cornerReach, type RoundedBox } from "./rounded-box.js";

/** A box that gives a `ContainerRelativeShape` inside it a shape to follow. */
export interface ShapeContainer {
  readonly containerOutline: Outline;
}

/** Works out outlines for one box: mirrored for right-to-left, with an app's code contained and its reads followed. */
export class OutlinePlacer implements Surroundings, WatcherOwner {
  private watchers: { measure?: Watcher; draw?: Watcher } | undefined;
  /** The container as it was last seen, if any outline has asked. */
  private seen: string | undefined;

  constructor(private readonly owner: Box) {}

  /** The outline's path in a frame of this size. */
  data(outline: Outline, { width, height }: Size): PathData {
    const data = outline.data({ x: 0, y: 0, width, height }, this);
    return isRightToLeft(this.owner.environment)
      ? transformData(data, { a: -1, b: 0, c: 0, d: 1, tx: width, ty: 0 })
      : data;
  }

  /** The outline as a rounded box, if it is one and fills the frame. */
  fullBox(outline: Outline, { width, height }: Size): RoundedBox | undefined {
    const box = outline.box({ x: 0, y: 0, width, height }, this);
    if (!box || Math.abs(box.width - width) + Math.abs(box.height - height) > 0.01) return undefined;
    if (!isRightToLeft(this.owner.environment)) return box;
    return { ...box, radii: box.radii.map((_, index) => box.radii[index ^ 2]) };
  }

  container(): RoundedBox | undefined {
    const box = this.findContainer();
    this.seen = JSON.stringify(box ?? null);
    this.owner.host.geometryWatchers.add(this.owner);
    return box;
  }

  /** Draws the owner again if its container has changed. */
  geometryChanged(): void {
    if (this.seen !== undefined && this.seen !== JSON.stringify(this.findContainer() ?? null)) this.owner.redraw();
  }

  call<T>(phase: "measure" | "draw", code: () => T): T | undefined {
    try {
      return ((this.watchers ??= {})[phase] ??= new Watcher(this)).run(code);
    } catch (cause) {
      this.owner.reportThrown("geometry-threw", "A Shape or GeometryEffect", cause);
      return undefined;
    }
  }

  sourceChanged(): void {
    if (this.watchers?.measure) this.owner.invalidate();
    else this.owner.redraw();
  }

  dispose(): void {
    this.watchers?.measure?.stop();
    this.watchers?.draw?.stop();
  }

  private findContainer(): RoundedBox | undefined {
    const { owner } = this;
    for (let outer = owner.layoutParent; outer; outer = outer.layoutParent) {
      const outline = (outer as Partial<ShapeContainer>).containerOutline;
      if (!outline) continue;
      const { x, y } = frameOf(owner, outer);
      const left = isRightToLeft(owner.environment) ? x + owner.size.width - outer.size.width : -x;
      return outline.box({ x: left, y: -y, ...outer.size });
    }
    return undefined;
  }
}

/** The outline to draw now: under an animation, one on its way to `outline`. */
export function animatedOutline(surface: Surface, key: string, outline: Outline): Outline {
  const target = numbersOf(outline);
  if (target.length === 0) return outline;
  const now = surface.animated(key + target.length, target);
  return now === target ? outline : withNumbers(outline, now);
}

/** The exponent, as CSS counts it, of the superellipse that fits a corner which reaches this far. */
const cornerExponent = (reach: number): number => Math.log2(-1 / Math.log2(1 - (1 - Math.SQRT1_2) / reach));

let hasCornerShape: boolean | undefined;

/** Rounds an element's corners like a box's. `undefined` makes them square. */
export function drawCorners(surface: Surface, box: RoundedBox | undefined): void {
  let radius: string | undefined;
  let reach = 1;
  if (box?.radii.some((length) => length > 0)) {
    if (box.continuous && (hasCornerShape ??= CSS.supports("corner-shape", "squircle"))) reach = cornerReach(box);
    const { radii, width, height } = box;
    const axis = (offset: number): string =>
      [0, 2, 4, 6].map((at) => `${short(radii[at + offset] * reach)}px`).join(" ");
    if (radii.every((length, index) => length === (index % 2 ? height : width) / 2)) radius = "50%";
    else if (radii.every((length) => length === radii[0])) radius = `${short(radii[0] * reach)}px`;
    else radius = `${axis(0)}/${axis(1)}`;
  }
  surface.setStyle("border-radius", radius);
  surface.setStyle("corner-shape", reach > 1 ? `superellipse(${short(cornerExponent(reach))})` : undefined);
}
