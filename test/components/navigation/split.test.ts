import { expect } from "chai";
import { $, Color, List, NavigationLink, NavigationSplitView, NavigationStack } from "martlet";
import { NavigationView, observable, Text, VStack } from "martlet";
import { namesOf } from "../../support/accessibility.js";
import { click, setViewport, until } from "../../support/browser.js";
import { control, identified, live, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { takeErrors } from "../../support/stage.js";
import { Counter } from "../../support/views.js";
import { headings, tap, text } from "./support.js";

const Fill = (id) => Color.clear.accessibilityIdentifier(id);
const span = (id) => [rectOf(identified(id)).left, rectOf(identified(id)).right];

const links = () =>
  VStack(
    ["A", "B"].map((name) => NavigationLink(`Open ${name}`, () => Counter().navigationTitle(name))),
  ).navigationTitle("Side");

async function resize(width) {
  await setViewport({ width, height: 600 });
  await until(() => innerWidth === width);
  await rest();
}

describe("NavigationSplitView", () => {
  afterEach(() => resize(800));

  it("sets its columns side by side, at the widths that they ask for", async () => {
    await resize(1200);
    const content = Fill("content").navigationSplitViewColumnWidth({ min: 100, ideal: 400, max: 300 });
    await showPaused(() =>
      NavigationSplitView({ content, detail: Fill("detail") }, Fill("side").navigationSplitViewColumnWidth(200)),
    );
    expect(["side", "content", "detail"].map(span)).to.deep.equal([
      [0, 200],
      [200, 500],
      [500, 1200],
    ]);
    await resize(800);
    expect(["content", "detail"].map(span)).to.deep.equal([
      [0, 300],
      [300, 800],
    ]);
  });

  it("hides and shows its sidebar by a button and by columnVisibility", async () => {
    const model = observable({ visibility: "all" });
    await showPaused(() =>
      NavigationSplitView({ columnVisibility: $(model).visibility, detail: Fill("detail") }, links()),
    );
    await tap("Hide Sidebar");
    expect([model.visibility, span("detail"), await namesOf("link")]).to.deep.equal(["detailOnly", [0, 800], []]);
    expect(document.activeElement).to.equal(control("Show Sidebar"));
    model.visibility = "all";
    await rest();
    expect([span("detail"), await namesOf("button")]).to.deep.equal([[320, 800], ["Hide Sidebar"]]);
  });

  it("shows a link's screen in the next column, and marks the link", async () => {
    await showPaused(() => NavigationSplitView({ detail: Text("Nothing") }, links()));
    await tap("Open A");
    await tap("Count 0");
    await tap("Open A");
    expect([headings(), document.title, Boolean(control("Count 1"))]).to.deep.equal([["Side", "A"], "A", true]);
    await tap("Open B");
    expect([live("[aria-current]"), Boolean(control("Count 0"))]).to.deep.equal([[control("Open B")], true]);
  });

  it("collapses into a stack and opens out again, keeping what shows and its state", async () => {
    await showPaused(() => NavigationSplitView({ detail: Text("Nothing") }, links()));
    await tap("Open A");
    await tap("Count 0");
    await resize(390);
    expect([headings(), await namesOf("button")]).to.deep.equal([["A"], ["Back", "Count 1"]]);
    await resize(800);
    expect([headings(), await namesOf("button")]).to.deep.equal([
      ["Side", "A"],
      ["Hide Sidebar", "Count 1"],
    ]);
    await resize(390);
    await tap("Back");
    expect(headings()).to.deep.equal(["Side"]);
  });

  it("follows and writes preferredCompactColumn", async () => {
    await resize(390);
    const model = observable({ column: "detail" });
    await showPaused(() =>
      NavigationSplitView(
        { preferredCompactColumn: $(model).column, detail: Text("x").navigationTitle("Detail") },
        links(),
      ),
    );
    expect(headings()).to.deep.equal(["Detail"]);
    await tap("Back");
    expect([model.column, headings()]).to.deep.equal(["sidebar", ["Side"]]);
    model.column = "detail";
    await rest();
    expect(headings()).to.deep.equal(["Detail"]);
  });

  it("is what a NavigationView with two views makes", async () => {
    await showPaused(() => NavigationView(links(), Fill("detail")));
    expect(span("detail")).to.deep.equal([320, 800]);
  });

  describe("with a list's selection", () => {
    const selecting = (model, row) => () =>
      NavigationSplitView(
        {
          detail: NavigationStack(
            NavigationLink("More", Text("x").navigationTitle("More")).navigationTitle(model.chosen ?? "None"),
          ),
        },
        List(["A", "B"], { id: "self", selection: $(model).chosen }, row).navigationTitle("Side"),
      );

    for (const [kind, row] of Object.entries({
      plain: (name) => Text(`Row ${name}`),
      link: (name) => NavigationLink(`Row ${name}`, { value: name }),
    })) {
      it(`pushes the detail for a ${kind} row when narrow, and clears the selection on the way back`, async () => {
        await resize(390);
        const model = observable({ chosen: undefined });
        await showPaused(selecting(model, row));
        await click(text("Row B"));
        await rest();
        expect([model.chosen, headings(), await namesOf("button")]).to.deep.equal(["B", ["B"], ["Back"]]);
        await tap("Back");
        expect([model.chosen, headings(), takeErrors()]).to.deep.equal([undefined, ["Side"], []]);
      });

      it(`starts the detail's stack over for another ${kind} row`, async () => {
        const model = observable({ chosen: "A" });
        await showPaused(selecting(model, row));
        await tap("More");
        expect(headings()).to.deep.equal(["Side", "More"]);
        await click(text("Row B"));
        await rest();
        expect(headings()).to.deep.equal(["Side", "B"]);
      });
    }
  });
});
