import { expect } from "chai";
import { List, range, Text } from "martlet";
import { onStage, show } from "../presentation/support.js";

describe("alternatingRowBackgrounds", () => {
  onStage();

  it("shades every other row", async () => {
    await show(() => List(range(0, 4), (row) => Text(`${row}`)).alternatingRowBackgrounds());
    const rows = [...document.querySelectorAll("ml-row")];
    expect(rows.map((row) => getComputedStyle(row).backgroundImage !== "none")).to.eql([false, true, false, true]);
  });
});
