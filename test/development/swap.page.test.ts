import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { devProject, pageRunning } from "../support/dev-project.js";
import { openUrl } from "../support/page.js";

const IMPORTS = `import { $, AppStorage, Button, Component, Environment, FocusState, ForEach, modifier, mount, NavigationLink, NavigationStack,
  Observable, range, ScrollView, State, Tab, TabView, Text, TextField, view, VStack } from "martlet";\n`;

const COUNTER = `const Counter = view(class extends Component {
  @State accessor count = 0;
  get body() { return Button("Count " + this.count, () => { this.count += 1; }); }
});\n`;

const apps = {
  single: `${COUNTER} mount(VStack(Text("Title"), Counter()), document.body);`,
  split: `import { Counter } from "./counter.ts"; mount(Counter(), document.body);`,
  constants: `import { word } from "./word.ts"; ${COUNTER}
    const Word = modifier((content) => VStack(content, Text(word + "!")));
    mount(Counter().modifier(Word()), document.body);`,
  initial: `const Pair = view(class extends Component {
      @State accessor a = 0;
      @State accessor b = 10;
      get body() { return Button(this.a + " and " + this.b, () => { this.a++; this.b++; }); }
    });
    mount(Pair(), document.body);`,
  navigation: `${COUNTER}
    const Rows = view(() => ScrollView(VStack(Counter(), ForEach(range(0, 200), (n) => Text("Row " + n)))));
    const Root = view(() => TabView(
      Tab("Home", { systemImage: "house" }, Text("Home page")),
      Tab("More", { systemImage: "star" }, NavigationStack(
        NavigationLink("First", { value: 1 }).navigationDestination({ for: Number }, () =>
          NavigationLink("Second", { destination: () => VStack(Text("Heading"), Rows()) }))))));
    mount(Root(), document.body);`,
  models: `@Observable class Store {
      total = 0;
      add() { this.total += 1; }
      [Symbol.dispose]() { if (this.total > 0) console.error("A model in use was disposed of."); }
    }
    const shared = new Store();
    const Totals = view(class extends Component {
      @State accessor own = new Store();
      @Environment(Store) accessor store;
      get body() { return Button("Totals " + this.own.total + " " + this.store.total, () => { this.own.add(); this.store.add(); }); }
    });
    mount(Totals().environment(shared), document.body);`,
  task: `const Listener = view(class extends Component {
      @State accessor heard = 0;
      get body() { return Text("Heard " + this.heard).task((signal) => addEventListener("ping", () => this.heard++, { signal })); }
    });
    mount(Listener(), document.body);`,
  typing: `const Form = view(class extends Component {
      @State accessor text = "";
      @FocusState accessor isFocused = false;
      get body() { return VStack(Text("Before " + this.isFocused), TextField("Name", { text: $(this).text }).focused($(this).isFocused)); }
    });
    mount(Form(), document.body);`,
  broken: `${COUNTER} mount(Counter(), document.body);`,
  inspected: `${COUNTER} mount(
    VStack(
      Counter()
        .frame({ width: 120, height: 40 })
        .padding(10),
    ).frame({ width: 300, height: 200 }), document.body);`,
};

