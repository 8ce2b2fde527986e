import { expect } from "chai";
import { $, Circle, Component, DragGesture, ForEach, GestureState, HStack, MagnifyGesture, Rectangle } from "martlet";
import { RotateGesture, Spacer, State, TapGesture, Text, VStack, ZStack, observable, range, view } from "martlet";
import { Animation } from "martlet";
import { clock, settled } from "martlet/testing";
import { click, drag, hover, mouseDown, mouseUp, press, touch, until } from "../../support/browser.js";
import { find } from "../../support/elements.js";
import { centre, native, square } from "../../support/input-views.js";
import { log, note, record } from "../../support/log.js";
import { show, takeErrorCodes } from "../../support/stage.js";
import { stub } from "../../support/stubs.js";

describe("onTapGesture", () => {
  it("fires from a click, a touch, Enter, Space and a screen reader's click", async () => {
    show(Text("Go").onTapGesture(note("tap")));
    await press("Tab");
    await press("Enter");
    await press("Space");
    find('[role="button"]').click();
    await click(centre);
    await touch("touchStart", centre);
    await touch("touchEnd");
    await until(() => log.length >= 5);
    expect(log).to.have.length(5);
  });

  it("is one stop for Tab, firing the single tap, where a view has a double tap too", async () => {
    show(Text("Go").onTapGesture({ count: 2 }, note("double")).onTapGesture(note("single")));
    await press("Tab");
    await press("Enter");
    expect([log, document.querySelectorAll("[tabindex]").length]).to.eql([["single"], 1]);
  });

  it("hands over the location", async () => {
    show(square().onTapGesture(record));
    await click({ x: 360, y: 270 });
    expect(log).to.eql([{ x: 10, y: 20 }]);
  });

  it("is off in a disabled view", async () => {
    show(Text("Go").onTapGesture(note("tap")).environment("isEnabled", false));
    await click(centre);
    expect([log, find('[role="button"]').ariaDisabled, find("[tabindex]")]).to.eql([[], "true", null]);
  });

  it("reports an action that throws, and goes on working", async () => {
    show(square().onTapGesture(() => JSON.parse(log.push("tap") + "{")));
    await click(centre);
    await click(centre);
    expect([log.length, takeErrorCodes()]).to.eql([2, ["action-threw", "action-threw"]]);
  });

  it("writes nothing to a thousand rows whose closures alone have changed", async () => {
    const model = observable({ round: 0 });
    const Rows = view(() => {
      const { round } = model;
      return VStack(ForEach(range(0, 1000), () => square(4).onTapGesture(note(round))));
    });
    show(Rows());
    let writes = 0;
    const observer = new MutationObserver((records) => (writes += records.length));
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    model.round++;
    await settled();
    observer.disconnect();
    find('[role="button"]').click();
    expect([writes, log]).to.eql([0, [1]]);
  });
});

describe("hit testing", () => {
  const row = () => HStack(square(20), Spacer(), square(20)).frame({ width: 200 });

  it("passes through a Spacer unless contentShape covers it", async () => {
    const app = show(row().onTapGesture(note("bare")));
    await click(centre);
    app.unmount();
    show(row().contentShape(Rectangle()).onTapGesture(note("shaped")));
    await click(centre);
    expect(log).to.eql(["shaped"]);
  });

  it("gives the corners outside a round contentShape to the view behind", async () => {
    show(ZStack(square().onTapGesture(note("back")), square().contentShape(Circle()).onTapGesture(note("front"))));
    await click(centre);
    await click({ x: 354, y: 254 });
    expect(log).to.eql(["front", "back"]);
  });

  it("passes through a view that allows none, controls included", async () => {
    show(ZStack(square().onTapGesture(note("back")), native("button", "front").allowsHitTesting(false)));
    await click(centre);
    expect(log).to.eql(["back"]);
  });

  for (const [including, heard] of [
    ["all", ["inner"]],
    ["gesture", ["outer"]],
    ["subviews", ["inner"]],
    ["none", []],
  ]) {
    it(`follows the mask "${including}"`, async () => {
      show(native("button", "inner").gesture(TapGesture().onEnded(note("outer")), { including } as never));
      await click(centre);
      expect(log).to.eql(heard);
    });
  }
});

