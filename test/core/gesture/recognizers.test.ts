import { expect } from "chai";
import { DragGesture, LongPressGesture, PinchGesture, SpatialTapGesture, TapGesture } from "martlet/core";
import {
  cdp,
  click,
  doubleClick,
  drag,
  hover,
  mouseDown,
  mouseUp,
  slide,
  swipe,
  touch,
  until,
  wheel,
} from "../../support/browser.js";
import { skipInFirefox } from "../../support/firefox.js";
import { log, note, record } from "../../support/log.js";
import { attach, box } from "./support.js";

const spot = { x: 100, y: 200 };

const magnify = () => PinchGesture({ measure: "scale", threshold: 0.01 });

function rowInScroller() {
  const scroller = box("div", document.body, 300, { overflowY: "auto" });
  return [box("div", scroller, 280, { height: "2000px" }), scroller];
}

describe("DragGesture", () => {
  it("reports in the view's own space, through a scale and a rotation", async () => {
    const outer = box("div", document.body, 100, { left: "100px", top: "100px", transform: "rotate(90deg) scale(2)" });
    attach(box("div", outer, 100), DragGesture().onEnded(record));
    await drag({ x: 150, y: 150 }, { x: 150, y: 190 });
    const { startLocation, translation } = log[0] as any;
    expect([startLocation.x, startLocation.y, translation.width, translation.height].map(Math.round)).to.eql([
      50, 50, 20, 0,
    ]);
  });

  it("measures velocity and predicts the end from it", async () => {
    skipInFirefox("its driver cannot set the time of an event");
    attach(box(), DragGesture().onEnded(record));
    const start = Date.now() / 1000;
    const send = (type, step) =>
      cdp("Input.dispatchMouseEvent", {
        ...{ type, x: 50 + step * 20, y: 50, button: "left", buttons: 1, clickCount: 1 },
        timestamp: start + step * 0.02,
      });
    await send("mousePressed", 0);
    for (const step of [1, 2, 3]) await send("mouseMoved", step);
    await send("mouseReleased", 4);
    expect((log[0] as any).velocity.width).to.be.closeTo(1000, 20);
    expect((log[0] as any).predictedEndTranslation.width).to.be.closeTo(330, 5);
  });

  it("leaves a finger to scroll along the scroller's axis", async () => {
    const [row, scroller] = rowInScroller();
    attach(row, DragGesture().onChanged(record));
    await swipe(spot, { x: 100, y: 50 });
    await until(() => scroller.scrollTop > 0);
    expect(log).to.eql([]);
  });

  it("keeps a finger that set off across the scroller, wherever it goes next", async () => {
    const [row, scroller] = rowInScroller();
    attach(row, DragGesture().onEnded(record));
    await touch("touchStart", spot);
    await slide(spot, { x: 200, y: 200 });
    await slide({ x: 200, y: 200 }, { x: 200, y: 50 });
    await touch("touchEnd");
    await until(() => log.length);
    expect([(log[0] as any).translation, scroller.scrollTop]).to.eql([{ width: 100, height: -150 }, 0]);
  });

  it("resets its state and does not end when the pointer is cancelled", async () => {
    const state = { wrappedValue: 0 };
    const gesture = DragGesture().updating(state, ({ translation }) => translation.width);
    attach(box(), gesture.onEnded(note("ended")));
    await touch("touchStart", spot);
    await slide(spot, { x: 180, y: 200 });
    await until(() => state.wrappedValue === 80);
    await touch("touchCancel");
    await until(() => state.wrappedValue === 0);
    expect(log).to.eql([]);
  });
});

describe("taps and presses", () => {
  it("locates a spatial tap, and takes no drag for a tap", async () => {
    attach(box("div", document.body, 300, { left: "40px" }), SpatialTapGesture().onEnded(record));
    await drag(spot, { x: 150, y: 200 });
    await click(spot);
    expect(log).to.eql([{ location: { x: 60, y: 200 } }]);
  });

  it("reports pressing until a long press is let go early", async () => {
    const state = { wrappedValue: false };
    const gesture = LongPressGesture({ minimumDuration: Infinity }).updating(state, (pressing) => pressing);
    attach(box(), gesture.onEnded(note("ended")));
    await mouseDown(spot);
    expect(state.wrappedValue).to.equal(true);
    await mouseUp();
    expect([state.wrappedValue, log]).to.eql([false, []]);
  });

  it("names the option that is out of range", () => {
    expect(() => TapGesture({ count: 0 })).to.throw(/count is 0/);
    expect(() => DragGesture({ minimumDistance: NaN })).to.throw(/minimumDistance is NaN/);
    expect(() => TapGesture().sequenced({ before: DragGesture as never })).to.throw(/needs a gesture/);
  });
});

describe("composed gestures", () => {
  it("drags after a hold, even along a scroller", async () => {
    const [row, scroller] = rowInScroller();
    const gesture = LongPressGesture({ minimumDuration: 0.05 }).sequenced({ before: DragGesture() });
    attach(
      row,
      gesture.onChanged(({ kind }) => log.push(kind)).onEnded(({ second }) => log.push(second!.translation)),
    );
    await touch("touchStart", spot);
    await until(() => log.includes("second"));
    await slide(spot, { x: 100, y: 100 });
    await touch("touchEnd");
    await until(() => typeof log.at(-1) === "object");
    expect([log[0], log.at(-1), scroller.scrollTop]).to.eql(["first", { width: 0, height: -100 }, 0]);
  });

  it("falls to the second of two exclusive gestures only when the first fails", async () => {
    const gesture = TapGesture({ count: 2 }).exclusively({ before: TapGesture().onEnded(note("single")) });
    attach(box(), gesture.map(({ kind }) => kind).onEnded(record));
    await doubleClick(spot);
    await click(spot);
    await until(() => log.length > 2);
    expect(log).to.eql(["first", "single", "second"]);
  });

  it("magnifies and rotates at once with two fingers", async () => {
    const gesture = magnify().simultaneously({ with: PinchGesture({ measure: "radians", threshold: 0.01 }) });
    attach(box(), gesture.onEnded(record));
    await touch("touchStart", { x: 100, y: 150 }, { x: 200, y: 150 });
    await touch("touchMove", { x: 150, y: 50 }, { x: 150, y: 250 });
    await touch("touchEnd");
    const { first, second } = (await until(() => log[0])) as any;
    expect([first.amount, first.startAnchor, visualViewport!.scale]).to.eql([2, { x: 0.5, y: 0.5 }, 1]);
    expect(second.amount).to.be.closeTo(Math.PI / 2, 1e-6);
  });
});

describe("a trackpad's pinch", () => {
  it("is taken from the page only over a magnify gesture, and only with Ctrl", async () => {
    attach(box(), magnify().onEnded(record));
    const prevented: boolean[] = [];
    const listener = (event) => prevented.push(event.defaultPrevented);
    window.addEventListener("wheel", listener, { passive: false });
    for (const [index, [x, control]] of [
      [100, true],
      [100, false],
      [500, true],
    ].entries()) {
      await hover({ x, y: 100 });
      await wheel({ x, y: 100 }, { y: -10, control });
      await until(() => prevented.length > index);
    }
    window.removeEventListener("wheel", listener);
    expect(prevented).to.eql([true, false, false]);
    expect(((await until(() => log[0])) as any).amount).to.be.closeTo(Math.exp(0.1), 1e-6);
  });
});
