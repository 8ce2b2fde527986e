import { expect } from "chai";
import {
  Animation,
  AnyTransition,
  Component,
  ForEach,
  Group,
  HStack,
  modifier,
  range,
  State,
  VStack,
  view,
  withAnimation,
  ZStack,
} from "martlet";
import { clock, settled } from "martlet/testing";
import { identified, opacity, rect } from "../../support/elements.js";
import { second, slowly, stage } from "../../support/motion.js";
import { unmount } from "../../support/stage.js";
import { square } from "../../support/views.js";

const toggled = (transition, isShown) =>
  stage({ isShown }, (state) =>
    ZStack(state.isShown && square("a", 100).transition(transition)).frame({ width: 300, height: 300 }),
  );

function halfway(transition, isShown) {
  const state = toggled(transition, isShown);
  slowly(() => (state.isShown = !isShown));
  clock.advance(500);
  const { x, y, width } = rect("a");
  const look = [x, y, width, opacity("a") * 100].map(Math.round);
  clock.advance(500);
  if (isShown) expect(identified("a")).to.equal(null);
  else expect([rect("a").x, rect("a").width, opacity("a")]).to.deep.equal([100, 100, 1]);
  unmount();
  return look;
}

describe("transitions", () => {
  const Shrunk = modifier((content, { by }) => content.scaleEffect(by));
  const cases = {
    opacity: ["opacity", [100, 100, 100, 50]],
    scale: ["scale", [125, 125, 50, 100]],
    "scale about an anchor": [AnyTransition.scale({ scale: 0.5, anchor: "topTrailing" }), [125, 100, 75, 100]],
    slide: ["slide", [50, 100, 100, 100], [150, 100, 100, 100]],
    move: [AnyTransition.move({ edge: "top" }), [100, 50, 100, 100]],
    offset: [AnyTransition.offset({ x: 20, y: -40 }), [110, 80, 100, 100]],
    push: [AnyTransition.push({ from: "bottom" }), [100, 150, 100, 50], [100, 50, 100, 50]],
    combined: [AnyTransition.scale.combined({ with: "opacity" }), [125, 125, 50, 50]],
    asymmetric: [
      AnyTransition.asymmetric({ insertion: "scale", removal: "opacity" }),
      [125, 125, 50, 100],
      [100, 100, 100, 50],
    ],
    modifier: [
      AnyTransition.modifier({ active: Shrunk({ by: 0.2 }), identity: Shrunk({ by: 1 }) }),
      [120, 120, 60, 100],
    ],
    custom: [
      { body: (content, phase) => content.opacity({ willAppear: 0.2, identity: 1, didDisappear: 0.6 }[phase]) },
      [100, 100, 100, 60],
      [100, 100, 100, 80],
    ],
  };
  for (const [name, [transition, coming, going = coming]] of Object.entries(cases)) {
    it(`${name} shows a view half way in, and half way out`, () => {
      expect(halfway(transition, false)).to.deep.equal(coming);
      expect(halfway(transition, true)).to.deep.equal(going);
    });
  }

  it("does nothing in a change that is not animated, unless it has its own animation", async () => {
    let state = toggled("scale", true);
    state.isShown = false;
    await settled();
    expect(identified("a")).to.equal(null);
    unmount();
    state = toggled(AnyTransition.opacity.animation(second), true);
    state.isShown = false;
    clock.advance(250);
    expect(opacity("a")).to.be.closeTo(0.75, 0.001);
  });

  it("fades by default, on top of the view's own opacity", () => {
    const state = stage({ isShown: false }, ({ isShown }) => VStack(isShown && square("a").opacity(0.5)));
    slowly(() => (state.isShown = true));
    clock.advance(500);
    expect(opacity("a")).to.be.closeTo(0.25, 0.001);
    clock.advance(500);
    expect(opacity("a")).to.equal(0.5);
  });

  it("glides the neighbours of a removed item, which stays where it was and is inert", () => {
    const state = stage({ ids: ["a", "b", "c"] }, ({ ids }) =>
      HStack(
        { spacing: 0 },
        ForEach(ids, (id) => square(id)),
      ).frame({ width: 150 }),
    );
    slowly(() => state.ids.splice(1, 1));
    clock.advance(500);
    expect(rect("a").x).to.be.within(1, 24);
    expect(rect("c").x).to.be.within(76, 99);
    expect(rect("b").x).to.equal(50);
    expect(identified("b").closest("[inert]")).not.to.equal(null);
  });

  it("applies to each member from outside a group", () => {
    const state = stage({ ids: ["a", "b"] }, ({ ids }) =>
      VStack(
        { spacing: 0 },
        ForEach(ids, (id) => square(id))
          .opacity(0.8)
          .transition("slide"),
      ),
    );
    slowly(() => state.ids.pop());
    clock.advance(500);
    expect([rect("b").x, rect("a").x, opacity("b")]).to.deep.equal([25, 0, 0.8]);
    slowly(() => state.ids.push("b"));
    expect(rect("b").x).to.equal(25);
    clock.advance(1000);
    expect(rect("b").x).to.equal(0);
    expect(document.querySelectorAll('[data-testid="b"]').length).to.equal(1);
  });

  it("cross-fades the branches of a condition", () => {
    const state = stage({ isOn: true }, ({ isOn }) => Group(isOn ? square("a").id(1) : square("b").id(2)).opacity(1));
    slowly(() => (state.isOn = false));
    clock.advance(250);
    expect([opacity("a"), opacity("b")].map((n) => Math.round(n * 100))).to.deep.equal([75, 25]);
    slowly(() => (state.isOn = true));
    clock.advance(1000);
    expect([opacity("a"), identified("b")]).to.deep.equal([1, null]);
  });

  it("leaves a row of a long stack where it was", () => {
    const state = stage({ ids: [...range(0, 100)] }, ({ ids }) =>
      VStack(
        { spacing: 0 },
        ForEach(ids, (id: number) => square(`r${id}`, 4)),
      ),
    );
    slowly(() => state.ids.splice(0, 40));
    clock.advance(500);
    expect([rect("r5").y, rect("r35").y, Math.round(rect("r50").y)]).to.deep.equal([20, 140, 120]);
    clock.advance(500);
    expect(document.querySelectorAll("[data-testid]").length).to.equal(60);
  });

  it("lets a view go even under an animation that never ends", () => {
    const state = toggled("opacity", true);
    withAnimation(Animation.linear.repeatForever(), () => (state.isShown = false));
    expect(identified("a")).to.equal(null);
  });

  it("names a transition that does not exist", () => {
    expect(() => square("a").transition("wipe")).to.throw(/"wipe" is not a transition/);
  });
});

