import { expect } from "chai";
import { observable, ZStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { rect } from "../../support/elements.js";
import { slowly } from "../../support/motion.js";
import { showOnDevice } from "../../support/paused.js";
import { square } from "../../support/views.js";

describe("geometryGroup", () => {
  it("carries along a view that appears as the group sets off", async () => {
    const state = observable({ hasMoved: false });

    await showOnDevice(() =>
      ZStack(square("old", 20), state.hasMoved && square("new", 20))
        .geometryGroup()
        .frame({ width: 220, alignment: state.hasMoved ? "trailing" : "leading" }),
    );
    const leftOf = (name) => rect(name).left;
    const start = leftOf("old");
    slowly(() => (state.hasMoved = true));
    clock.advance(500);
    await settled();
    expect([leftOf("old") - start, leftOf("new") - start]).to.eql([100, 100]);
  });
});
