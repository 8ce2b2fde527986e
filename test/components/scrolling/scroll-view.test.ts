import { expect } from "chai";
import {
  $,
  Button,
  Color,
  ForEach,
  HStack,
  observable,
  range,
  ScrollView,
  ScrollViewReader,
  Spacer,
  Tab,
  TabView,
  Text,
  view,
} from "martlet";
import { settled } from "martlet/testing";
import { click, until } from "../../support/browser.js";
import { rect } from "../../support/elements.js";
import { block, column, scroller, scrollTo } from "../../support/rows.js";
import { show } from "../../support/stage.js";

describe("ScrollView", () => {
  it("scrolls under a bar, and insets its content by it", async () => {
    show(ScrollView(column()).safeAreaInset({ edge: "top", spacing: 0 }, Color.blue.frame({ height: 44 })));
    expect([scroller().getBoundingClientRect().top, rect("r0").top, scroller().scrollHeight]).eql([0, 44, 5044]);
    await scrollTo(100);
    expect(rect("r0").top).equal(-56);
  });

  it("opens at the right in a right-to-left layout", () => {
    const cell = (n) => Color.red.frame({ width: 50 }).accessibilityIdentifier(`r${n}`);
    show(
      ScrollView("horizontal", HStack({ spacing: 0 }, ForEach(range(0, 40), cell))).environment(
        "layoutDirection",
        "rightToLeft",
      ),
    );
    expect([rect("r0").right, scroller().scrollWidth]).eql([800, 2000]);
  });

  it("has the frames of a fresh mount after any run of updates", async () => {
    const model = observable({ width: 10 });
    const line = (n) => HStack(Spacer(), block(n).frame({ width: model.width }), Spacer(), Text(`${model.width}`));
    const Rows = view(() => ScrollView(ForEach(range(0, 30), line)));
    const frames = () => range(0, 30).map((n) => rect(`r${n}`).toJSON());
    const app = show(Rows());
    for (const width of [300, 1, 75]) {
      model.width = width;
      await settled();
    }
    const updated = frames();
    app.unmount();
    show(Rows());
    expect(updated).eql(frames());
  });

  it("has the frames of a fresh mount after clicks on a button between spacers", async () => {
    const model = observable({ count: 1 });
    const line = () =>
      HStack(
        Spacer(),
        Button("Add", () => (model.count *= 100)),
        Spacer(),
        Text(`${model.count}`),
      );
    const Rows = view(() => ScrollView(line(), line()));
    const frames = () => [...document.querySelectorAll("ml-root *")].map((one) => one.getBoundingClientRect().toJSON());
    const app = show(Rows());
    await settled();
    for (let count = 0; count < 3; count++) await click(document.querySelector("button"));
    const updated = frames();
    app.unmount();
    show(Rows());
    expect([model.count, updated]).eql([1_000_000, frames()]);
  });

  it("leaves content margins, which scroll with the content", () => {
    show(ScrollView(column()).contentMargins("horizontal", 20).contentMargins("top", 10));
    expect([rect("r0").left, rect("r0").top, rect("r0").width, scroller().scrollHeight]).eql([20, 10, 760, 5010]);
  });

  it("keeps its offset across a tab round trip, and its proxy still scrolls", async () => {
    const model = observable({ tab: 0 });
    let proxy;
    const first = ScrollViewReader((given) => ((proxy = given), ScrollView(column())));
    show(TabView({ selection: $(model).tab }, Tab("A", { value: 0 }, first), Tab("B", { value: 1 }, Text("B"))));
    await scrollTo(700);
    const { top } = rect("r14");
    for (const tab of [1, 0]) {
      model.tab = tab;
      await settled();
    }
    expect(rect("r14").top).equal(top);
    proxy.scrollTo(40, { anchor: "top" });
    await settled();
    expect(rect("r40").top).equal(top);
  });

  it("reports geometry, phases and visibility without running a body", async () => {
    const [offsets, phases, sights] = [[], [], []];
    let bodies = 0;
    const content = () => [block("x", 50).onScrollVisibilityChange((isVisible) => sights.push(isVisible)), column()];
    show(
      view(() => (bodies++, ScrollView(content())))()
        .onScrollGeometryChange({ of: (geometry) => geometry.contentOffset.y }, (_, y) => offsets.push(y))
        .onScrollPhaseChange((_, phase) => phases.push(phase)),
    );
    await scrollTo(120);
    await until(() => phases.length === 2);
    expect({ offsets, phases, sights, bodies }).eql({
      offsets: [0, 120],
      phases: ["interacting", "idle"],
      sights: [true, false],
      bodies: 1,
    });
  });

  it("binds the id of the view at its top, both ways", async () => {
    const model = observable({ id: 30 });
    show(ScrollView(column().scrollTargetLayout()).scrollPosition({ id: $(model).id }));
    expect(rect("r30").top).equal(0);
    await scrollTo(510);
    expect([model.id, scroller().scrollTop]).eql([10, 510]);
    model.id = 60;
    await settled();
    expect(rect("r60").top).equal(0);
  });

  for (const [behavior, stop] of [
    ["paging", 600],
    ["viewAligned", 450],
  ]) {
    it(`comes to rest where ${behavior} says`, async () => {
      show(ScrollView(column().scrollTargetLayout()).scrollTargetBehavior(behavior));
      await scrollTo(440);
      await until(() => scroller().scrollTop === stop);
      expect(-rect("r0").top).equal(stop);
    });
  }

  it("gives the user no way to scroll while disabled", () => {
    show(ScrollView(column()).scrollDisabled(true).scrollIndicators("hidden"));
    const { overflowY, scrollbarWidth } = getComputedStyle(scroller());
    expect([overflowY, scrollbarWidth, scroller().tabIndex]).eql(["hidden", "none", -1]);
  });
});
