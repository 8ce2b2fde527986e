import { expect } from "chai";
import { $, Color, ForEach, LazyVStack, mount, observable, range, ScrollPosition, ScrollView } from "martlet";
import { view, withAnimation } from "martlet";
import { trackLoading } from "martlet/core";
import { clock, find, scroll, settled } from "martlet/testing";
import { until } from "../../support/browser.js";

describe("ScrollPosition", () => {
  let app;
  let model;
  const show = (start) => {
    model = observable({ position: ScrollPosition(start), count: 500, height: 50 });
    const row = (n) =>
      Color.red.frame({ height: model.height + (n > 400 ? n % 7 : 0) }).accessibilityIdentifier(`row ${n}`);
    const rows = () => LazyVStack({ spacing: 0 }, ForEach(range(0, model.count), row)).scrollTargetLayout();
    app = mount(view(() => ScrollView(rows()).scrollPosition($(model).position))(), document.body);
    return settled();
  };
  const frameOf = (n) => find({ identifier: `row ${n}` }).getBoundingClientRect();
  const go = (destination) => (model.position.scrollTo(destination), settled());
  afterEach(() => (clock.resume(), app.unmount()));

  it("starts at an edge, and goes there again after the content has grown", async () => {
    await show({ edge: "bottom" });
    expect(frameOf(499).bottom).to.be.closeTo(600, 1);
    model.count = 520;
    await go({ edge: "bottom" });
    expect(frameOf(519).bottom).to.be.closeTo(600, 1);
    expect([model.position.edge, model.position.isPositionedByUser]).to.eql(["bottom", false]);
  });

  it("goes to offsets, and to views that were never built", async () => {
    await show({ idType: Number });
    await go({ y: 120 });
    expect(frameOf(3).top).to.equal(30);
    await go({ id: 300, anchor: "center" });
    expect(frameOf(300).top).to.be.closeTo(275, 1);
    expect([model.position.viewID, model.position.y]).to.eql([300, undefined]);
    await go({ edge: "top" });
    expect(frameOf(0).top).to.equal(0);
  });

  it("glides inside withAnimation", async () => {
    await show();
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
    await show({ edge: "top" });
    await scroll({ identifier: "row 0" }, { by: { y: 250 } });
    await until(() => model.position.isPositionedByUser);
    expect([model.position.viewID, model.position.edge]).to.eql([5, undefined]);
  });

  for (const [idType, viewID] of [
    [Number, 5],
    [String, undefined],
  ] as const) {
    it(`with the idType ${idType.name}, reports ${viewID} for rows whose ids are numbers`, async () => {
      await show({ idType });
      await scroll({ identifier: "row 0" }, { by: { y: 250 } });
      expect([model.position.isPositionedByUser, model.position.viewID]).to.eql([true, viewID]);
    });
  }

  it("names what is no destination", async () => {
    await show();
    expect(() => model.position.scrollTo({ y: NaN })).to.throw("Pass { id }, { edge }");
  });

  describe("while a font is loading", () => {
    const jumpThenGrow = async (between) => {
      await show();
      let arrive;
      trackLoading(new Promise((resolve) => (arrive = resolve)));
      model.position.scrollTo({ id: 100, anchor: "bottom" });
      await until(() => document.querySelector('[data-testid="row 100"]'));
      await between?.();
      model.height = 60;
      arrive();
      await settled();
    };

    it("keeps its target in place when the rows change size", async () => {
      await jumpThenGrow();
      expect(frameOf(100).bottom).to.be.closeTo(600, 1);
    });

    it("leaves alone a scroll that the browser has yet to report", async () => {
      await show();
      let arrive;
      trackLoading(new Promise((resolve) => (arrive = resolve)));
      model.position.scrollTo({ id: 100, anchor: "bottom" });
      await until(() => document.querySelector('[data-testid="row 100"]'));
      find({ identifier: "row 100" }).scrollIntoView({ block: "start" });
      arrive();
      await settled();
      expect(frameOf(100).top).to.be.closeTo(0, 1);
    });

    it("leaves alone a user who has scrolled since", async () => {
      await jumpThenGrow(() => {
        find({ identifier: "row 100" }).scrollIntoView({ block: "start" });
        return until(() => model.position.isPositionedByUser);
      });
      expect(frameOf(100).top).to.be.closeTo(0, 1);
    });
  });
});
