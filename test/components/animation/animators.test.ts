import { expect } from "chai";
import {
  ContentTransition,
  Image,
  KeyframeAnimator,
  KeyframeTrack,
  LinearKeyframe,
  PhaseAnimator,
  Text,
  TimelineSchedule,
  TimelineView,
} from "martlet";
import { clock, settled } from "martlet/testing";
import { identified, rect } from "../../support/elements.js";
import { second, slowly, stage } from "../../support/motion.js";
import { takeErrorCodes, unmount } from "../../support/stage.js";
import { square } from "../../support/views.js";

const at = (x) => square("a").padding("leading", x);
const after = (...steps) => steps.map((step) => (clock.advance(step), Math.round(rect("a").x)));
const calm = (view) => view.environment("accessibilityReduceMotion", true);

describe("PhaseAnimator", () => {
  it("cycles through its phases", () => {
    stage({}, () => PhaseAnimator([0, 100, 300], { animation: () => second }, at));
    expect(after(0, 500, 1000, 1000, 1000)).to.deep.equal([0, 50, 200, 150, 50]);
  });

  it("runs once for each change of its trigger, and ends on the first phase", () => {
    const state = stage({ taps: 0 }, ({ taps }) =>
      square("a").phaseAnimator(
        [0, 100],
        { trigger: taps },
        (content, x) => content.padding("leading", x),
        () => second,
      ),
    );
    expect(after(500)).to.deep.equal([0]);
    state.taps++;
    expect(after(500, 1000, 1000, 1000)).to.deep.equal([50, 50, 0, 0]);
  });

  it("holds still when motion is reduced", () => {
    stage({}, () => calm(PhaseAnimator([0, 100], at)));
    expect(after(100, 500)).to.deep.equal([0, 0]);
  });

  it("needs a phase", () => {
    expect(() => PhaseAnimator([], at)).to.throw(/at least one phase/);
  });
});

describe("KeyframeAnimator", () => {
  const onward = ({ x }) => KeyframeTrack("x", LinearKeyframe(x + 100, { duration: 1 }));

  it("runs from the value shown, and evaluates only its own content", () => {
    let bodies = 0;
    const state = stage(
      { taps: 0 },
      ({ taps }) => (bodies++, KeyframeAnimator({ initialValue: { x: 0 }, trigger: taps }, ({ x }) => at(x), onward)),
    );
    state.taps++;
    expect(after(500)).to.deep.equal([50]);
    state.taps++;
    expect(after(500, 2000)).to.deep.equal([100, 150]);
    expect(bodies).to.equal(3);
  });

  it("repeats without a trigger, until told not to", () => {
    const state = stage({ repeating: true }, ({ repeating }) =>
      KeyframeAnimator({ initialValue: { x: 0 }, repeating, keyframes: onward }, ({ x }) => at(x)),
    );
    expect(after(250, 1000)).to.deep.equal([25, 25]);
    state.repeating = false;
    expect(after(250)).to.deep.equal([0]);
  });

  it("reports a bad track, and still shows its content", () => {
    const keyframes = () => KeyframeTrack("y", LinearKeyframe(1, { duration: 1 }));
    stage({}, () => KeyframeAnimator({ initialValue: { x: 7 }, keyframes }, ({ x }) => at(x)));
    expect(takeErrorCodes()).to.deep.equal(["invalid-keyframe"]);
    expect(after(100)).to.deep.equal([7]);
  });
});

describe("TimelineView", () => {
  function dates(schedule) {
    const times = [];
    const state = stage({ paused: false }, (state) =>
      TimelineView(schedule(state), ({ date }) => (times.push(date.getTime()), square("a"))),
    );
    return { state, since: () => times.map((time) => time - times[0]) };
  }

  it("updates at each entry of a periodic schedule", () => {
    const { since } = dates(() => TimelineSchedule.periodic({ from: new Date(), by: 60 }));
    clock.advance(180_000);
    unmount();
    clock.advance(180_000);
    expect(since()).to.deep.equal([0, 60_000, 120_000, 180_000]);
  });

  it("updates in every frame, except while it is paused", () => {
    const { state, since } = dates(({ paused }) => TimelineSchedule.animation({ paused }));
    clock.advance(16);
    clock.advance(16);
    state.paused = true;
    clock.advance(1000);
    expect(since()).to.deep.equal([0, 16, 32, 32]);
  });

  it("stops at the last of its explicit dates", () => {
    const start = Date.now() + 5000;
    const { since } = dates(() => TimelineSchedule.explicit([new Date(start + 2000), new Date(start)]));
    clock.advance(60_000);
    expect(since().at(-1)).to.equal(2000);
  });

  it("reports a schedule that never moves on", () => {
    const stuck = {
      *entries({ from }) {
        for (;;) yield from;
      },
    };
    stage({}, () => TimelineView(stuck, () => square("a")));
    expect(takeErrorCodes()).to.deep.equal(["invalid-schedule"]);
  });
});

describe("contentTransition", () => {
  const parts = (kind) => [...identified("a").querySelectorAll(`[data-part=${kind}]`)].map((part) => part.dataset.text);

  it("rolls the digits that differ, while the page's text is only the new value", () => {
    const state = stage({ n: 120 }, ({ n }) =>
      Text(`${n}`).contentTransition(ContentTransition.numericText()).accessibilityIdentifier("a"),
    );
    slowly(() => (state.n = 130));
    clock.advance(500);
    expect([parts("rolls"), identified("a").textContent]).to.deep.equal([["2", "3"], "130"]);
    slowly(() => (state.n = 131));
    expect(parts("rolls")).to.deep.equal(["0", "1"]);
    clock.advance(1000);
    expect([parts("rolls"), identified("a").textContent]).to.deep.equal([[], "131"]);
    expect(identified("a").querySelectorAll("[data-changing]").length).to.equal(0);
  });

  it("does nothing in a change that is not animated", async () => {
    const state = stage({ text: "a" }, ({ text }) =>
      Text(text).contentTransition("opacity").accessibilityIdentifier("a"),
    );
    state.text = "b";
    await settled();
    expect(parts("fades")).to.deep.equal([]);
  });

  it("replaces one symbol with the next", async () => {
    const state = stage({ name: "play" }, ({ name }) =>
      Image({ systemName: name }).contentTransition("symbolEffect").accessibilityIdentifier("a"),
    );
    await settled();
    state.name = "pause";
    await settled();
    clock.advance(100);
    expect(identified("a").querySelectorAll("svg").length).to.equal(2);
    clock.advance(2000);
    expect(identified("a").querySelectorAll("svg").length).to.equal(1);
  });
});
