import { expect } from "chai";
import { Color, ForEach, GridItem, LazyHGrid, LazyVStack, range, ScrollView, Section } from "martlet";
import { until } from "../../support/browser.js";
import { rect } from "../../support/elements.js";
import { block, scroller, scrollTo } from "../../support/rows.js";
import { show } from "../../support/stage.js";

describe("lazy containers", () => {
  it("fill a horizontal grid column by column, and build only what is near", async () => {
    const cells = ForEach(range(0, 9999), (n) => Color.red.frame({ width: 50 }).accessibilityIdentifier(`r${n}`));
    show(
      ScrollView(
        "horizontal",
        LazyHGrid({ rows: [GridItem.fixed(30, { spacing: 4 }), GridItem.fixed(40)], spacing: 10 }, cells),
      ),
    );
    expect([rect("r1").top - rect("r0").top, rect("r1").height, rect("r2").left - rect("r0").left]).to.eql([
      34, 40, 60,
    ]);
    scroller().scrollLeft = 60 * 1000;
    await until(() => rect("r2000")?.left === 0);
    expect(document.querySelectorAll("[data-testid]").length).to.be.below(80);
  });

  it("pin a footer to the bottom while its section is in view", async () => {
    const section = (name) =>
      Section(
        { footer: block(name, 30) },
        ForEach(range(0, 100), (n) => block(`${name}${n}`, 20)),
      );
    show(ScrollView(LazyVStack({ spacing: 0, pinnedViews: "sectionFooters" }, section("a"), section("b"))));
    expect(rect("ra").bottom).to.equal(innerHeight);
    await scrollTo(2500);
    expect(rect("rb").bottom).to.equal(innerHeight);
  });
});
