import { expect } from "chai";
import { HStack, ScrollView } from "martlet";
import { settled } from "martlet/testing";
import { drag, nextFrame, until, wheel } from "../../support/browser.js";
import { rect } from "../../support/elements.js";
import { column, scroller, scrollTo } from "../../support/rows.js";
import { show } from "../../support/stage.js";

const centre = { x: 400, y: 300 };

describe("refreshable, by a drag", () => {
  it("refreshes once for a pull, and holds the content down until that is done", async () => {
    const finishes = [];
    show(ScrollView(column()).refreshable(() => new Promise((resolve) => finishes.push(resolve))));
    await drag({ x: 400, y: 100 }, { x: 400, y: 400 });
    await until(() => rect("r0").top === 56);
    document.querySelector('button[aria-label="Refresh"]').click();
    expect(finishes.length).equal(1);
    finishes[0]();
    await until(() => rect("r0").top === 0);
  });
});

describe("refreshable, by the wheel", () => {
  let refreshes;
  const refreshing = (view) => ((refreshes = 0), view.refreshable(() => refreshes++));
  /** The events of one turn, whose times do not depend on how busy the machine is. */
  async function turn(target, ...deltas) {
    for (const [at, delta] of deltas.entries()) {
      const event = new WheelEvent("wheel", { bubbles: true, ...delta });
      target.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: turn.time + at * 16 }));
      for (let tick = 0; tick < 10; tick++) await Promise.resolve();
    }
    turn.time += 10_000;
    await settled();
  }
  turn.time = 0;
  const up = { deltaY: -120 };

  it("refreshes at the top, and holds the content down meanwhile", async () => {
    let finish;
    show(ScrollView(column(100)).refreshable(() => new Promise((resolve) => (finish = resolve))));
    await nextFrame();
    await wheel(centre, { y: -400 });
    await until(() => finish && rect("r0").top === 56);
    finish();
    await until(() => rect("r0").top === 0);
  });

  it("refreshes once for a long turn, though the action is quick, and not for a short one", async () => {
    show(refreshing(ScrollView(column(100))));
    await turn(scroller(), up);
    await until(() => rect("r0").top === 0);
    expect(refreshes).equal(0);
    await turn(scroller(), ...Array(20).fill(up));
    expect(refreshes).equal(1);
  });

  it("does not take arriving at the top, a sideways swipe or a pinch for a pull", async () => {
    show(refreshing(ScrollView(column(100))));
    await scrollTo(300);
    const arriving = turn(scroller(), ...Array(20).fill(up));
    scroller().scrollTop = 0;
    scroller().dispatchEvent(new Event("scroll"));
    await arriving;
    await turn(scroller(), ...Array(9).fill({ deltaX: 200, deltaY: -60 }));
    await turn(scroller(), ...Array(9).fill({ ...up, ctrlKey: true }));
    expect([refreshes, rect("r0").top]).eql([0, 0]);
  });

  it("leaves the wheel to a scroll view inside, and does nothing while scrolling is disabled", async () => {
    const app = show(refreshing(ScrollView(HStack(ScrollView(column(100)).frame({ height: 300 })))));
    const inner = scroller().querySelector("ml-scroll");
    inner.scrollTop = 2000;
    await turn(inner, up, up, up, up);
    expect(refreshes).equal(0);
    app.unmount();
    show(refreshing(ScrollView(column(100)).scrollDisabled(true)));
    await turn(scroller(), up, up, up, up);
    expect(refreshes).equal(0);
  });
});
