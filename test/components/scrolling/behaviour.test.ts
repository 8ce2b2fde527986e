import { expect } from "chai";
import { Binding, Button, Color, ForEach, HStack, range, ScrollView, TextField, VStack } from "martlet";
import { settled } from "martlet/testing";
import { click, drag, nextFrame, touch, until, wheel } from "../../support/browser.js";
import { BLUE, screen } from "../paint/screen.js";
import { block, rect, scroller, scrollTo, show } from "./helpers.js";

const rows = (count) =>
  VStack(
    { spacing: 0 },
    ForEach(range(0, count), (n) => block(n, 50)),
  );
const centre = { x: 400, y: 300 };

describe("scrollClipDisabled", () => {
  for (const direction of ["leftToRight", "rightToLeft"] as const) {
    it(`draws content out to the window's edges, ${direction}`, async () => {
      const strip = Color("#00f").frame({ width: 3000, height: 40 }).accessibilityIdentifier("strip");
      const shelf = ScrollView("horizontal", strip).scrollClipDisabled().frame({ width: 200 });
      show(shelf.padding("leading", 200).environment("layoutDirection", direction));
      const sign = direction === "leftToRight" ? 1 : -1;
      expect(sign > 0 ? rect("strip").left : rect("strip").right).equal(400);
      scroller().scrollLeft = 1000 * sign;
      (await screen(800, 400)).expect(1, 300, BLUE).expect(798, 300, BLUE);
      expect(scroller().scrollWidth - scroller().clientWidth).equal(2800);
    });
  }

  it("does so inside a view that scrolls the other way", async () => {
    const tall = Color.clear.frame({ width: 900, height: 40 }).overlay(Color("#00f").frame({ height: 400 }));
    show(ScrollView(Color.clear.frame({ height: 280 }), ScrollView("horizontal", tall).scrollClipDisabled()));
    (await screen(800, 600)).expect(400, 120, BLUE).expect(400, 490, BLUE);
    expect(scroller().scrollHeight).equal(600);
  });

  it("takes the pointer in its own frame and leaves its neighbours theirs, however it is scrolled", async () => {
    let taps = 0;
    const narrow = rows(100).frame({ width: 20 }).frame({ maxWidth: Infinity, alignment: "leading" });
    const neighbour = () => Button("Near", () => taps++);
    show(VStack(neighbour(), ScrollView(narrow).scrollClipDisabled().frame({ height: 200 }), neighbour()));
    for (const top of [0, 1000, 4800]) {
      await scrollTo(top);
      for (const button of document.querySelectorAll("button")) await click(button);
      expect(document.elementFromPoint(400, 300).closest("ml-scroll") === scroller()).equal(true);
    }
    expect(taps).equal(6);
  });
});

describe("scrollBounceBehavior", () => {
  it("keeps content that fits from being pulled, and no other", async () => {
    const outcomes = [];
    for (const [behavior, count] of [
      ["basedOnSize", 2],
      ["basedOnSize", 100],
      ["always", 2],
    ] as const) {
      let refreshes = 0;
      const app = show(
        ScrollView(rows(count))
          .scrollBounceBehavior(behavior)
          .refreshable(() => refreshes++),
      );
      await drag({ x: 400, y: 50 }, { x: 400, y: 400 });
      await nextFrame();
      outcomes.push([refreshes, getComputedStyle(scroller()).overscrollBehaviorY]);
      app.unmount();
    }
    expect(outcomes).eql([
      [0, "none"],
      [1, "auto"],
      [1, "auto"],
    ]);
  });

  it("lets the wheel over content that fits scroll the view around it", async () => {
    const inner = ScrollView(block("x", 50)).scrollBounceBehavior("basedOnSize").frame({ height: 400 });
    show(ScrollView(inner, rows(100)));
    await nextFrame();
    await wheel(centre, { y: 100 });
    expect(await until(() => scroller().scrollTop)).above(0);
  });
});

describe("scrollDismissesKeyboard", () => {
  for (const [mode, keepsFocus] of [
    ["immediately", false],
    ["interactively", false],
    ["never", true],
  ] as const) {
    it(`${keepsFocus ? "goes on" : "stops"} editing under a finger, and never for the wheel, with "${mode}"`, async () => {
      show(ScrollView(TextField("A", { text: Binding.constant("") }), rows(100)).scrollDismissesKeyboard(mode));
      const input = document.querySelector("input");
      await click(input);
      await wheel(centre, { y: 100 });
      await until(() => rect("r0").top < -50);
      expect(document.activeElement === input).equal(true);
      await touch("touchStart", { x: 400, y: 500 });
      for (const y of [450, 350, 200]) await touch("touchMove", { x: 400, y });
      await until(() => rect("r0").top < -200);
      await nextFrame();
      expect(document.activeElement === input).equal(keepsFocus);
      await touch("touchCancel");
    });
  }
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
    show(ScrollView(rows(100)).refreshable(() => new Promise((resolve) => (finish = resolve))));
    await nextFrame();
    await wheel(centre, { y: -400 });
    await until(() => finish && rect("r0").top === 56);
    finish();
    expect(await until(() => rect("r0").top === 0)).equal(true);
  });

  it("refreshes once for a long turn, though the action is quick, and not for a short one", async () => {
    show(refreshing(ScrollView(rows(100))));
    await turn(scroller(), up);
    await until(() => rect("r0").top === 0);
    expect(refreshes).equal(0);
    await turn(scroller(), ...Array(20).fill(up));
    expect(refreshes).equal(1);
  });

  it("does not take arriving at the top, a sideways swipe or a pinch for a pull", async () => {
    show(refreshing(ScrollView(rows(100))));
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
    const app = show(refreshing(ScrollView(HStack(ScrollView(rows(100)).frame({ height: 300 })))));
    const inner = scroller().querySelector("ml-scroll");
    inner.scrollTop = 2000;
    await turn(inner, up, up, up, up);
    expect(refreshes).equal(0);
    app.unmount();
    show(refreshing(ScrollView(rows(100)).scrollDisabled(true)));
    await turn(scroller(), up, up, up, up);
    expect(refreshes).equal(0);
  });
});
