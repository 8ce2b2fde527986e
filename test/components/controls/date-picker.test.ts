import { expect } from "chai";
import { $, Binding, DatePicker, observable } from "martlet";
import { settled } from "martlet/testing";
import { click, press, setTimeZone, type } from "../../support/browser.js";
import { showInBox, takeErrorCodes } from "../../support/stage.js";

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
        const { one } = await showInBox(() =>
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
    const { named } = await showInBox(() =>
      DatePicker("Due", { selection: $(state).date }).datePickerStyle("graphical"),
    );
    await click(named("29"));
    expect(state.date.getDate()).to.equal(29);
  });

  it("does not take a date outside its range, and shows its own again on leaving", async () => {
    const state = observable({ date: new Date(2026, 5, 15, 9) });
    const options = { selection: $(state).date, in: [new Date(2026, 5, 1), undefined], displayedComponents: "date" };
    const { one } = await showInBox(() => DatePicker("Due", options));
    one("input").focus();
    await type("02");
    one("input").blur();
    await settled();
    expect([fields(state.date), one("input").value]).to.deep.equal([[2026, 6, 15, 9, 0], "2026-06-15"]);
  });

  it("as a month, starts weeks as the locale does and moves by keys into the next month", async () => {
    const state = observable({ date: new Date(2026, 0, 31, 8, 15) });
    const { one, named } = await showInBox(() =>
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
    const { named } = await showInBox(() =>
      DatePicker("Due", { selection: $(state).date, displayedComponents: "date" }).datePickerStyle("wheel"),
    );
    await click(named("February", "label"));
    expect(fields(state.date)).to.deep.equal([2026, 2, 28, 0, 0]);
  });

  it("reports a reversed range and an invalid date", async () => {
    const reversed = { selection: Binding.constant(new Date()), in: [new Date(2027, 0), new Date(2026, 0)] };
    const { all } = await showInBox(() => [
      DatePicker("A", reversed),
      DatePicker("B", { selection: Binding.constant(new Date(NaN)) }),
    ]);
    expect(takeErrorCodes()).to.deep.equal(["invalid-range", "bad-date"]);
    expect(all("input").map((input) => input.disabled)).to.deep.equal([true, false]);
  });
});
