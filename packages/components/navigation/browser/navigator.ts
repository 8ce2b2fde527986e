import type { ViewNode } from "martlet/core";

/** A container whose screens can be steps in the browser's history. */
export interface Navigator extends ViewNode {
  /** An object for each screen above its root, which stays the same for as long as that screen does. */
  readonly steps: readonly object[];
  /** Whether it would take part in the history now. */
  readonly wantsHistory: boolean;
  /** The title of the screen that shows. */
  readonly title: string | undefined;
  /** Goes back or forward to steps that it once had. */
  restore(steps: readonly object[], animates: boolean): void;
  /** The address of these steps, if it has addresses. */
  addressOf(steps: readonly object[]): string | undefined;
  /** Shows what an address names. If it names nothing, it shows the root, unless this `isFirst` address that it sees. */
  open(url: URL, isFirst: boolean, animates: boolean): void;
}
