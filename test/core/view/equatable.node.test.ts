import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Color, Component, observable, view } from "martlet";
import { openTree } from "../../support/tree.js";

describe("equatable", () => {
  it("skips a body whose inputs differ only in a function", () => {
    const state = observable({ tick: 0, width: 10 });
    let runs = 0;
    const Bar = view(({ width }) => (runs++, Color.red.frame({ width })));
    const { host } = openTree({}, () => Bar({ width: state.width, act: String.bind(null, state.tick) }).equatable());
    state.tick++;
    host.flush();
    assert.equal(runs, 1);
    state.width = 30;
    host.flush();
    assert.deepEqual([runs, host.window.size.width], [2, 30]);
  });

  it("asks the class's own equals, against the inputs that it kept", () => {
    const state = observable({ width: 10 });
    const Bar = view(
      class extends Component {
        static equals = (a, b) => Math.abs(a.width - b.width) < 5;

        get body() {
          return Color.red.frame({ width: this.props.width });
        }
      },
    );
    const { host } = openTree({}, () => Bar({ width: state.width }).equatable());
    const widths = [13, 16].map((width) => ((state.width = width), host.flush(), host.window.size.width));
    assert.deepEqual(widths, [10, 16]);
  });

  it("reports a view that has no inputs to compare, and still shows it", () => {
    const { host, errors } = openTree({}, () => Color.red.frame({ width: 7 }).equatable());
    assert.deepEqual([errors.map(({ code }) => code), host.window.size.width], [["not-equatable"], 7]);
  });
});
