import { expect } from "chai";
import { $, Binding, DatePicker, ForEach, observable, Picker, range, Text } from "martlet";
import { settled } from "martlet/testing";
import { click, press, pressInBrowser, setTimeZone, type, until, wheel } from "../../support/browser.js";
import { namesOf, showBody, withRole } from "./support.js";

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
    const { one, all } = await showBody(() => sizePicker($(state).size));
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
      const { one } = await showBody(() => Text("Root").sheet({ isPresented }, () => sizePicker(size)));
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
    const { all } = await showBody(() =>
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
      const { all } = await showBody(() => sizePicker($(state).size).pickerStyle(style));
      expect([await namesOf("radiogroup"), await namesOf("radio")]).to.deep.equal([["Size"], SIZES]);
      await click(all("input")[1]);
      expect(state.size).to.equal("Medium");
      await press("ArrowDown");
      expect(state.size).to.equal("Large");
    });
  }

  it("shows the binding's choice when that refuses another", async () => {
    const { all } = await showBody(() => sizePicker(Binding.constant("Small")).pickerStyle("segmented"));
    await click(all("input")[2]);
    expect(all("input").map((input) => input.checked)).to.deep.equal([true, false, false]);
  });

  it("selects what a wheel comes to rest on, and turns to a new selection", async () => {
    const state = observable({ n: 10 });
    const rows = ForEach(range(0, 100), (n) => Text(`${n}`));
    const { one } = await showBody(() => Picker("N", { selection: $(state).n }, rows).pickerStyle("wheel"));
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
    const { all, errors } = await showBody(() =>
      Picker("P", { selection: $(state).point }, options).pickerStyle("inline"),
    );
    expect(all("input")[1].checked).to.equal(true);
    await click(all("input")[0]);
    expect([state.point, all("input")[0].checked, errors]).to.deep.equal([undefined, true, []]);
  });

  it("reports a selection that matches no tag, and leaves it alone", async () => {
    const state = observable({ size: "Huge" });
    const { errors, one } = await showBody(() => sizePicker($(state).size));
    expect(errors.map((error) => error.message).join()).to.match(/selection "Huge" matches no tag.*"Small"/);
    expect([errors.length, state.size, one("select").selectedIndex]).to.deep.equal([1, "Huge", -1]);
  });
});

describe("DatePicker", () => {
  afterEach(() => setTimeZone());
  const fields = (date) => [
    date.getFullYear(),
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
  ];

  for (const timezoneId of ["Pacific/Kiritimati", "Pacific/Pago_Pago", "America/Santiago", "Asia/Kathmandu"]) {
    it(`keeps the day and the time of day in ${timezoneId}`, async () => {
      await setTimeZone(timezoneId);
      for (const hour of [0, 23]) {
        const state = observable({ date: new Date(2026, 0, 1, hour, 30) });
        const { one } = await showBody(() =>
          DatePicker("Due", { selection: $(state).date, displayedComponents: "date" }),
        );
        expect(one("input").value).to.equal("2026-01-01");
        one("input").focus();
        await type("07042027");
        expect(fields(state.date)).to.deep.equal([2027, 7, 4, hour, 30]);
      }
    });
  }

  it("keeps the day whose last hour is skipped", async () => {
    await setTimeZone("America/Nuuk");
    const state = observable({ date: new Date(2025, 2, 1, 23, 30) });
    const { named } = await showBody(() =>
      DatePicker("Due", { selection: $(state).date }).datePickerStyle("graphical"),
    );
    await click(named("29"));
    expect(state.date.getDate()).to.equal(29);
  });

  it("does not take a date outside its range, and shows its own again on leaving", async () => {
    const state = observable({ date: new Date(2026, 5, 15, 9) });
    const options = { selection: $(state).date, in: [new Date(2026, 5, 1), undefined], displayedComponents: "date" };
    const { one } = await showBody(() => DatePicker("Due", options));
    one("input").focus();
    await type("02");
    one("input").blur();
    await settled();
    expect([fields(state.date), one("input").value]).to.deep.equal([[2026, 6, 15, 9, 0], "2026-06-15"]);
  });

  it("as a month, starts weeks as the locale does and moves by keys into the next month", async () => {
    const state = observable({ date: new Date(2026, 0, 31, 8, 15) });
    const { one, named } = await showBody(() =>
      DatePicker("Due", { selection: $(state).date })
        .datePickerStyle("graphical")
        .environment("locale", "de-DE"),
    );
    expect(one('[role="columnheader"]').textContent).to.equal("Mo");
    await click(named("28"));
    await press("ArrowDown");
    await press("Enter");
    expect(fields(state.date)).to.deep.equal([2026, 2, 4, 8, 15]);
  });

  it("as wheels, shortens the day to fit the month", async () => {
    const state = observable({ date: new Date(2026, 0, 31) });
    const { named } = await showBody(() =>
      DatePicker("Due", { selection: $(state).date, displayedComponents: "date" }).datePickerStyle("wheel"),
    );
    await click(named("February", "label"));
    expect(fields(state.date)).to.deep.equal([2026, 2, 28, 0, 0]);
  });

  it("reports a reversed range and an invalid date", async () => {
    const reversed = { selection: Binding.constant(new Date()), in: [new Date(2027, 0), new Date(2026, 0)] };
    const { codes, all } = await showBody(() => [
      DatePicker("A", reversed),
      DatePicker("B", { selection: Binding.constant(new Date(NaN)) }),
    ]);
    expect(codes()).to.deep.equal(["invalid-range", "bad-date"]);
    expect(all("input").map((input) => input.disabled)).to.deep.equal([true, false]);
  });
});
