import { motion, type MotionDriver } from "../render/motion.js";
import type { Page } from "../render/page.js";
import { evaluateAnimatable } from "./animatable.js";
import { forgetMoves, noteMove, startMoves } from "./frame-motion.js";
import { arrive, depart, reclaim, startPassages } from "./passage.js";
import { presented, styleChanged, SurfaceMotion, valueChanged } from "./surface-motion.js";
import { reviewTracks } from "./track.js";

/** Work for the end of each commit, once moves and transitions have set off. */
export const afterCommits: Set<(page: Page) => void> = /* @__PURE__ */ new Set();

const driver: MotionDriver = {
  inserted: arrive,
  removed: depart,
  reclaim,
  evaluateAnimatable,
  willMove: noteMove,
  styleChanged,
  valueChanged,
  presented,
  committed(page) {
    startMoves();
    startPassages(page);
    for (const work of afterCommits) work(page);
    forgetMoves();
    SurfaceMotion.redrawResizing();
    reviewTracks();
  },
};

/** Connects the animation system to drawing. Whatever can start an animation calls this first. */
export function installMotion(): void {
  motion.driver = driver;
}
