import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { InMemoryRepository } from "../../packages/examples/reminders/repository.js";
import { RemindersViewModel } from "../../packages/examples/reminders/list-model.js";
import { openApp } from "../support/page.js";
import { until } from "../support/until.js";

const fields = (page) => page.getByRole("textbox", { name: "Title" });
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function expectTitles(page, titles) {
  const shown = () => fields(page).evaluateAll((inputs) => inputs.map((input) => input.value));
  await until(async () => JSON.stringify(await shown()) === JSON.stringify(titles), `the titles ${titles}`);
}

async function add(page, ...titles) {
  for (const title of titles) {
    await button(page, "New Task").click();
    await page.waitForFunction(() => document.activeElement.localName === "input" && !document.activeElement.value);
    await page.keyboard.type(title);
    await page.keyboard.press("Enter");
  }
}

describe("Reminders", () => {
  it("adds, edits in place, and drops a row that is left empty", async () => {
    const page = await openApp("reminders");
    await page.getByText("No Reminders").waitFor();
    await add(page, "Milk", "", "Call <b>home</b>");
    await expectTitles(page, ["Milk", "Call <b>home</b>"]);
    await fields(page).first().click();
    await page.keyboard.type(" and eggs");
    await button(page, "New Task").click();
    await expectTitles(page, ["Milk and eggs", "Call <b>home</b>", ""]);
    await fields(page).first().click();
    await expectTitles(page, ["Milk and eggs", "Call <b>home</b>"]);
  });

  it("completes, prioritises, searches and deletes, and loses nothing on reload", async () => {
    const page = await openApp("reminders");
    await add(page, "Milk", "Stamps", "Tickets");
    await button(page, "Complete Milk").click();
    await page.getByText("Completed").waitFor();
    await expectTitles(page, ["Stamps", "Tickets", "Milk"]);

    await button(page, "Details of Tickets").click();
    await page.getByRole("radio", { name: "High" }).click();
    await button(page, "Done").click();
    await page.getByRole("dialog").waitFor({ state: "hidden" });

    await page.getByRole("searchbox").fill("TICK");
    await expectTitles(page, ["Tickets"]);
    await page.reload();
    await expectTitles(page, ["Stamps", "Tickets", "Milk"]);
    await page.getByText("!!!").waitFor();

    const { x, y, height } = await button(page, "Details of Stamps").boundingBox();
    await page.mouse.move(x, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(10, y + height / 2, { steps: 10 });
    await page.mouse.up();
    await expectTitles(page, ["Tickets", "Milk"]);
  });

  it("brings a new row into view and focuses it, however far down it is", async () => {
    const page = await openApp("reminders", { viewport: { width: 390, height: 300 } });
    await add(page, ...Array.from({ length: 24 }, (_, index) => `${index}`));
    await page.reload();
    await fields(page).first().waitFor();
    await add(page, "Last");
    const last = fields(page).last();
    assert.equal(await last.inputValue(), "Last");
    assert.ok((await last.boundingBox()).y < 300);
  });

  it("shows the same in two tabs", async () => {
    const first = await openApp("reminders");
    const second = await first.context().newPage();
    await second.goto(first.url());
    await add(second, "Milk", "Stamps");
    await expectTitles(first, ["Milk", "Stamps"]);
    await button(first, "Complete Milk").click();
    await expectTitles(second, ["Stamps", "Milk"]);
  });

  it("has view models that work without a browser", () => {
    const repository = new InMemoryRepository();
    const model = new RemindersViewModel(repository);
    model.start();
    model.add();
    model.open[0].title = "Milk";
    model.add();
    model.edit(undefined);
    model.open[0].toggle();
    assert.deepEqual([model.open.length, model.completed[0].title, repository.reminders.value.length], [0, "Milk", 1]);
    model.search = "bread";
    assert.equal(model.isEmpty, true);
  });
});