describe("saving a file while the app runs", () => {
  let project;
  before(async () => {
    const files = Object.entries(apps).flatMap(([name, code]) => [
      [`${name}.html`, pageRunning(`${name}.ts`)],
      [`${name}.ts`, IMPORTS + code],
    ]);
    project = await devProject({
      ...Object.fromEntries(files),
      "counter.ts": `${IMPORTS} export ${COUNTER}`,
      "word.ts": `export const word = "Old";`,
    });
  });
  after(() => project.close());

  const open = (name) => openUrl(`${project.url}${name}.html`);
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
  const sees = (page, text) => page.getByText(text, { exact: true }).waitFor();

  it("keeps state in a one-file app, through new text, new siblings and new modifiers", async () => {
    const page = await open("single");
    await press(page, "Count 0");
    await project.edit("single.ts", { '"Count "': '"Taps "' });
    await press(page, "Taps 1");
    await project.edit("single.ts", { "Counter())": 'Text("Inserted"), Counter().padding())' });
    await sees(page, "Inserted");
    await press(page, "Taps 2");
    await sees(page, "Taps 3");
    assert.equal(await page.locator("ml-root").count(), 1);
  });

  it("swaps a view in its own module, and keeps its element", async () => {
    const page = await open("split");
    await press(page, "Count 0");
    const button = await page.getByRole("button").elementHandle();
    await project.edit("counter.ts", { "+= 1": "+= 10", '"Count "': '"Sum "' });
    await press(page, "Sum 1");
    await sees(page, "Sum 11");
    assert.ok(await button.evaluate((element) => element.isConnected));
  });

  it("follows an edit to a plain module into the modifier that uses it", async () => {
    const page = await open("constants");
    await press(page, "Count 0");
    await project.edit("word.ts", { Old: "New" });
    await sees(page, "New!");
    await sees(page, "Count 1");
  });

  it("restarts only the field whose initial value was edited", async () => {
    const page = await open("initial");
    await press(page, "0 and 10");
    await project.edit("initial.ts", { "b = 10": "b = 50" });
    await sees(page, "1 and 50");
  });

  it("keeps the tab, the navigation path and the scroll position, even when their views are rebuilt", async () => {
    const page = await open("navigation");
    await page.getByRole("tab", { name: "More" }).click();
    await page.getByRole("link", { name: "First" }).click();
    await page.getByRole("link", { name: "Second" }).click();
    await press(page, "Count 0");
    await page.getByText("Row 100", { exact: true }).evaluate((row) => row.scrollIntoView({ block: "center" }));
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const top = async (text) => (await page.getByText(text, { exact: true }).boundingBox()).y;
    const before = await top("Row 100");
    assert.ok(before > 0 && before < 600);

    await project.edit("navigation.ts", { '"Row "': '"Line "' });
    assert.equal(await top("Line 100"), before);
    await project.edit("navigation.ts", { '"Line "': '"Item "', "Root(), ": 'Root().tint("red"), ' });
    assert.equal(await top("Item 100"), before);
    await project.edit("navigation.ts", { '"Heading"': '"Caption"' });
    await sees(page, "Caption");
    await sees(page, "Count 1");
    await page.goBack();
    await page.getByRole("link", { name: "Second" }).waitFor();
  });

  it("keeps models, gives them their new methods, and reloads when their fields change", async () => {
    const page = await open("models");
    await press(page, "Totals 0 0");
    await project.edit("models.ts", { "+= 1": "+= 5", '"Totals "': '"Sums "' });
    await press(page, "Sums 1 1");
    await project.edit("models.ts", { '"Sums "': '"All "', "Totals().": "Totals().padding()." });
    await sees(page, "All 6 6");
    await project.edit("models.ts", { "total = 0;": "total = 0; extra = [];" });
    await sees(page, "All 0 0");
  });

  it("lets a task that started before the edit go on writing state", async () => {
    const page = await open("task");
    await sees(page, "Heard 0");
    await project.edit("task.ts", { '"Heard "': '"Got "' });
    await sees(page, "Got 0");
    await page.evaluate(() => dispatchEvent(new Event("ping")));
    await sees(page, "Got 1");
  });

  it("keeps what was typed, and the focus", async () => {
    const page = await open("typing");
    await page.getByRole("textbox").fill("Ad");
    await project.edit("typing.ts", { Before: "After" });
    await sees(page, "After true");
    await page.keyboard.type("a");
    assert.equal(await page.getByRole("textbox").inputValue(), "Ada");
  });

  it("keeps state through a syntax error and a body that throws", async () => {
    const page = await open("broken");
    await press(page, "Count 0");
    await project.edit("broken.ts", { "return Button": "return ((Button" });
    await page.locator("vite-error-overlay").waitFor({ state: "attached" });
    const thrown = page.waitForEvent("pageerror", ({ message }) => message.includes("missing"));
    await project.edit("broken.ts", { "return ((Button": "return missing, Button" });
    assert.match((await thrown).message, /in Counter/);
    await project.edit("broken.ts", { "missing, ": "", '"Count "': '"Mended "' });
    await sees(page, "Mended 1");
    page.errors.splice(0);
  });

  it("inspects a view in the app's own page, and opens its source", async () => {
    const page = await open("inspected");
    await press(page, "Count 0");
    await page.keyboard.press("Alt+Shift+I");
    await page.mouse.click(400 - 65, 300);
    const panel = page.getByRole("complementary", { name: "Inspector" });
    await panel.getByRole("heading", { name: "Counter", exact: true }).waitFor();
    const text = (await panel.innerText()).replace(/\s+/g, " ");
    assert.match(text, /Proposed 300 × 200 Answer 140 × 60/);
    assert.match(text, /\.frame\(\{ width: 120, height: 40 \}\) \.padding\(10\) State of Counter count 1/);

    await page.route("**/__open-in-editor?*", (route) => route.fulfill());
    const request = page.waitForRequest("**/__open-in-editor?*");
    await panel.getByRole("button", { name: "inspected.ts:9" }).click();
    assert.equal(new URL((await request).url()).searchParams.get("file"), `${project.folder}/inspected.ts:9:7`);

    await page.mouse.click(400, 300);
    await panel.getByRole("heading", { name: "Button" }).waitFor();
    await page.keyboard.press("Escape");
    await press(page, "Count 1");
  });
});