describe("the life of a leaving view", () => {
  function logged(log, transition = "opacity") {
    const Child = view(
      class extends Component {
        @State accessor made = log.push("made");
        get body() {
          log.push(`body ${this.props.state.n}`);
          return square("a")
            .onAppear(() => log.push("appear"))
            .onDisappear(() => log.push("disappear"))
            .transition(transition);
        }
      },
    );
    const state = stage({ isShown: true, n: 0 }, (state) => VStack(state.isShown && Child({ state })));
    log.length = 0;
    return state;
  }

  it("misses later changes, and disappears when its transition ends", () => {
    const log = [];
    const state = logged(log);
    slowly(() => Object.assign(state, { isShown: false, n: 1 }));
    clock.advance(999);
    expect(log).to.deep.equal([]);
    clock.advance(1);
    expect(log).to.deep.equal(["disappear"]);
  });

  it("keeps its state and element if it comes back, catches up, and fires neither callback", () => {
    const log = [];
    const state = logged(log);
    const element = identified("a");
    slowly(() => Object.assign(state, { isShown: false, n: 1 }));
    clock.advance(400);
    slowly(() => (state.isShown = true));
    expect(opacity("a")).to.be.closeTo(0.6, 0.001);
    clock.advance(2000);
    expect(log).to.deep.equal(["body 1"]);
    expect([identified("a") === element, opacity("a"), element.closest("[inert]")]).to.deep.equal([true, 1, null]);
  });

  it("is back at once if its return is not animated", () => {
    const state = logged([], "scale");
    slowly(() => (state.isShown = false));
    clock.advance(400);
    state.isShown = true;
    clock.advance(0);
    expect(rect("a").width).to.equal(50);
  });

  it("disappears when the page is unmounted", () => {
    const log = [];
    const state = logged(log);
    slowly(() => (state.isShown = false));
    unmount();
    expect(log).to.deep.equal(["disappear"]);
  });

  it("goes before its successor appears if its transition is the identity", async () => {
    const log = [];
    const state = stage({ id: 1 }, ({ id }) =>
      square("a")
        .onAppear(() => log.push(`+${id}`))
        .onDisappear(() => log.push(`-${id}`))
        .transition("identity")
        .id(id),
    );
    state.id = 2;
    await settled();
    expect(log).to.deep.equal(["+1", "-1", "+2"]);
  });
});
