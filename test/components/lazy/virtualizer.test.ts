import { expect } from "chai";
import {
  $,
  Button,
  Color,
  Component,
  ForEach,
  LazyHStack,
  LazyVStack,
  observable,
  range,
  ScrollView,
  ScrollViewReader,
  Section,
  State,
  Text,
  TextField,
  view,
  withAnimation,
} from "martlet";
import { clock, settled } from "martlet/testing";
import { click, nextFrame, press, setViewport, type, until } from "../../support/browser.js";
import { identified, rect } from "../../support/elements.js";
import { painted } from "../../support/firefox.js";
import { block, drawn, scroller, scrollTo, topRow } from "../../support/rows.js";
import { show } from "../../support/stage.js";
import { captureWarnings } from "../../support/stubs.js";

let proxy;
const reading = (content) => ScrollViewReader((given) => ((proxy = given), content()));
const feed = (data, row = (n) => block(n)) =>
  reading(() => ScrollView(LazyVStack({ spacing: 0 }, ForEach(data, row)).accessibilityIdentifier("stack")));

async function jump(id, anchor) {
  proxy.scrollTo(id, { anchor });
  await settled();
}

function expectFilled() {
  const rows = drawn();
  expect(rows[0].top).at.most(0);
  expect(rows.at(-1).bottom).at.least(innerHeight - 1);
  for (const [at, row] of rows.slice(1).entries()) expect(painted(row.top)).closeTo(painted(rows[at].bottom), 0.01);
}

