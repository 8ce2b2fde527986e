// Replaces parts of the browser until the test ends.
import { afterTest } from "./stage.js";

export function stubProperty(holder, name, descriptor) {
  const original = Object.getOwnPropertyDescriptor(holder, name);
  Object.defineProperty(holder, name, { configurable: true, ...descriptor });
  afterTest(() => (original ? Object.defineProperty(holder, name, original) : delete holder[name]));
}

export function stub(holder, name, value) {
  stubProperty(holder, name, { value, writable: true });
}

/** Leaves a method working, and returns a list that gains the first argument of each call. */
export function spy(holder, name) {
  const original = holder[name];
  const calls = [];
  stub(holder, name, function (...parameters) {
    calls.push(parameters[0]);
    return original.apply(this, parameters);
  });
  return calls;
}

/** A list that gains each warning, in place of the console. */
export function captureWarnings() {
  const warnings = [];
  stub(console, "warn", (message) => warnings.push(message));
  return warnings;
}
