import { expect } from "chai";
import { Color, ForEach, GridItem, LazyHGrid, LazyVGrid, range, ScrollView, ScrollViewReader } from "martlet";
import { settled } from "martlet/testing";
import { until } from "../../support/browser.js";
import { rect } from "../../support/elements.js";
import { block, drawn, scroller } from "../../support/rows.js";
import { show } from "../../support/stage.js";

describe("a lazy grid", () => {
  it("builds only the lines in view, and scrolls to any cell", async () => {
    const columns = [GridItem.adaptive({ minimum: 200, spacing: 0 })];
    let proxy;
    const grid = LazyVGrid(
      { columns, spacing: 10 },
      ForEach(range(0, 100_000), (n) => block(n, 40)),
    );
    show(ScrollViewReader((given) => ((proxy = given), ScrollView(grid))));
    expect(scroller().scrollHeight).equal(25_000 * 50 - 10);
    proxy.scrollTo(50_002, { anchor: "top" });
    await settled();
    expect([rect("r50002").left, rect("r50002").top]).eql([400, 0]);
    expect(drawn().length).below(100);
  });

  it("is filled column by column when it is horizontal, and builds only what is near", async () => {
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
});