describe("a lazy stack", () => {
  it("builds a screenful of a million rows, and counts the rest at their mean", () => {
    let built = 0;
    show(feed(range(0, 1_000_000), (n) => (built++, block(n))));
    expect(built).below(25);
    expectFilled();
  });

  it("builds little more than what shows for the first paint, and further ahead once it scrolls", async () => {
    show(feed(range(0, 1000), (n) => block(n, 20)));
    expect(drawn().at(-1).bottom - innerHeight).within(60, 80);
    await scrollTo(100);
    expect(drawn().at(-1).bottom - innerHeight).within(240, 260);
  });

  it("builds no further rows when it is laid out again after a short scroll", async () => {
    const first = observable({ height: 20 });
    show(feed(range(0, 1000), (n) => block(n, n === 20 ? first.height : 20)));
    await scrollTo(100);
    await scrollTo(200);
    const last = drawn().at(-1).n;
    first.height = 21;
    await settled();
    expect(drawn().at(-1).n).equal(last);
  });

  it("is exactly as long as its rows when they are even", async () => {
    show(feed(range(0, 1000), (n) => block(n, 50)));
    expect(scroller().scrollHeight).equal(50_000);
    await scrollTo(20_010);
    expect(topRow()).include({ n: 400, top: -10 });
  });

  for (const [name, reach] of Object.entries({
    "the scroll bar": () => scrollTo(scroller().scrollHeight),
    "the End key": () => press("End"),
    scrollTo: () => jump(999_999),
  })) {
    it(`reaches the last of a million rows by ${name}`, async () => {
      show(feed(range(0, 1_000_000)));
      await reach();
      await until(() => identified("r999999"));
      expect(rect("r999999").bottom).closeTo(600, 1);
      expectFilled();
      expect(drawn().length).below(30);
      await scrollTo(0);
      expect(topRow()).include({ n: 0, top: 0 });
    });
  }

  for (const count of [120, 1_000_000]) {
    it(`moves a row by each step when scrolling up through ${count} unmeasured rows`, async () => {
      show(feed(range(0, count)));
      await jump(count - 1);
      for (let step = 0; step < 45 && scroller().scrollTop >= 170; step++) {
        const { n, top } = topRow();
        await scrollTo(scroller().scrollTop - 170);
        expect(rect(`r${n}`).top).closeTo(top + 170, 1);
        expectFilled();
      }
    });
  }

  for (const [when, events] of Object.entries({
    "under a finger": ["touchstart"],
    "in a fling": ["touchstart", "touchend"],
  })) {
    it(`writes no scroll position ${when}, and rows still hold still`, async () => {
      show(feed(range(0, 5000), (n) => block(n, n < 20 ? 20 : 90)));
      await jump(2500, "top");
      const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, "scrollTop");
      const writes = [];
      Object.defineProperty(scroller(), "scrollTop", {
        get,
        set(top) {
          writes.push(top);
        },
      });
      for (const name of events) scroller().dispatchEvent(new Event(name));
      // The steps come in one task, so that a busy machine cannot make a pause of them, which would end the fling.
      for (let step = 0; step < 12; step++) {
        const { n, top } = topRow();
        set.call(scroller(), scroller().scrollTop - 200);
        scroller().dispatchEvent(new Event("scroll"));
        for (let tick = 0; tick < 5; tick++) await Promise.resolve();
        expect(rect(`r${n}`).top).closeTo(top + 200, 1);
        expectFilled();
      }
      expect(writes).eql([]);
    });
  }

  it("shows any row at its anchor, with the viewport filled", async () => {
    show(feed(range(0, 30_000)));
    await jump(14_985, "top");
    expect(rect("r14985").top).closeTo(0, 1);
    expectFilled();
    await jump(7000, "center");
    expect((rect("r7000").top + rect("r7000").bottom) / 2).closeTo(300, 1);
    await jump(29_000, "bottom");
    expect(rect("r29000").bottom).closeTo(600, 1);
    expectFilled();
  });

  it("finds a row that was never built by its own id", async () => {
    show(feed(range(0, 5000), (n) => block(n).id(`row-${n}`)));
    await jump("row-4000", "top");
    expect(rect("r4000").top).closeTo(0, 1);
  });

  it("glides inside withAnimation, and lands at once in a later call outside it", async () => {
    show(feed(range(0, 30_000)));
    clock.pause();
    withAnimation("linear", () => proxy.scrollTo(9000, { anchor: "top" }));
    clock.advance(175);
    await settled();
    expect(topRow().n).within(2000, 7000);
    clock.advance(300);
    await settled();
    expect(rect("r9000").top).closeTo(0, 1);
    await jump(50, "top");
    expect(rect("r50").top).closeTo(0, 1);
  });

  it("holds what shows still when rows above are inserted, removed or resized", async () => {
    const model = observable({ rows: [...range(0, 500)], tall: -1 });
    show(view(() => feed(model.rows, (n) => block(n, n === model.tall ? 200 : undefined)))());
    await jump(200, "center");
    const { top } = rect("r200");
    for (const change of [
      () => model.rows.unshift(...range(1000, 1040)),
      () => model.rows.splice(3, 90),
      () => (model.tall = topRow().n - 1),
    ]) {
      change();
      await settled();
      expect(rect("r200").top).closeTo(top, 1);
      expectFilled();
    }
    await scrollTo(0);
    expect(topRow()).include({ n: 1000, top: 0 });
  });

  it("keeps the top row in place and rows flush when the width changes", async () => {
    show(feed(range(0, 2000), (n) => Text("word ".repeat(10 + (n % 40))).accessibilityIdentifier(`r${n}`)));
    await settled();
    await jump(1500, "top");
    const wide = rect("r1500").height;
    await jump(1000, "top");
    await setViewport({ width: 400, height: 600 });
    await until(() => rect("r1000").width <= 400);
    expect(rect("r1000").top).closeTo(0, 1);
    expectFilled();
    await jump(1500, "top");
    expect(rect("r1500").height).above(wide);
    expectFilled();
    await setViewport({ width: 800, height: 600 });
  });

  it("keeps a row's state, and tells it that it has gone and come back", async () => {
    const events = [];
    const Counter = view(
      class extends Component {
        @State accessor count = 0;
        get body() {
          return Button(`${this.count}`, () => this.count++)
            .frame({ height: 50 })
            .onAppear(() => events.push("appear"))
            .onDisappear(() => events.push("disappear"));
        }
      },
    );
    show(feed(range(0, 1000), (n) => (n === 1 ? Counter() : block(n))));
    document.querySelector("button").click();
    await jump(900);
    expect(document.querySelector("button")).equal(null);
    await jump(0);
    expect(document.querySelector("button").textContent).equal("1");
    expect(events).eql(["appear", "disappear", "appear"]);
  });

  it("keeps the focused row, which goes on taking keys", async () => {
    const model = observable({ text: "" });
    show(feed(range(0, 100_000), (n) => (n === 1 ? TextField("Name", { text: $(model).text }) : block(n))));
    const input = document.querySelector("input");
    await click(input);
    await jump(90_000);
    expect(document.activeElement).equal(input);
    await type("abc");
    for (const top of [scroller().scrollHeight, 5000]) {
      await scrollTo(top);
      await type("d");
    }
    expect([model.text, document.activeElement === input]).eql(["abcdd", true]);
  });

  it("draws every row of a duplicated id, and survives edits", async () => {
    const model = observable({ rows: [1] });
    show(view(() => feed(model.rows))());
    const warnings = captureWarnings();
    model.rows.push(1, 1);
    await settled();
    expect(drawn().length).equal(3);
    model.rows.shift();
    await settled();
    expect(drawn().length).equal(2);
    expect(warnings.join()).contain("duplicate id: 1");
  });

  it("lets neighbours glide when a row is removed with an animation", async () => {
    const model = observable({ rows: [...range(0, 100)] });
    show(view(() => feed(model.rows, (n) => block(n, 50)))());
    clock.pause();
    withAnimation("linear", () => model.rows.splice(1, 1));
    clock.advance(175);
    expect(rect("r2").top).closeTo(75, 1);
    expect(identified("r1")).not.equal(null);
    clock.advance(400);
    expect(identified("r1")).equal(null);
  });

  it("holds what shows still when rows come above it with an animation, in the midst of a scroll", async () => {
    const model = observable({ rows: [...range(0, 100)] });
    show(view(() => feed(model.rows, (n) => block(n, 50)))());
    clock.pause();
    scroller().scrollTop = 300;
    await new Promise((resolve) => scroller().addEventListener("scroll", resolve, { once: true }));
    await settled();
    withAnimation("linear", () => model.rows.unshift(...range(100, 110)));
    clock.advance(100);
    expect(rect("r8").top).closeTo(100, 1);
    await until(() => scroller().scrollTop > 700);
    for (const time of [0, 100, 400]) {
      clock.advance(time);
      expect(rect("r8").top).closeTo(100, 1);
    }
  });

  it("pins the header of the section in view, among nested ForEach", async () => {
    const section = (s) =>
      Section(
        { header: Color.blue.frame({ height: 20 }).accessibilityIdentifier(`h${s}`) },
        ForEach(range(s * 100, s * 100 + 100), (n) => block(n, 40)),
      );
    show(
      reading(() =>
        ScrollView(LazyVStack({ spacing: 0, pinnedViews: "sectionHeaders" }, ForEach(range(0, 10), section))),
      ),
    );
    await jump(550, "top");
    expect([rect("h5").top, rect("r550").top]).eql([0, 0]);
    await jump(600, "top");
    await scrollTo(scroller().scrollTop - 30);
    expect([rect("h5").top, rect("h6").top]).eql([-10, 10]);
  });

  it("pins a footer to the bottom while its section is in view", async () => {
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

  it("stays at the bottom as a chat grows, until the user scrolls up", async () => {
    const model = observable({ count: 300 });
    show(view(() => feed(range(0, model.count)).defaultScrollAnchor("bottom"))());
    expect(rect("r299").bottom).closeTo(600, 1);
    model.count++;
    await settled();
    expect(rect("r300").bottom).closeTo(600, 1);
    await scrollTo(scroller().scrollTop - 100);
    model.count++;
    await settled();
    expect(rect("r300").bottom).closeTo(700, 1);
  });

  it("scrolls sideways, from the right in a right-to-left layout", async () => {
    const cell = (n) => Color.red.frame({ width: 50 }).accessibilityIdentifier(`r${n}`);
    show(
      reading(() => ScrollView("horizontal", LazyHStack({ spacing: 0 }, ForEach(range(0, 5000), cell)))).environment(
        "layoutDirection",
        "rightToLeft",
      ),
    );
    expect(rect("r0").right).equal(800);
    await jump(3000, "leading");
    await nextFrame();
    expect(rect("r3000").right).closeTo(800, 1);
  });
});
