import type { ComponentNode } from "../view/component.js";
import type { ViewNode } from "../view/node.js";
import type { Content } from "../view/view.js";
import type { Page } from "./page.js";
import type { StyleChannel, Surface } from "./surface.js";

/** Numbers that change together, and can be interpolated. */
export type Vector = readonly number[];

/** What updating and drawing tell the animation system. */
export interface MotionDriver {
  /** A node has joined a parent that was already built. */
  inserted(node: ViewNode): void;
  /** A node has lost its place, a slot or a row's id. True if the driver will dispose of it. */
  removed(node: ViewNode, place: unknown): boolean;
  /** Gives back the node that is still leaving a place, if `content` continues it. */
  reclaim(parent: ViewNode, place: unknown, content: Content): ViewNode | undefined;
  /** Runs the body of a component that has `animatableData`. */
  evaluateAnimatable(node: ComponentNode): Content;
  /** A surface is about to get another frame or container. Its first frame counts. */
  willMove(surface: Surface): void;
  /** An animatable style has changed. True if the driver will write it. */
  styleChanged(surface: Surface, channel: StyleChannel, from: Vector, to: Vector): boolean;
  /** A value that `draw` depends on has changed. While it animates, the driver calls `draw` in each frame. */
  valueChanged(surface: Surface, key: string, from: Vector, to: Vector): void;
  /** The value to show now, if it is on its way. */
  presented(surface: Surface, key: string): Vector | undefined;
  /** A commit has placed everything, and is about to take away the elements that are no longer listed. */
  committed(page: Page): void;
}

/** Filled in by the first animation, so that an app that has none does not download them. */
export const motion: { driver: MotionDriver | undefined } = { driver: undefined };
