import { expect } from "chai";
import { Color, Component, HStack, Namespace, view, VStack, ZStack } from "martlet";
import { clock } from "martlet/testing";
import { identified, rect } from "../../support/elements.js";
import { slowly, stage } from "../../support/motion.js";
import { square } from "../../support/views.js";

const Named = view(
  class extends Component {
    @Namespace accessor space;
    get body() {
      return this.props.content(this.space);
    }
  },
);

const frameOf = (id) => ["x", "y", "width"].map((side) => Math.round(rect(id)[side]));

function cards(transition = "opacity") {
  const card = (id, space, side, inset) =>
    Color.blue
      .overlay(
        { alignment: "topLeading" },
        square(`${id} badge`, 10)
          .matchedGeometryEffect({ id: "badge", in: space })
          .padding(side / 10),
      )
      .matchedGeometryEffect({ id: "card", in: space })
      .frame({ width: side, height: side })
      .accessibilityIdentifier(id)
      .padding(inset)
      .transition(transition);
  return stage({ isOpen: false }, (state) =>
    Named({
      content: (space) =>
        ZStack(
          { alignment: "topLeading" },
          !state.isOpen && card("small", space, 50, 0),
          state.isOpen && card("large", space, 150, 100),
        ),
    }),
  );
}

describe("matchedGeometryEffect", () => {
  it("moves the leaving and the arriving view between the two frames", () => {
    const state = cards();
    slowly(() => (state.isOpen = true));
    expect(frameOf("large")).to.deep.equal([0, 0, 50]);
    clock.advance(500);
    expect([frameOf("small"), frameOf("large")]).to.deep.equal([
      [50, 50, 100],
      [50, 50, 100],
    ]);
    expect([frameOf("small badge"), frameOf("large badge")]).to.deep.equal([
      [60, 60, 10],
      [60, 60, 10],
    ]);
    clock.advance(500);
    expect([frameOf("large"), identified("small") === null]).to.deep.equal([[100, 100, 150], true]);
  });

  it("turns round without a jump", () => {
    const state = cards();
    slowly(() => (state.isOpen = true));
    clock.advance(500);
    slowly(() => (state.isOpen = false));
    expect([frameOf("small"), frameOf("large")]).to.deep.equal([
      [50, 50, 100],
      [50, 50, 100],
    ]);
    clock.advance(1000);
    expect([frameOf("small"), frameOf("small badge")]).to.deep.equal([
      [0, 0, 50],
      [5, 5, 10],
    ]);
  });

  it("puts a view back at once if its return is not animated", () => {
    const state = cards();
    slowly(() => (state.isOpen = true));
    clock.advance(500);
    state.isOpen = false;
    clock.advance(0);
    expect(frameOf("small")).to.deep.equal([0, 0, 50]);
    clock.advance(1000);
    expect([frameOf("small"), frameOf("small badge")]).to.deep.equal([
      [0, 0, 50],
      [5, 5, 10],
    ]);
  });

  it("starts from a view that has gone with no transition", () => {
    const state = cards("identity");
    slowly(() => (state.isOpen = true));
    clock.advance(500);
    expect(frameOf("large")).to.deep.equal([50, 50, 100]);
  });

  it("gives a view that is not the source the source's frame", () => {
    const state = stage({ chosen: "a" }, (state) =>
      Named({
        content: (space) =>
          VStack(
            HStack(
              { spacing: 0, alignment: "top" },
              square("a", 40).matchedGeometryEffect({ id: "a", in: space }),
              square("b", 80).matchedGeometryEffect({ id: "b", in: space }),
            ),
          ).background(
            Color.green
              .accessibilityIdentifier("mark")
              .matchedGeometryEffect({ id: state.chosen, in: space, isSource: false }),
          ),
      }),
    );
    expect(frameOf("mark")).to.deep.equal([0, 0, 40]);
    slowly(() => (state.chosen = "b"));
    clock.advance(500);
    expect(frameOf("mark")).to.deep.equal([20, 0, 60]);
  });

  it("says what a namespace is", () => {
    expect(() => square("a").matchedGeometryEffect({ id: 1, in: "cards" })).to.throw(/"cards".*@Namespace/);
  });
});
