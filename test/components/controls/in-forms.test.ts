import { expect } from "chai";
import { Binding, Button, DatePicker, Form, Menu, Picker, Section, Text } from "martlet";
import { withRole } from "../../support/accessibility.js";
import { click } from "../../support/browser.js";
import { showInBox } from "../../support/stage.js";

describe("controls with forms and sections", () => {
  it("show a picker's label at the start of its row and its value at the end, with the select unseen", async () => {
    const { named, one } = await showInBox(() =>
      Form(Picker("Size", { selection: Binding.constant(1) }, Text("One").tag(1))),
    );
    const gap = one("select").getBoundingClientRect().left - named("Size", "label").getBoundingClientRect().right;
    expect(gap).to.be.above(200);
    expect(getComputedStyle(one("select")).opacity).to.equal("0");
  });

  it("put a date and a time under their label, where they would leave it no room", async () => {
    const picker = DatePicker("Starts", { selection: Binding.constant(new Date(2026, 2, 9, 9, 41)) });
    const { all } = await showInBox(() => [240, 400].map((width) => picker.frame({ width })));
    const isBelow = (field, index) =>
      field.getBoundingClientRect().top >= all("label")[index].getBoundingClientRect().bottom;
    expect(all("ml-date-field").map(isBelow)).to.eql([true, false]);
  });

  it("draw a prominent button's icon in the colour of its title, not in the row's tint", async () => {
    const share = Button("Add", { systemImage: "plus" }, () => {}).buttonStyle("borderedProminent");
    const { one } = await showInBox(() => Form(share));
    expect(getComputedStyle(one("ml-bezel svg")).color).to.equal("rgb(255, 255, 255)");
  });

  it("put one divider between a menu's sections, and none at its ends", async () => {
    const section = (title) => Section(Button(title, () => {}));
    const { named, one } = await showInBox(() => Menu("Edit", section("A"), section("B")));
    await click(named("Edit"));
    expect([one('[role="menu"]').offsetHeight, (await withRole("separator")).length]).to.deep.equal([44 + 8 + 44, 1]);
  });
});
