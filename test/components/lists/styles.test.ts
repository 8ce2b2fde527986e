import { expect } from "chai";
import {
  $,
  Color,
  ForEach,
  Form,
  GridItem,
  LazyHGrid,
  LazyVStack,
  List,
  observable,
  Picker,
  range,
  ScrollView,
  Section,
  Text,
} from "martlet";
import { settled } from "martlet/testing";
import { click, until } from "../../support/browser.js";
import { block, element, rect, scroller, scrollTo, show } from "../scrolling/helpers.js";

const rowOf = (id) => element(id).closest("ml-row");
const rows = (count) => ForEach(range(0, count), (n) => block(n, 20));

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

describe("a list's look", () => {
  for (const [style, left] of Object.entries({ plain: 0, inset: 8, grouped: 0, insetGrouped: 20, sidebar: 12 })) {
    it(`sets rows ${left} from the edge in the ${style} style`, () => {
      show(List(rows(3)).listStyle(style));
      const row = rowOf("r1").getBoundingClientRect();
      expect([row.left, row.height]).to.eql([left, 44]);
    });
  }

  it("hides the lines on both sides of a row, and parts rows and sections as asked", () => {
    const middle = block(1, 20).listRowSeparator("hidden");
    show(List(Section(block(0, 20), middle, block(2, 20), block(3, 20)), Section(block(4, 20))).listSectionSpacing(50));
    expect([0, 1, 2].map((n) => rowOf(`r${n}`).hasAttribute("data-line"))).to.eql([false, false, true]);
    expect(rect("r4").top - rect("r3").top).to.equal(44 + 50);
  });

  it("gives a header the insets that it asks for", () => {
    show(List(Section({ header: block("head", 20).listRowInsets({ leading: 3 }) }, rows(1))).listStyle("plain"));
    expect(rect("rhead").left).to.equal(3);
  });

  it("is mirrored right to left", () => {
    show(List(Text("Row").accessibilityIdentifier("text")).environment("layoutDirection", "rightToLeft"));
    expect(innerWidth - rect("text").right).to.equal(40);
  });

  it("opens and closes a section from its header", async () => {
    const state = observable({ isOpen: true });
    show(List(Section("Birds", { isExpanded: $(state).isOpen }, rows(2))).listStyle("sidebar"));
    await settled();
    await click(document.querySelector("button[aria-expanded=true]"));
    await until(() => !state.isOpen && !element("r0"));
  });

  it("offers the options inside a picker's sections", () => {
    const state = observable({ bird: "wren" });
    const options = [Section("Large", Text("Heron").tag("heron")), Section("Small", Text("Wren").tag("wren"))];
    show(Form(Picker("Bird", { selection: $(state).bird }, options)));
    const select = document.querySelector("select");
    expect([...select.options].filter((option) => !option.disabled).map(({ text }) => text)).to.eql(["Heron", "Wren"]);
    expect(select.selectedOptions[0].text).to.equal("Wren");
  });
});
