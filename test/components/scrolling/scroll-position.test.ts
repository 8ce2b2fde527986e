import { expect } from "chai";
import { $, Color, ForEach, LazyVStack, observable, range, ScrollPosition, ScrollView, withAnimation } from "martlet";
import { trackLoading } from "martlet/core";
import { clock, find, scroll, settled } from "martlet/testing";
import { until } from "../../support/browser.js";
import { identified } from "../../support/elements.js";
import { show } from "../../support/stage.js";

describe("ScrollPosition", () => {
  let model;
  const showRows = (start) => {
    model = observable({ position: ScrollPosition(start), count: 500, height: 50 });
    const row = (n) =>
      Color.red.frame({ height: model.height + (n > 400 ? n % 7 : 0) }).accessibilityIdentifier(`row ${n}`);
    const rows = () => LazyVStack({ spacing: 0 }, ForEach(range(0, model.count), row)).scrollTargetLayout();
    show(() => ScrollView(rows()).scrollPosition($(model).position));
    return settled();
  };
  const frameOf = (n) => find({ identifier: `row ${n}` }).getBoundingClientRect();
  const go = (destination) => (model.position.scrollTo(destination), settled());

  it("starts at an edge, and goes there again after the content has grown", async () => {
    await showRows({ edge: "bottom" });
    expect(frameOf(499).bottom).to.be.closeTo(600, 1);
    model.count = 520;
    await go({ edge: "bottom" });
    expect(frameOf(519).bottom).to.be.closeTo(600, 1);
    expect([model.position.edge, model.position.isPositionedByUser]).to.eql(["bottom", false]);
  });

  it("goes to offsets, and to views that were never built", async () => {
    await showRows({ idType: Number });
    await go({ y: 120 });
    expect(frameOf(3).top).to.equal(30);
    await go({ id: 300, anchor: "center" });
    expect(frameOf(300).top).to.be.closeTo(275, 1);
    expect([model.position.viewID, model.position.y]).to.eql([300, undefined]);
    await go({ edge: "top" });
    expect(frameOf(0).top).to.equal(0);
  });

  it("glides inside withAnimation", async () => {
    await showRows();
    clock.pause();
    withAnimation("linear", () => model.position.scrollTo({ y: 200 }));
    await settled();
    clock.advance(175);
    await settled();
    expect(frameOf(4).top).to.be.closeTo(100, 1);
    clock.advance(200);
    await settled();
    expect(frameOf(4).top).to.equal(0);
  });

  it("reports the view at the top once the user scrolls", async () => {
    await showRows({ edge: "top" });
    await scroll({ identifier: "row 0" }, { by: { y: 250 } });
    await until(() => model.position.isPositionedByUser);
    expect([model.position.viewID, model.position.edge]).to.eql([5, undefined]);
  });

  for (const [idType, viewID] of [
    [Number, 5],
    [String, undefined],
  ] as const) {
    it(`with the idType ${idType.name}, reports ${viewID} for rows whose ids are numbers`, async () => {
      await showRows({ idType });
      await scroll({ identifier: "row 0" }, { by: { y: 250 } });
      expect([model.position.isPositionedByUser, model.position.viewID]).to.eql([true, viewID]);
    });
  }

  it("names what is no destination", async () => {
    await showRows();
    expect(() => model.position.scrollTo({ y: NaN })).to.throw("Pass { id }, { edge }");
  });

  describe("while a font is loading", () => {
    /** Jumps to a row, and returns a function that ends the loading. */
    async function jump() {
      await showRows();
      let arrive;
      trackLoading(new Promise((resolve) => (arrive = resolve)));
      model.position.scrollTo({ id: 100, anchor: "bottom" });
      await until(() => identified("row 100"));
      return () => (arrive(), settled());
    }

    it("keeps its target in place when the rows change size", async () => {
      const arrive = await jump();
      model.height = 60;
      await arrive();
      expect(frameOf(100).bottom).to.be.closeTo(600, 1);
    });

    it("leaves alone a scroll that the browser has yet to report", async () => {
      const arrive = await jump();
      identified("row 100").scrollIntoView({ block: "start" });
      await arrive();
      expect(frameOf(100).top).to.be.closeTo(0, 1);
    });

    it("leaves alone a user who has scrolled since", async () => {
      const arrive = await jump();
      identified("row 100").scrollIntoView({ block: "start" });
      await until(() => model.position.isPositionedByUser);
      model.height = 60;
      await arrive();
      expect(frameOf(100).top).to.be.closeTo(0, 1);
    });
  });
});
