import { Box, OffscreenHost, View, fillProposal, observe, view } from "martlet/core";
import { layoutIn } from "../../packages/core/testing/layout-of.js";

/** A live tree with no page, for tests that need updates but no DOM. `build` is a body that may read `state`. */
export function openTree(initial, build, proposal = { width: 200, height: 200 }) {
  const state = observe(initial);
  const errors = [];
  const Root = view(() => build(state), "Root");
  const host = new OffscreenHost(Root(), proposal, (error) => errors.push(error));
  return {
    state,
    errors,
    host,
    /** Changes the state and runs the frame. */
    change(write) {
      write(state);
      host.flush();
    },
    get layout() {
      return layoutIn(host.window);
    },
    /** The identifiers that show, in order. */
    get ids() {
      return Object.keys(layoutIn(host.window).frames);
    },
  };
}

class CountingBox extends Box {
  measure(width, height) {
    this.props.counter.count++;
    return fillProposal(this.props.width ?? width, this.props.height ?? height);
  }
}

/** Counts the times that leaves are measured. */
export class Counter {
  count = 0;

  /** A leaf of a given size, or a flexible one. */
  leaf(width?, height?) {
    return new View(CountingBox, { counter: this, width, height });
  }
}

/** A leaf of a fixed size with an identifier. */
export const block = (id, width = 10, height = 10) => new Counter().leaf(width, height).accessibilityIdentifier(id);

/** A frame as `[x, y, width, height]`. */
export const rect = ({ x, y, width, height }) => [x, y, width, height];

/** Runs a function, and returns the warnings that it logged. */
export function warningsOf(run) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
