import { expect } from "chai";
import fc from "fast-check";
import {
  AnyTransition,
  Color,
  Component,
  ForEach,
  Group,
  HStack,
  Namespace,
  Text,
  view,
  VStack,
  withAnimation,
  ZStack,
} from "martlet";
import { clock } from "martlet/testing";
import { opacity, rect } from "../../support/elements.js";
import { stage } from "../../support/motion.js";
import { takeErrors, unmount } from "../../support/stage.js";
import { square } from "../../support/views.js";

const custom = { body: (content, phase) => content.scaleEffect(phase === "identity" ? 1 : 0.5) };
const transitions = ["opacity", "slide", "identity", AnyTransition.scale.animation("linear"), custom];
const alive = new Set();

const counted = (id: string, side: number) =>
  square(id, side)
    .onAppear(() => alive.add(id))
    .onDisappear(() => alive.delete(id));

const Either = view(({ isOn }) => (isOn ? counted("on", 10).id(1) : counted("off", 20).id(2)));

const Scene = view(
  class extends Component {
    @Namespace accessor space;
    get body() {
      const { ids, flags, rows } = this.props.state;
      const hero = (id, side) =>
        Color.blue
          .accessibilityIdentifier(id)
          .matchedGeometryEffect({ id: 1, in: this.space })
          .frame({ width: side, height: side });
      return HStack(
        { alignment: "top" },
        VStack(
          ForEach(ids, (id: number) => counted(`a${id}`, 10 + id).transition(transitions[id % 5])),
          ForEach(ids, (id: number) => square(`b${id}`, 10))
            .opacity(0.5)
            .transition("scale")
            .padding(1),
        ),
        VStack(
          flags[0] &&
            HStack(Text("Hi").accessibilityIdentifier("text"), flags[1] && counted("inner", 9).transition("slide")),
          Either({ isOn: flags[1] })
            .offset({ x: flags[2] ? 10 : 0 })
            .accessibilityIdentifier("either"),
          Group(flags[2] && counted("first", 8), flags[0] && counted("second", 8)).background("green"),
          ZStack(flags[2] && hero("small", 10), !flags[2] && hero("large", 40)).animation("snappy", {
            value: flags[2],
          }),
        ),
        VStack(
          { spacing: 0 },
          ForEach(
            Array.from({ length: rows }, (_, index) => rows - index),
            (id) => square(`r${id}`, 2),
          ),
        ),
      );
    }
  },
);

function picture() {
  const ids = [...document.querySelectorAll("[data-testid]")].map((element) => element.dataset.testid);
  return {
    views: ids.map((id) => `${id} ${JSON.stringify(rect(id))} ${opacity(id)}`),
    inert: document.querySelectorAll("[inert]").length,
    alive: [...alive].join(" ").split(" ").sort(),
  };
}

const step = fc.record({
  change: fc.oneof(
    fc.record({ ids: fc.shuffledSubarray([0, 1, 2, 3, 4, 5]) }),
    fc.record({ flags: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }) }),
    fc.record({ rows: fc.constantFrom(3, 70, 110) }),
  ),
  animation: fc.constantFrom(undefined, "bouncy", "easeInOut"),
  wait: fc.constantFrom(undefined, 0, 100, 400),
});

it("ends as a fresh mount would, after any run of interrupted changes", () => {
  const check = (steps) => {
    const data = { ids: [0, 1, 2], flags: [true, false, true], rows: 70 };
    const state = stage(structuredClone(data), (state) => Scene({ state }));
    for (const { change, animation, wait } of steps) {
      Object.assign(data, change);
      const apply = () => Object.assign(state, structuredClone(change));
      if (animation) withAnimation(animation, apply);
      else apply();
      if (wait !== undefined) clock.advance(wait);
    }
    clock.advance(2500);
    const reached = picture();
    unmount();
    const leftOver = alive.size;
    alive.clear();
    stage(data, (state) => Scene({ state }));
    const fresh = picture();
    unmount();
    expect(reached).to.deep.equal(fresh);
    expect([leftOver, takeErrors().map(String)]).to.deep.equal([0, []]);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 2, maxLength: 8, size: "max" }), check), { numRuns: 40, seed: 7 });
}).timeout(60_000);
