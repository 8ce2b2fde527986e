import { expect } from "chai";
import { Binding, Button, Color, ScrollView, TextField, VStack } from "martlet";
import { click, drag, nextFrame, touch, until, wheel } from "../../support/browser.js";
import { rect } from "../../support/elements.js";
import { block, column, scroller, scrollTo } from "../../support/rows.js";
import { BLUE, screen } from "../../support/screen.js";
import { show } from "../../support/stage.js";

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
    const narrow = column(100).frame({ width: 20 }).frame({ maxWidth: Infinity, alignment: "leading" });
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
        ScrollView(column(count))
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
    show(ScrollView(inner, column(100)));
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
      show(ScrollView(TextField("A", { text: Binding.constant("") }), column(100)).scrollDismissesKeyboard(mode));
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
