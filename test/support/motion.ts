import { Animation, observable, withAnimation } from "martlet";
import { Deferred } from "martlet/core";
import { clock } from "martlet/testing";
import { showInCorner } from "./stage.js";

export const second = Animation.linear({ duration: 1 });

/** Runs a change under a linear animation of one second. */
export const slowly = (change) => withAnimation(second, change);

/** Shows `body(state)` at the top left of a 400 × 400 area, with the clock paused, and returns the state. */
export function stage(initial, body, { paused = true } = {}) {
  const state = observable(initial);
  if (paused) clock.pause();
  showInCorner(Deferred(() => body(state)).frame({ width: 400, height: 400, alignment: "topLeading" }), 400, 400);
  return state;
}
