import { expect } from "chai";
import { Animation, Color, Path, PhaseAnimator, Shape, TimelineView, VStack, withAnimation } from "martlet";
import { clock } from "martlet/testing";
import { emulateMedia, nextFrame, until } from "../../support/browser.js";
import { identified, opacity, rect } from "../../support/elements.js";
import { slowly, stage } from "../../support/motion.js";
import { unmount } from "../../support/stage.js";
import { square } from "../../support/views.js";

const long = Animation.linear({ duration: 20 });

/** How many frames are asked for while three go by. */
async function framesAsked() {
  const request = requestAnimationFrame;
  const frame = () => new Promise(request);
  await frame();
  let asked = 0;
  window.requestAnimationFrame = (callback) => (asked++, request(callback));
  for (let count = 0; count < 3; count++) await frame();
  window.requestAnimationFrame = request;
  return asked;
}

/** Puts the browser's own animations at a time from their start. */
function seek(time) {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = time;
  }
}

const scene = ({ t }) =>
  square("a")
    .scaleEffect(1 + t)
    .opacity(1 - t / 2)
    .offset({ y: 40 * t })
    .padding("leading", 100 + 100 * t);
const look = () => [rect("a").x, rect("a").y, rect("a").width, opacity("a") * 100];

describe("with the clock running", () => {
  it("leaves moves, transforms and opacity to the browser, and asks for no frames", async () => {
    const state = stage({ t: 0 }, scene, { paused: false });
    withAnimation(long, () => (state.t = 1));
    const properties = document.getAnimations().flatMap(({ effect }) => Object.keys(effect.getKeyframes()[0]));
    expect(properties).to.include.members(["opacity", "transform", "translate"]).and.not.include("left");
    expect(await framesAsked()).to.equal(0);
  });

  for (const [name, first, second] of [
    ["a spring", "bouncy"],
    ["an interrupted spring", "bouncy", "snappy"],
    ["a curve added to a delayed one", Animation.easeIn.delay(0.1), "easeOut"],
    ["an endless animation", Animation.easeIn.repeatForever()],
  ]) {
    it(`gives the browser the path that script would follow, for ${name as string}`, () => {
      const times = [50, 150, 300, 600];
      const start = () => {
        const state = stage({ t: 0 }, scene);
        withAnimation(first, () => (state.t = 1));
        if (!second) return;
        clock.advance(150);
        withAnimation(second, () => (state.t = 0.3));
      };
      start();
      const byScript = times.map((time, index) => (clock.advance(time - (times[index - 1] ?? 0)), look()));
      unmount();
      start();
      clock.resume();
      for (const [index, time] of times.entries()) {
        seek(time);
        look().forEach((n, part) => expect(n).to.be.closeTo(byScript[index][part], 1));
      }
    });
  }

  it("takes an animation back from the browser when the clock is paused", () => {
    const state = stage({ t: 0 }, scene, { paused: false });
    withAnimation(long, () => (state.t = 1));
    clock.pause();
    clock.advance(10_000);
    expect(document.getAnimations().length).to.equal(0);
    expect(opacity("a")).to.be.closeTo(0.75, 0.01);
  });

  it("takes a view away when the browser has faded it, and is then idle", async () => {
    const state = stage(
      { isShown: true, width: 50 },
      ({ isShown, width }) => VStack(isShown && square("a"), Color.blue.frame({ width })),
      { paused: false },
    );
    let isComplete = false;
    withAnimation(
      Animation.linear({ duration: 0.05 }),
      () => Object.assign(state, { isShown: false, width: 90 }),
      () => (isComplete = true),
    );
    await until(() => isComplete && !identified("a") && document.getAnimations().length === 0);
    await nextFrame();
    expect(await framesAsked()).to.equal(0);
  });

  it("ends endless animations and timelines with their views", async () => {
    const state = stage(
      { isShown: true, t: 0 },
      ({ isShown, t }) =>
        isShown &&
        VStack(
          square("a", 50 + t).opacity(1 - t / 2),
          TimelineView("animation", () => square("b")),
          PhaseAnimator([1, 2], (side) => square("c", side)),
        ),
      { paused: false },
    );
    withAnimation(Animation.linear.repeatForever(), () => (state.t = 1));
    expect(await framesAsked()).to.be.above(0);
    state.isShown = false;
    await nextFrame();
    expect([await framesAsked(), document.getAnimations().length]).to.deep.equal([0, 0]);
  });
});

describe("with reduced motion", () => {
  before(() => emulateMedia({ reducedMotion: "reduce" }));
  after(() => emulateMedia({ reducedMotion: "no-preference" }));

  it("moves nothing, but still fades", () => {
    const state = stage({ t: 0 }, scene);
    slowly(() => (state.t = 1));
    clock.advance(500);
    expect(look().map(Math.round)).to.deep.equal([175, 15, 100, 75]);
  });

  it("draws a clip at the size that its view has jumped to", () => {
    const state = stage({ side: 50 }, ({ side }) => square("a", side).clipShape(Shape((rect) => Path(rect))));
    slowly(() => (state.side = 200));
    expect(identified("a").contains(document.elementFromPoint(190, 190))).to.equal(true);
  });

  it("turns every transition into a fade", () => {
    const state = stage({ isShown: false }, ({ isShown }) => VStack(isShown && square("a").transition("slide")));
    slowly(() => (state.isShown = true));
    clock.advance(500);
    expect([rect("a").x, Math.round(opacity("a") * 100)]).to.deep.equal([0, 50]);
  });
});
