import { expect } from "chai";
import { $, Binding, ForEach, observable, Picker, range, Text } from "martlet";
import { settled } from "martlet/testing";
import { namesOf, withRole } from "../../support/accessibility.js";
import { click, press, pressInBrowser, type, until, wheel } from "../../support/browser.js";
import { showInBox, takeErrors } from "../../support/stage.js";

const SIZES = ["Small", "Medium", "Large"];
const sizePicker = (selection) =>
  Picker(
    "Size",
    { selection },
    ForEach(SIZES, (size) => Text(size)),
  );

describe("Picker", () => {
  it("is a select by default, chosen from with the mouse and the keys", async () => {
    const state = observable({ size: "Small" });
    const { one, all } = await showInBox(() => sizePicker($(state).size));
    await click(one("select"));
    await until(() => one("select").matches(":open"));
    // Where a select cannot be styled, its list is the browser's own, outside the page.
    if (CSS.supports("appearance", "base-select")) await click(all("option")[2]);
    else for (const key of ["End", "Enter"]) await pressInBrowser(key);
    await until(() => !one("select").matches(":open"));
    expect([state.size, one(".ml-content").textContent]).to.deep.equal(["Large", "Large"]);
    await type("M");
    expect((await withRole("combobox"))[0]).to.include({ name: "Size", value: "Medium" });
    state.size = "Large";
    await settled();
    expect(one(".ml-content").textContent).to.equal("Large");
  });

  for (const [route, send] of Object.entries({ "the browser": pressInBrowser, "the page": press })) {
    it(`leaves the sheet around it open on an Escape for its list, which ${route} hears first`, async () => {
      const state = observable({ size: "Small", isPresented: true });
      const { size, isPresented } = $(state);
      const { one } = await showInBox(() => Text("Root").sheet({ isPresented }, () => sizePicker(size)));
      await until(() => one("select")?.closest("dialog[open]"));
      one("select").focus();
      await press("Space");
      await until(() => one("select").matches(":open"));
      await send("Escape");
      expect(state.isPresented).to.equal(true);
      if (send === press && one("select").matches(":open")) await pressInBrowser("Escape");
      await until(() => !one("select").matches(":open"));
      expect(state.isPresented).to.equal(true);
      await press("Escape");
      expect(state.isPresented).to.equal(false);
    });
  }

  it("follows changes to options that are not selected", async () => {
    const state = observable({ rows: [1, 2].map((id) => ({ id, name: `R${id}` })) });
    const { all } = await showInBox(() =>
      Picker(
        "Row",
        { selection: Binding.constant(1) },
        ForEach(state.rows, (row) => Text(row.name)),
      ),
    );
    state.rows[1].name = "Two";
    await settled();
    expect(all("option").map((option) => option.text)).to.deep.equal(["R1", "Two"]);
    state.rows.unshift({ id: 3, name: "Three" });
    await settled();
    expect(all("option").map((option) => option.selected)).to.deep.equal([false, true, false]);
  });

  for (const style of ["segmented", "inline", "radioGroup", "wheel"]) {
    it(`is a group of radio buttons when ${style}`, async () => {
      const state = observable({ size: "Small" });
      const { all } = await showInBox(() => sizePicker($(state).size).pickerStyle(style));
      expect([await namesOf("radiogroup"), await namesOf("radio")]).to.deep.equal([["Size"], SIZES]);
      await click(all("input")[1]);
      expect(state.size).to.equal("Medium");
      await press("ArrowDown");
      expect(state.size).to.equal("Large");
    });
  }

  it("shows the binding's choice when that refuses another", async () => {
    const { all } = await showInBox(() => sizePicker(Binding.constant("Small")).pickerStyle("segmented"));
    await click(all("input")[2]);
    expect(all("input").map((input) => input.checked)).to.deep.equal([true, false, false]);
  });

  it("selects what a wheel comes to rest on, and turns to a new selection", async () => {
    const state = observable({ n: 10 });
    const rows = ForEach(range(0, 100), (n) => Text(`${n}`));
    const { one } = await showInBox(() => Picker("N", { selection: $(state).n }, rows).pickerStyle("wheel"));
    const scroller = one("ml-picker>div");
    expect(scroller.scrollTop).to.equal(320);
    await wheel(scroller, { y: 96 });
    await until(() => state.n === 13);
    state.n = 90;
    await until(() => scroller.scrollTop === 90 * 32);
    expect(state.n).to.equal(90);
  });

  it("compares tags by value, and takes nothing as a tag", async () => {
    const state = observable({ point: { x: 1 } });
    const options = [Text("None").tag(undefined), Text("One").tag({ x: 1 })];
    const { all } = await showInBox(() => Picker("P", { selection: $(state).point }, options).pickerStyle("inline"));
    expect(all("input")[1].checked).to.equal(true);
    await click(all("input")[0]);
    expect([state.point, all("input")[0].checked, takeErrors()]).to.deep.equal([undefined, true, []]);
  });

  it("reports a selection that matches no tag, and leaves it alone", async () => {
    const state = observable({ size: "Huge" });
    const { one } = await showInBox(() => sizePicker($(state).size));
    const errors = takeErrors();
    expect(errors.map((error) => error.message).join()).to.match(/selection "Huge" matches no tag.*"Small"/);
    expect([errors.length, state.size, one("select").selectedIndex]).to.deep.equal([1, "Huge", -1]);
  });
});