describe("gestures on views", () => {
  const Card = view(
    class extends Component {
      @GestureState accessor moved = { width: 0, height: 0 };
      @State accessor drags = 0;
      get body() {
        const { width } = this.moved;
        const gesture = DragGesture().updating($(this).moved, (value) => value.translation);
        return square()
          .accessibilityIdentifier("card")
          .gesture(gesture.onEnded(() => log.push(width)))
          .offset({ x: width });
      }
    },
  );

  it("moves a view with gesture state, calls the latest closure, and resets", async () => {
    show(Card());
    const left = () => find('[data-testid="card"]').getBoundingClientRect().x;
    await mouseDown(centre);
    await hover({ x: 430, y: 300 });
    await hover({ x: 460, y: 300 });
    expect(left()).to.equal(410);
    await mouseUp();
    expect([left(), log]).to.eql([350, [60]]);
  });

  it("animates gesture state with the transactions of its update and of its reset", async () => {
    const animation = Animation.linear({ duration: 1 });
    const Puck = view(
      class extends Component {
        @GestureState({ resetTransaction: { animation } }) accessor moved = { width: 0, height: 0 };
        get body() {
          const gesture = DragGesture().updating($(this).moved, (value, _, transaction) => {
            transaction.animation = animation;
            return value.translation;
          });
          return square().accessibilityIdentifier("puck").offset(this.moved).gesture(gesture);
        }
      },
    );
    show(Puck());
    const leftAfter = (milliseconds) => {
      clock.advance(milliseconds);
      return Math.round(find('[data-testid="puck"]').getBoundingClientRect().x);
    };
    clock.pause();
    await mouseDown(centre);
    await hover({ x: 440, y: 300 });
    expect([leftAfter(500), leftAfter(500)]).to.eql([370, 390]);
    await mouseUp();
    expect([leftAfter(250), leftAfter(750)]).to.eql([380, 350]);
  });

  it("resets gesture state when the view is removed midway", async () => {
    const model = observable({ shows: true, moved: 0 });
    const gesture = DragGesture().updating($(model).moved, (value) => value.translation.width);
    show(view(() => model.shows && square().gesture(gesture.onEnded(note("ended"))))());
    await mouseDown(centre);
    await hover({ x: 430, y: 300 });
    expect(model.moved).to.equal(30);
    model.shows = false;
    await settled();
    await mouseUp();
    expect([model.moved, log]).to.eql([0, []]);
  });

  it("reports a drag in the global space and in a named one", async () => {
    const dragIn = (coordinateSpace) => DragGesture({ coordinateSpace }).onEnded(({ location }) => log.push(location));
    const inner = square()
      .simultaneousGesture(dragIn("global"))
      .simultaneousGesture(dragIn({ named: "board" }));
    show(inner.padding(25).coordinateSpace({ name: "board" }));
    await drag(centre, { x: 440, y: 300 });
    expect(log).to.eql([
      { x: 440, y: 300 },
      { x: 115, y: 75 },
    ]);
  });

  it("tells of pressing round a long press", async () => {
    show(square().onLongPressGesture({ minimumDuration: 0.05, onPressingChanged: record }, note("held")));
    await mouseDown(centre);
    await until(() => log.includes("held"));
    expect(log).to.eql([true, false, "held"]);
  });

  it("magnifies and rotates", async () => {
    const magnify = MagnifyGesture().onEnded(({ magnification }) => log.push(magnification));
    const rotate = RotateGesture().onEnded(({ rotation }) => log.push(Math.round(rotation.degrees)));
    show(square(300).gesture(magnify.simultaneously({ with: rotate })));
    await touch("touchStart", { x: 350, y: 300 }, { x: 450, y: 300 });
    await touch("touchMove", { x: 400, y: 200 }, { x: 400, y: 400 });
    await touch("touchEnd");
    await until(() => log.length === 2);
    expect(log).to.eql([2, 90]);
  });
});

describe("hovering", () => {
  it("follows the mouse in, over and out", async () => {
    show(
      square()
        .onContinuousHover(({ kind, location }) => log.push(location ?? kind))
        .onHover(record),
    );
    await hover(centre);
    await hover({ x: 10, y: 10 });
    expect(log).to.eql([true, { x: 50, y: 50 }, "ended", false]);
  });

  it("sets the cursor, and an effect unless effects are disabled", async () => {
    show(VStack(square().pointerStyle("grabIdle").hoverEffect("lift"), square().hoverEffect().hoverEffectDisabled()));
    expect(getComputedStyle(document.elementFromPoint(400, 250)!).cursor).to.equal("grab");
    expect([...document.querySelectorAll<HTMLElement>("[data-effect]")].map(({ dataset }) => dataset.effect)).to.eql([
      "lift",
    ]);
  });

  it("does not take a finger for it", async () => {
    show(square().onHover(record).onTapGesture(note("tap")));
    await touch("touchStart", centre);
    await touch("touchEnd");
    await until(() => log.length);
    expect(log).to.eql(["tap"]);
  });
});

describe("sensoryFeedback", () => {
  it("vibrates when its trigger changes and its condition holds", async () => {
    const model = observable({ count: 0 });
    stub(navigator, "vibrate", (pattern) => log.push([model.count, pattern]) > 0);
    const counter = () => square().onTapGesture(() => model.count++);
    show(view(() => counter().sensoryFeedback("selection", { trigger: model.count }, (_, now) => now === 2))());
    await click(centre);
    await click(centre);
    expect(log).to.eql([[2, [5]]]);
  });
});
