import { expect } from "chai";
import { Color, observable, view, ZStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { slowly } from "../../support/motion.js";
import { showInCorner } from "../../support/stage.js";

function showHighlight() {
  const state = observable({ color: "clear", width: 40 });
  const Row = view(() =>
    ZStack(Color.blue, Color.clear.frame({ width: state.width, height: 20 }).background(state.color)),
  );
  const [behind, fill] = showInCorner(Row()).querySelectorAll("ml-color");
  const look = () => [getComputedStyle(fill).backgroundColor, fill.getBoundingClientRect().width];
  return { state, fill, look, hitsBehind: () => document.elementFromPoint(50, 50) === behind };
}

describe("a background that starts out clear", () => {
  it("is given no styles until it has a colour, and then has its latest frame", async () => {
    const { state, fill, look, hitsBehind } = showHighlight();
    state.width = 60;
    await settled();
    expect([fill.hasAttribute("style"), hitsBehind()]).to.deep.equal([false, true]);
    state.color = "#ff0000";
    await settled();
    expect(look()).to.deep.equal(["rgb(255, 0, 0)", 60]);
  });

  it("animates from clear, and from the frame that it had", () => {
    const { state, look } = showHighlight();
    clock.pause();
    slowly(() => Object.assign(state, { color: "#ff0000", width: 80 }));
    clock.advance(500);
    expect(look()).to.deep.equal(["rgba(255, 0, 0, 0.5)", 60]);
  });

  it("still lets the pointer through once an animation has moved it", async () => {
    const { state, hitsBehind } = showHighlight();
    clock.pause();
    slowly(() => (state.width = 80));
    clock.advance(1000);
    await settled();
    expect(hitsBehind()).to.equal(true);
  });
});
