import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openView } from "../../support/page.js";

describe("controls under a browser automation tool", () => {
  it("are found by role or label, and filled as a plain form is", async () => {
    const page = await openView("test/components/controls/fixture.ts", { timezoneId: "America/Los_Angeles" });
    await page.getByRole("textbox", { name: "Name" }).fill("Ada");
    await page.getByLabel("Secret").fill("x");
    await page.getByRole("switch", { name: "Alerts" }).check();
    await page.getByRole("slider", { name: "Level" }).fill("0.8");
    await page.getByRole("group", { name: "Count" }).getByRole("button", { name: "Increment" }).dblclick();
    await page.getByRole("combobox", { name: "Size" }).selectOption({ label: "Big" });
    await page.getByRole("radio", { name: "Right" }).check();
    await page.getByLabel("Due").fill("2027-03-04T05:06");
    await page.getByLabel("Ink").fill("#00ff00");
    assert.equal(await page.getByTestId("state").textContent(), "Ada,x,true,0.8,2,b,r,Mar 04 2027 05:06");
    assert.equal(await page.getByLabel("Ink").inputValue(), "#00ff00");
  });
});
