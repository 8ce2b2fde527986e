import { Animation, Color, mount, observable, withAnimation } from "martlet";
import { Deferred } from "martlet/core";
import { clock } from "martlet/testing";

export const second = Animation.linear({ duration: 1 });

/** Runs a change under a linear animation of one second. */
export const slowly = (change) => withAnimation(second, change);

/** A coloured square that tests can find. */
export const square = (id, side = 50) => Color.red.frame({ width: side, height: side }).accessibilityIdentifier(id);

let shown;

/** Mounts `body(state)` at the top left of a 400 × 400 area, with the clock paused. */
export function stage(initial, body, { errors, paused = true }: { errors?: Error[]; paused?: boolean } = {}) {
  const state = observable(initial);
  const container = document.createElement("div");
  container.style.cssText = "position:fixed;left:0;top:0;width:400px;height:400px";
  document.body.append(container);
  if (paused) clock.pause();
  const content = Deferred(() => body(state)).frame({ width: 400, height: 400, alignment: "topLeading" });
  const app = mount(content, container, errors && { onError: (error) => errors.push(error) });
  shown = { app, container };
  return state;
}

export function unmount() {
  shown?.app.unmount();
  shown?.container.remove();
  shown = undefined;
}

afterEach(() => {
  unmount();
  clock.resume();
});

export const find = (id) => document.querySelector(`[data-testid="${id}"]`);
export const rect = (id) => find(id).getBoundingClientRect();

/** The opacity that an element is seen with, its ancestors' included. */
export function opacity(id) {
  let result = 1;
  for (let element = find(id); element; element = element.parentElement) result *= getComputedStyle(element).opacity;
  return result;
}
