import { expect } from "chai";
import { Binding, Color, DragGesture, ForEach, List, MagnifyGesture, ScrollView, Slider, TabView, Text } from "martlet";
import { settled } from "martlet/testing";
import { pinchPage, touch, until } from "../../support/browser.js";
import { log, note } from "../../support/log.js";
import { show } from "../../support/stage.js";

/** Spreads two fingers from the middle of the page, and tells whether the browser was left to zoom. */
async function isPinchLeftToPage() {
  await settled();
  const life = new AbortController();
  let isTaken = false;
  let moves = 0;
  const watch = (event) => ((isTaken ||= event.defaultPrevented), moves++);
  addEventListener("touchmove", watch, { passive: true, signal: life.signal });
  for (let element = document.elementFromPoint(400, 300); element; element = element.parentElement) {
    isTaken ||= !/auto|manipulation|pinch-zoom/.test(getComputedStyle(element).touchAction);
  }
  const fingers = (reach) => [-reach, reach].map((by) => ({ x: 400 + by, y: 300 }));
  await touch("touchStart", ...fingers(20));
  for (const reach of [40, 80, 120]) await touch("touchMove", ...fingers(reach));
  await until(() => moves);
  await touch("touchEnd");
  life.abort();
  await pinchPage(1);
  return !isTaken;
}

describe("a pinch with two fingers", () => {
  for (const [name, build] of Object.entries({
    "a view that can be dragged": () => Color.red.gesture(DragGesture().onEnded(note("dragged"))),
    "a slider": () => Slider({ value: Binding.constant(0) }),
    "rows that can be swiped": () =>
      List(ForEach(["a"], (id) => Text(id).frame({ height: 500 })).onDelete(note("deleted"))),
    "a view that can be pulled to refresh": () =>
      ScrollView(Color.red.frame({ height: 900 })).refreshable(note("pulled")),
    "pages that can be swiped": () => TabView(Color.red, Color.blue).tabViewStyle("page"),
  })) {
    it(`is left to the page over ${name}`, async () => {
      show(build());
      expect([await isPinchLeftToPage(), log]).to.eql([true, []]);
    });
  }

  it("is taken over a view with a magnify gesture", async () => {
    show(Color.red.gesture(MagnifyGesture().onEnded(note("magnified"))));
    expect([await isPinchLeftToPage(), log]).to.eql([false, ["magnified"]]);
  });
});
