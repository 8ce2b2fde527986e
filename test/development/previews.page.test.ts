import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { devProject } from "../support/dev-project.js";
import { openUrl } from "../support/page.js";

const files = {
  "src/counter.ts": `import { AppStorage, Button, Component, mount, Preview, Text, view } from "martlet";
    export const step = 1;
    const Counter = view(class extends Component {
      @AppStorage("count") accessor count = 0;
      get body() { return Button("Stored " + this.count, () => { this.count += step; }); }
    });
    Preview("Stored", () => Counter());
    mount(Text("The whole app"), document.body);`,
  "src/layouts.ts": `import { Button, Color, Component, Environment, Preview, PreviewTrait, State, Text } from "martlet";
    export const title = "Taps ";
    Preview("Fits", { traits: "sizeThatFitsLayout" }, () => Color.red.frame({ width: 120, height: 50 }));
    Preview("Fixed", { traits: PreviewTrait.fixedLayout({ width: 200, height: 100 }) }, () => Color.blue);
    Preview("Stateful", class extends Component {
      @State accessor taps = 0;
      @Environment("colorScheme") accessor scheme;
      @Environment("dynamicTypeSize") accessor size;
      @Environment("layoutDirection") accessor direction;
      @Environment("locale") accessor locale;
      @Environment("verticalSizeClass") accessor height;
      get body() {
        return [Button(title + this.taps, () => { this.taps++; }), Text([this.scheme, this.size, this.direction, this.locale, this.height].join(" "))];
      }
    });`,
  "src/legacy.ts": `import { Group, PreviewLayout, PreviewProvider, Text } from "martlet";
    class Legacy_Previews extends PreviewProvider {
      static get previews() {
        return Group(
          Text("One").previewDevice("iPhone SE (3rd generation)").previewDisplayName("Small"),
          Text("Two").previewLayout(PreviewLayout.fixed({ width: 90, height: 60 })),
        ).padding();
      }
    }`,
  "src/unrelated.ts": `import "martlet"; const Preview = () => { throw new Error("Not a preview."); }; Preview();`,
};

describe("the previews page", () => {
  let project;
  before(async () => (project = await devProject(files, "/app/")));
  after(() => project.close());

  const open = (show = "") =>
    openUrl(`${project.url}__previews/#${new URLSearchParams({ show, zoom: "100%" })}`, {
      viewport: { width: 1400, height: 1000 },
    });
  const frameOf = (page, title) => page.frameLocator(`iframe[title="${title}"]`);
  const hasSize = (page, title, width, height) =>
    page.waitForFunction(
      ([title, size]) => {
        const frame = document.querySelector(`iframe[title="${title}"]`);
        return `${frame?.clientWidth} ${frame?.clientHeight}` === size;
      },
      [title, `${width} ${height}`],
    );

  it("lists every preview, and frames each as its traits or deprecated modifiers say", async () => {
    const page = await open();
    await hasSize(page, "Fits", 120, 50);
    await hasSize(page, "Fixed", 200, 100);
    await hasSize(page, "Stateful", 393, 852);
    await hasSize(page, "Small", 375, 667);
    await hasSize(page, "Legacy", 90, 60);
    assert.deepEqual(await page.locator("nav .preview").allInnerTexts(), [
      "Stored",
      "Fits",
      "Fixed",
      "Stateful",
      "Small",
      "Legacy",
    ]);
    await page.getByRole("searchbox").fill("legacy");
    await frameOf(page, "Legacy").getByText("Two").waitFor();
    assert.equal(await page.getByRole("figure").count(), 2);
  });

  it("applies each switch, and an edit, without losing state", async () => {
    const page = await open("src/layouts.ts Stateful 1");
    const frame = frameOf(page, "Stateful");
    await frame.getByRole("button", { name: "Taps 0" }).click();
    await frame.getByText("light large leftToRight en-US regular").waitFor();
    for (const name of ["Dark mode", "Right to left", "Landscape"]) await page.getByRole("button", { name }).click();
    await page.getByLabel("Dynamic Type").selectOption("xxLarge");
    await page.getByLabel("Locale").selectOption("de");
    await frame.getByText("dark xxLarge rightToLeft de compact").waitFor();
    await hasSize(page, "Stateful", 852, 393);
    await project.edit("src/layouts.ts", { '"Taps "': '"Presses "' });
    await frame.getByRole("button", { name: "Presses 1" }).waitFor();
    await page.reload();
    await frame.getByText("dark xxLarge rightToLeft de compact").waitFor();
  });

  it("shows variants side by side, each with state and storage of its own, and never mounts the app", async () => {
    const page = await open("src/counter.ts");
    await page.getByLabel("Variants").selectOption("scheme");
    const [light, dark] = [frameOf(page, "Stored, Light"), frameOf(page, "Stored, Dark")];
    await light.getByRole("button", { name: "Stored 0" }).click();
    await light.getByText("Stored 1").waitFor();
    await dark.getByText("Stored 0").waitFor();
    assert.equal(await page.evaluate(() => localStorage.length), 0);
    assert.equal(await light.getByText("The whole app").count(), 0);
  });

  it("inspects the view under the pointer", async () => {
    const page = await open("src/layouts.ts Fits 1");
    await hasSize(page, "Fits", 120, 50);
    await page.getByRole("button", { name: "Inspect", exact: true }).click();
    await page.locator('iframe[title="Fits"]').hover();
    await page.getByRole("heading", { name: "Color.red" }).waitFor();
    assert.match(await page.getByRole("complementary").innerText(), /Proposed\s+393 × 852\s+Answer\s+120 × 50/);
  });

  it("follows files as they come, fail, are mended and go", async () => {
    const page = await open("src/added.ts");
    const row = (name) => page.getByRole("navigation").getByRole("button", { name, exact: true });
    await row("Fits").waitFor();
    await project.write(
      "src/added.ts",
      `import { Preview, Text } from "martlet";\nPreview("Added", () => Text("Fresh"));`,
    );
    await frameOf(page, "Added").getByText("Fresh").waitFor();
    await project.edit("src/added.ts", { 'Text("Fresh")': "missing()" });
    await page.getByRole("alert").getByText("missing is not defined").waitFor();
    await project.edit("src/added.ts", { "missing()": 'Text("Mended")', '"Added"': '"Renamed"' });
    await frameOf(page, "Renamed").getByText("Mended").waitFor();
    project.remove("src/added.ts");
    await row("Renamed").waitFor({ state: "detached" });

    await project.write(
      "src/bad.ts",
      `import { Preview, Text } from "martlet";\nPreview("Bad", { traits: "tiny" }, () => Text("Good"));`,
    );
    await page.getByRole("alert").getByText('"tiny" is not a known preview trait').waitFor();
    await project.edit("src/bad.ts", { tiny: "portrait" });
    await row("Bad").waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
    page.errors.splice(0);
  });
});
