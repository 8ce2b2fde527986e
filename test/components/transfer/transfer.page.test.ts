import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { describe, it } from "node:test";
import { openView } from "../../support/page.js";

const open = () => openView("test/components/transfer/fixture.ts");
const logged = (page, text) => page.getByText(`[${text}]`, { exact: true }).waitFor();

describe("drag and drop", () => {
  it("hands each payload only to a destination of its type", async () => {
    const page = await open();
    const drop = (text, target) => page.getByText(text, { exact: true }).dragTo(page.getByTestId(target));
    await drop("Word", "fruits");
    await drop("Fruit", "strings");
    await drop("Word", "strings");
    await drop("Fruit", "fruits");
    await drop("Word", "delegate");
    await logged(page, "true, false, hello 40, fig, entered, hello");
    // onDrag asks for its payload as each drag begins.
    await drop("Late", "delegate");
    await drop("Late", "delegate");
    await logged(page, "true, false, hello 40, fig, entered, hello, entered, 6 before, entered, 8 before");
  });

  it("takes the files of its type from another app", async () => {
    const page = await open();
    const { x, y } = (await page.getByTestId("images").boundingBox())!;
    const session = await page.context().newCDPSession(page);
    for (const path of ["package.json", "packages/examples/gallery/icon.svg"]) {
      const data = { items: [], files: [`${process.cwd()}/${path}`], dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", path.endsWith("svg") ? "drop" : "dragCancel"] as const) {
        await session.send("Input.dispatchDragEvent", { type, x: x + 10, y: y + 10, data });
      }
    }
    await logged(page, "icon.svg");
  });
});

describe("files", () => {
  it("imports a file each time, and names one of the wrong type", async () => {
    const page = await open();
    for (const [name, mimeType, log] of [
      ["a.json", "application/json", "{}"],
      ["b.png", "image/png", '{}, "b.png" is not one of the allowed types: json.'],
    ]) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Import").click()]);
      await chooser.setFiles({ name, mimeType, buffer: Buffer.from("{}") });
      await logged(page, log);
    }
  });

  it("exports a download with its type's extension", async () => {
    const page = await open();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Export").click()]);
    assert.equal(download.suggestedFilename(), "Table.csv");
    assert.equal(await readFile(await download.path(), "utf8"), "a,b");
    await logged(page, "Table.csv");
  });
});
