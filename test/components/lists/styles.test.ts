import { expect } from "chai";
import { $, Binding, ForEach, Form, HStack, List, observable, Picker, range, Section, Text, TextField } from "martlet";
import { settled } from "martlet/testing";
import { click, until } from "../../support/browser.js";
import { identified, rect } from "../../support/elements.js";
import { block } from "../../support/rows.js";
import { show } from "../../support/stage.js";

const rowOf = (id) => identified(id).closest("ml-row");
const rows = (count) => ForEach(range(0, count), (n) => block(n, 20));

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

  it("starts a line under the text or the field that follows an icon", () => {
    const row = (id, words) => HStack({ spacing: 10 }, block(id, 20).frame({ width: 20 }), words);
    show(List(row(0, Text("Milk")), row(1, TextField("Title", { text: Binding.constant("") })), Text("End")));
    expect(["r0", "r1"].map((id) => getComputedStyle(rowOf(id), "::after").left)).to.eql(["50px", "50px"]);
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
    await until(() => !state.isOpen && !identified("r0"));
  });

  it("offers the options inside a picker's sections", () => {
    const state = observable({ bird: "wren" });
    const options = [Section("Large", Text("Heron").tag("heron")), Section("Small", Text("Wren").tag("wren"))];
    show(Form(Picker("Bird", { selection: $(state).bird }, options)));
    const select = document.querySelector("select");
    expect([...select.options].filter((option) => !option.disabled).map(({ text }) => text)).to.eql(["Heron", "Wren"]);
    expect(select.selectedOptions[0].text).to.equal("Wren");
  });

  it("shades every other row with alternatingRowBackgrounds", () => {
    show(List(range(0, 4), (row) => Text(`${row}`)).alternatingRowBackgrounds());
    const drawn = [...document.querySelectorAll("ml-row")];
    expect(drawn.map((row) => getComputedStyle(row).backgroundImage !== "none")).to.eql([false, true, false, true]);
  });
});
