import type { Size, View } from "martlet/core";
import type { Shading } from "./shading.js";
import type { Picture } from "./picture.js";

/** A text, image or symbol that is ready to be measured, and drawn any number of times in this frame. */
export class ResolvedView {
  /** What it is drawn with, where it has no colour of its own. By default, the foreground style. */
  shading: Shading | undefined = undefined;

  constructor(
    /** @internal */
    readonly picture: Picture,
    /** @internal The view, if it may be built again in another colour. */
    readonly source?: View,
  ) {}

  /** Its ideal size. */
  get size(): Size {
    return this.picture.size();
  }

  /** How far its baseline lies below its top, at its ideal size. */
  get baseline(): number {
    return this.picture.baseline("firstTextBaseline");
  }

  /** The size that it takes in this much room. Text wraps. */
  measure({ in: room }: { in: Size }): Size {
    return this.picture.size(room.width, room.height);
  }

  /** How far the first line's baseline lies below its top, in this much room. */
  firstBaseline({ in: room }: { in: Size }): number {
    return this.picture.baseline("firstTextBaseline", room.width, room.height);
  }

  /** How far the last line's baseline lies below its top, in this much room. */
  lastBaseline({ in: room }: { in: Size }): number {
    return this.picture.baseline("lastTextBaseline", room.width, room.height);
  }
}
