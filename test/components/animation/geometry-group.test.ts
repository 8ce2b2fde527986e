import { expect } from "chai";
import { Animation, Color, observable, withAnimation, ZStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { onStage, show } from "../presentation/support.js";

describe("geometryGroup", () => {
  onStage();

  it("carries along a view that appears as the group sets off", async () => {
    const state = observable({ hasMoved: false });
    const square = (name) => Color.red.frame({ width: 20, height: 20 }).accessibilityIdentifier(name);
    await show(() =>
      ZStack(square("old"), state.hasMoved && square("new"))
        .geometryGroup()
        .frame({ width: 220, alignment: state.hasMoved ? "trailing" : "leading" }),
    );
    const leftOf = (name) => document.querySelector(`[data-testid=${name}]`).getBoundingClientRect().left;
    const start = leftOf("old");
    withAnimation(Animation.linear({ duration: 1 }), () => (state.hasMoved = true));
    clock.advance(500);
    await settled();
    expect([leftOf("old") - start, leftOf("new") - start]).to.eql([100, 100]);
  });
});
