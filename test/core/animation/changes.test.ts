import { expect } from "chai";
import {
  $,
  Animation,
  Binding,
  Circle,
  Color,
  Component,
  ForEach,
  HStack,
  range,
  State,
  VStack,
  view,
  withAnimation,
  withTransaction,
} from "martlet";
import { currentTransaction } from "martlet/core";
import { clock, settled } from "martlet/testing";
import { identified, opacity, rect } from "../../support/elements.js";
import { second, slowly, stage } from "../../support/motion.js";
import { square } from "../../support/views.js";

const sliding = (state) => square("a").padding("leading", state.x);

describe("withAnimation", () => {
  it("moves a frame, and evaluates no body on the way", () => {
    let bodies = 0;
    const state = stage({ x: 0 }, (state) => (bodies++, sliding(state)));
    slowly(() => (state.x = 200));
    expect(rect("a").x).to.equal(0);
    clock.advance(250);
    expect(rect("a").x).to.be.closeTo(50, 0.1);
    clock.advance(750);
    expect([rect("a").x, bodies]).to.deep.equal([200, 2]);
  });

  it("animates sizes, and draws shapes at the size in between", () => {
    const state = stage({ side: 100 }, ({ side }) =>
      Circle().frame({ width: side, height: side }).accessibilityIdentifier("a"),
    );
    slowly(() => (state.side = 300));
    clock.advance(500);
    expect(rect("a").width).to.be.closeTo(200, 0.1);
    expect(document.elementFromPoint(190, 100)).to.equal(document.elementFromPoint(100, 100));
    expect(document.elementFromPoint(210, 100)).not.to.equal(document.elementFromPoint(100, 100));
  });

  it("animates opacity, colour and transforms", () => {
    const state = stage({ t: 0 }, ({ t }) =>
      Color({ red: t, green: 0, blue: 0 })
        .frame({ width: 100, height: 100 })
        .accessibilityIdentifier("a")
        .opacity(1 - t / 2)
        .scaleEffect(1 + t),
    );
    slowly(() => (state.t = 1));
    clock.advance(500);
    expect(opacity("a")).to.be.closeTo(0.75, 0.001);
    expect(rect("a").width).to.be.closeTo(150, 0.1);
    expect(getComputedStyle(identified("a").firstElementChild).backgroundColor).to.match(/^rgb\(12[78], 0, 0/);
  });

  it("keeps a spring's position and velocity when it is interrupted", () => {
    const state = stage({ x: 0 }, sliding);
    withAnimation("smooth", () => (state.x = 300));
    clock.advance(100);
    const reached = rect("a").x;
    withAnimation("smooth", () => (state.x = 0));
    expect(rect("a").x).to.be.closeTo(reached, 0.1);
    clock.advance(16);
    expect(rect("a").x).to.be.above(reached + 10);
    clock.advance(3000);
    expect(rect("a").x).to.equal(0);
  });

  it("gives each write of one turn its own transaction", async () => {
    const state = stage({ a: 0, b: 0, c: 0 }, (state) =>
      VStack({ alignment: "leading" }, ...["a", "b", "c"].map((id) => square(id).padding("leading", state[id]))),
    );
    state.a = 100;
    slowly(() => (state.b = 100));
    state.c = 100;
    await settled();
    clock.advance(500);
    expect(["a", "b", "c"].map((id) => Math.round(rect(id).x))).to.deep.equal([100, 50, 100]);
  });

  it("never applies to a later change or call", async () => {
    const state = stage({ x: 0 }, sliding);
    slowly(() => {
      state.x = 200;
      expect(currentTransaction().animation).to.equal(second);
    });
    clock.advance(300);
    expect(currentTransaction()).to.equal(undefined);
    state.x = 20;
    await settled();
    expect(rect("a").x).to.equal(20);
    clock.advance(100);
    expect(rect("a").x).to.equal(20);
  });

  it("animates from the first look when it is called in onAppear", () => {
    stage({ x: 0 }, (state) => sliding(state).onAppear(() => slowly(() => (state.x = 100))));
    clock.advance(500);
    expect(rect("a").x).to.be.closeTo(50, 0.1);
  });

  it("recovers when its body throws", () => {
    const state = stage({ x: 0 }, sliding);
    expect(() =>
      slowly(() => {
        throw new Error("no");
      }),
    ).to.throw("no");
    state.x = 80;
    clock.advance(0);
    expect(rect("a").x).to.equal(80);
  });

  it("moves the rows of a long stack from where they were shown", () => {
    const state = stage({ ids: [...range(0, 100)] }, ({ ids }) =>
      VStack(
        { spacing: 0 },
        ForEach(ids, (id: number) => square(`r${id}`, 4)),
      ),
    );
    slowly(() => state.ids.reverse());
    clock.advance(250);
    for (const id of [0, 10, 31, 32, 70, 99]) expect(rect(`r${id}`).y).to.be.closeTo(3 * id + (99 - id), 0.1);
  });
});

describe("completion", () => {
  it("runs when the animation looks finished, or when it rests", () => {
    const state = stage({ x: 0 }, sliding);
    const log = [];
    withAnimation(
      "bouncy",
      () => (state.x = 100),
      () => log.push("logical"),
    );
    withAnimation(
      "bouncy",
      { completionCriteria: "removed", completion: () => log.push("removed") },
      () => (state.x = 200),
    );
    clock.advance(499);
    expect(log).to.deep.equal([]);
    clock.advance(1);
    expect(log).to.deep.equal(["logical"]);
    clock.advance(3000);
    expect(log).to.deep.equal(["logical", "removed"]);
  });

  it("runs soon when nothing animates, and cannot spin", async () => {
    stage({ x: 0 }, sliding);
    let runs = 0;
    const again = () => ++runs < 1000 && withAnimation(second, () => {}, { completion: again });
    again();
    await settled();
    expect(runs).to.equal(2);
    runs = 1000;
  });
});

describe(".animation", () => {
  it("animates only the changes that come with its value", () => {
    const state = stage({ x: 0, y: 0 }, (state) =>
      sliding(state).padding("top", state.y).animation(second, { value: state.x }),
    );
    state.y = 100;
    clock.advance(0);
    state.x = 100;
    clock.advance(500);
    expect([Math.round(rect("a").x), rect("a").y]).to.deep.equal([50, 100]);
  });

  it("applies only to what is inside it, and the innermost wins", () => {
    const state = stage({ t: 1 }, ({ t }) =>
      HStack(square("a").opacity(t).animation(undefined, { value: t }), square("b").opacity(t))
        .animation(second, { value: t })
        .opacity(t),
    );
    state.t = 0.5;
    clock.advance(500);
    expect(opacity("a")).to.be.closeTo(0.5 * 0.5, 0.001);
    expect(opacity("b")).to.be.closeTo(0.75 * 0.5, 0.001);
  });

  it("moves the modifiers that merely wrap the view", () => {
    const state = stage({ width: 100 }, ({ width }) =>
      Color.red.frame({ width }).animation(second, { value: width }).accessibilityIdentifier("a"),
    );
    state.width = 200;
    clock.advance(500);
    expect(rect("a").width).to.be.closeTo(150, 0.1);
  });

  it("animates a value that onAppear sets", () => {
    const Pulse = view(
      class extends Component {
        @State accessor isDim = false;
        get body() {
          return square("a")
            .opacity(this.isDim ? 0.5 : 1)
            .animation(second.repeatForever(), { value: this.isDim })
            .onAppear(() => (this.isDim = true));
        }
      },
    );
    stage({}, () => Pulse());
    clock.advance(1500);
    expect(opacity("a")).to.be.closeTo(0.75, 0.001);
  });

  it("can be confined to the effects that a body adds", () => {
    const state = stage({ t: 1 }, ({ t }) =>
      square("a")
        .scaleEffect(t)
        .animation(second, (content) => content.opacity(t)),
    );
    state.t = 0.5;
    clock.advance(500);
    expect([rect("a").width, Math.round(opacity("a") * 100)]).to.deep.equal([25, 75]);
  });

  it("is turned off by a transaction that disables animations", () => {
    const state = stage({ x: 0 }, (state) => sliding(state).animation(second, { value: state.x }));
    withTransaction({ disablesAnimations: true }, () => (state.x = 100));
    expect(rect("a").x).to.equal(100);
  });

  it("can be changed by .transaction", () => {
    const state = stage({ x: 0 }, (state) => sliding(state).transaction((t) => (t.animation = t.animation?.speed(2))));
    slowly(() => (state.x = 100));
    clock.advance(250);
    expect(rect("a").x).to.be.closeTo(50, 0.1);
  });
});

it("Binding.animation animates writes through the binding", () => {
  const state = stage({ x: 0 }, sliding);
  Binding.animation($(state).x, Animation.linear({ duration: 2 })).wrappedValue = 100;
  clock.advance(500);
  expect(rect("a").x).to.be.closeTo(25, 0.1);
});

describe("animatableData", () => {
  it("runs its own body, and no other, with each value on the way", () => {
    let outer = 0;
    const Bar = view(
      class extends Component {
        get animatableData() {
          return this.props.size;
        }
        get body() {
          return Color.red.frame(this.animatableData).accessibilityIdentifier("a");
        }
      },
    );
    const state = stage({ width: 100 }, ({ width }) => (outer++, Bar({ size: { width, height: 10 } })));
    slowly(() => (state.width = 200));
    clock.advance(300);
    expect([rect("a").width, outer]).to.deep.equal([130, 2]);
    clock.advance(700);
    expect(rect("a").width).to.equal(200);
  });

  it("calls a setter with the value on the way", () => {
    const Bar = view(
      class extends Component {
        get animatableData() {
          return this.props.width;
        }
        set animatableData(width) {
          this.props.width = width;
        }
        get body() {
          return Color.red.frame({ width: this.props.width }).accessibilityIdentifier("a");
        }
      },
    );
    const state = stage({ width: 100 }, ({ width }) => Bar({ width }));
    slowly(() => (state.width = 200));
    clock.advance(300);
    expect(rect("a").width).to.equal(130);
  });
});
