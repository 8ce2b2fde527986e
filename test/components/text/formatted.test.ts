import { expect } from "chai";
import { FormatStyle, Text, VStack } from "martlet";
import { until } from "../../support/browser.js";
import { showInBox } from "../../support/stage.js";
import { stub } from "../../support/stubs.js";
import { shown } from "./support.js";

describe("formatted Text", () => {
  it("follows the environment's locale", async () => {
    const date = new Date(2024, 2, 5, 14, 7);
    const values = VStack(
      Text(1234.5, { format: "number" }),
      Text(3, { format: FormatStyle.currency({ code: "EUR" }) }),
      Text(date, { style: "date" }),
      Text(date, { style: "time" }),
      Text(2, { formatter: new Intl.NumberFormat("en", { minimumFractionDigits: 1 }) }),
    );
    expect(await shown(values.environment("locale", "de"))).to.eql([
      "1.234,5",
      "3,00\u00a0€",
      "5. März 2024",
      "14:07",
      "2.0",
    ]);
  });

  it("keeps a timer running, and stops it at the end of its interval", async () => {
    let now = 59_990;
    stub(Date, "now", () => now);
    const { text } = await showInBox(Text({ timerInterval: [new Date(0), new Date(60_000)] }));
    expect(text.textContent).to.equal("0:01");
    now = 120_000;
    await until(() => text.textContent === "0:00");
    expect(await shown(Text({ timerInterval: [new Date(0), new Date(90_000)], countsDown: false }))).to.eql(["1:30"]);
  });

  it("leaves no timer behind", async () => {
    const pending = new Set();
    stub(window, "setTimeout", () => (pending.add(-1), -1));
    stub(window, "clearTimeout", (id) => pending.delete(id));
    const { app } = await showInBox(Text(new Date(), { style: "relative" }));
    expect(pending.size).to.equal(1);
    app.unmount();
    expect(pending.size).to.equal(0);
  });
});
