import { expect } from "chai";
import { Color, ScrollView, VStack } from "martlet";
import { until } from "../../support/browser.js";
import { identified } from "../../support/elements.js";
import { rest, showOnDevice } from "../../support/paused.js";
import { scroller } from "../../support/rows.js";

const opacityOf = (index) => Number(getComputedStyle(identified(index).parentElement.parentElement).opacity);
const widthOf = (index) => identified(index).getBoundingClientRect().width;

describe("scrollTransition", () => {
  /** Cards of 100 in a scroll view of 275, so that a quarter of the third is out of sight. */
  function showCards(configuration) {
    const effect = (content, phase) => content.scaleEffect(1 + phase.value / 2).opacity(phase.isIdentity ? 1 : 0.2);
    const cards = [0, 1, 2, 3, 4, 5].map((index) =>
      Color.red
        .frame({ width: 100, height: 100 })
        .accessibilityIdentifier(`${index}`)
        .scrollTransition(configuration, effect),
    );
    return showOnDevice(() => ScrollView(VStack({ spacing: 0 }, cards)).frame({ width: 300, height: 275 }));
  }

  it("blends the effects of two phases by how much of the view is out of sight", async () => {
    await showCards("interactive");
    expect([0, 2, 3].map(opacityOf)).to.eql([1, 0.8, 0.2]);
    expect([0, 2, 3].map(widthOf)).to.eql([100, 112.5, 150]);
    const element = identified(0);
    scroller().scrollTop = 50;
    await until(() => opacityOf(0) < 1);
    expect([opacityOf(0), widthOf(0), opacityOf(2)]).to.eql([0.6, 75, 1]);
    expect(identified(0)).to.equal(element);
  });

  it("is in one phase or another when animated", async () => {
    await showCards("animated");
    await rest();
    expect([0, 2, 3].map(opacityOf)).to.eql([1, 1, 0.2]);
  });
});
