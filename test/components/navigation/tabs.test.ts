import { expect } from "chai";
import { $, Button, Color, ForEach, Image, Label, NavigationLink, NavigationStack, observable, range } from "martlet";
import { ScrollView, ScrollViewReader, Tab, TabView, TabViewStyle, Text, TextField, view, VStack } from "martlet";
import { namesOf } from "../../support/accessibility.js";
import { click, drag, press, type, until, wheel } from "../../support/browser.js";
import { control, identified, live, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { takeErrors } from "../../support/stage.js";
import { headings, tap, text } from "./support.js";

const selected = () => live("[aria-selected=true]").map((tab) => tab.ariaLabel ?? tab.textContent);

describe("TabView", () => {
  it("names its tabs from a Tab, a Label, or an image and a text", async () => {
    await showPaused(() =>
      TabView(
        Tab("One", { systemImage: "star" }, Text("First")).badge(3),
        Text("Second")
          .tabItem(Label("Two", { systemImage: "star" }))
          .badge(0),
        Text("Third").tabItem(Image({ systemName: "star" }), Text("Three")),
        Tab({ role: "search" }, Text("Fourth")),
      ),
    );
    expect([await namesOf("tab"), await namesOf("tabpanel")]).to.deep.equal([
      ["One", "Two", "Three", "Search"],
      ["One"],
    ]);
    expect(live("[role=tab]").map((tab) => tab.getAttribute("aria-description"))).to.deep.equal([
      "3",
      null,
      null,
      null,
    ]);
    await tap("Three");
    expect([Boolean(text("Third")), Boolean(text("First"))]).to.deep.equal([true, false]);
  });

  it("follows its selection and writes it: a value, a tag, an id or an index", async () => {
    const model = observable({ tab: "b" });
    const page = (name) => Text(`Page ${name}`).tabItem(Text(name));
    await showPaused(() =>
      TabView(
        { selection: $(model).tab },
        Tab("A", { value: "a" }, Text("Page A")),
        page("B").tag("b"),
        ForEach(["C"], page),
        page("D"),
      ),
    );
    expect(selected()).to.deep.equal(["B"]);
    const written = [];
    for (const name of "ACD") {
      await tap(name);
      written.push(model.tab);
    }
    expect(written).to.deep.equal(["a", "C", 3]);
    model.tab = "b";
    await rest();
    expect(text("Page B")).to.exist;
  });

  it("has only the selected page appear, and builds a Tab when it is first shown", async () => {
    const log = [];
    const logged = (name, content) =>
      content.onAppear(() => log.push(`+${name}`)).onDisappear(() => log.push(`-${name}`));
    const Second = view(() => Text("b"));
    await showPaused(() =>
      TabView(
        logged("a", Text("a")).tabItem(Text("A")),
        logged("b", Second().tabItem(Text("B"))),
        Tab("C", () => (log.push("built"), logged("c", Text("c")))),
      ),
    );
    await tap("B");
    await tap("C");
    expect(log).to.deep.equal(["+a", "+b", "-a", "built", "+c", "-b"]);
  });

  it("keeps what was typed and how far it was scrolled, and its proxy still scrolls", async () => {
    const model = observable({ text: "" });
    const rows = ForEach(range(0, 100), (row) => Text(`Row ${row}`).frame({ maxWidth: Infinity, height: 50 }));
    const first = ScrollViewReader((proxy) =>
      VStack(
        TextField("Name", { text: $(model).text }),
        Button("Jump", () => proxy.scrollTo(90, { anchor: "top" })),
        ScrollView(VStack({ spacing: 0 }, rows)),
      ),
    );
    await showPaused(() => TabView(Tab("A", first), Tab("B", Text("Other"))));
    const [field, scroller] = [live("input")[0], live("ml-scroll")[0]];
    await click(field);
    await type("hi");
    await wheel(scroller, { y: 500 });
    await until(() => scroller.scrollTop === 500);
    await tap("B");
    expect(live("input")).to.deep.equal([]);
    await tap("A");
    expect([live("input")[0] === field, field.value, scroller.scrollTop]).to.deep.equal([true, "hi", 500]);
    await tap("Jump");
    expect(scroller.scrollTop).to.be.closeTo(4500, 1);
  });

  it("follows changes to badges and to its pages", async () => {
    const model = observable({ names: ["A", "B", "C"], count: 1 });
    const Page = view(({ name }) =>
      Text(`Page ${name}`)
        .tabItem(Text(name))
        .badge(name === "A" ? model.count : 0),
    );
    await showPaused(() => TabView(ForEach(model.names, (name) => Page({ name }))));
    await tap("C");
    model.count = 2;
    await rest();
    expect(live("[role=tab]")[0].getAttribute("aria-description")).to.equal("2");
    model.names.shift();
    await rest();
    expect([await namesOf("tab"), selected()]).to.deep.equal([["B", "C"], ["C"]]);
    model.names.pop();
    await rest();
    expect([selected(), Boolean(text("Page B")), takeErrors()]).to.deep.equal([["B"], true, []]);
  });

  it("is one tab stop, with arrow keys inside", async () => {
    await showPaused(() => TabView(["A", "B", "C"].map((name) => Tab(name, Text(`Page ${name}`)))));
    await press("Tab");
    await press("ArrowLeft");
    expect([selected(), document.activeElement]).to.deep.equal([["C"], control("C")]);
    await press("Home");
    expect(selected()).to.deep.equal(["A"]);
  });

  it("hides its bar for a screen that asks, and pops to the root when the selected tab is chosen", async () => {
    const fill = Color.red.accessibilityIdentifier("fill").toolbar("hidden", { for: "tabBar" });
    const root = VStack(
      NavigationLink("Full", fill),
      NavigationLink("Go", Text("x").navigationTitle("Next")),
    ).navigationTitle("Home");
    await showPaused(() => TabView(Tab("A", NavigationStack({ history: false }, root)), Tab("B", Text("b"))));
    await tap("Full");
    expect([rectOf(identified("fill")).bottom, await namesOf("tab")]).to.deep.equal([600, []]);
    await tap("Back");
    await tap("Go");
    await tap("A");
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("gives the screen around it the selected page's title", async () => {
    await showPaused(() =>
      NavigationStack(
        { history: false },
        TabView(["A", "B"].map((name) => Text("x").navigationTitle(`Title ${name}`).tabItem(Text(name)))),
      ),
    );
    expect(headings()).to.deep.equal(["Title A"]);
    await tap("B");
    expect(headings()).to.deep.equal(["Title B"]);
  });

  it("turns pages by a drag, a sideways scroll or a dot, and stops at the ends", async () => {
    const model = observable({ page: 0, style: "page" });
    await showPaused(() =>
      TabView(
        { selection: $(model).page },
        ForEach(range(0, 3), (page) => Text(`Page ${page}`)),
      ).tabViewStyle(model.style),
    );
    await drag({ x: 100, y: 100 }, { x: 700, y: 100 });
    await rest();
    expect(model.page).to.equal(0);
    await drag({ x: 700, y: 100 }, { x: 100, y: 100 });
    await rest();
    expect([model.page, rectOf(live("ml-tab-page")[0]).left]).to.deep.equal([1, 0]);
    await wheel({ x: 400, y: 100 }, { x: 120 });
    await until(() => model.page === 2);
    await tap("Page 1 of 3");
    expect(text("Page 0")).to.exist;
    model.style = TabViewStyle.page({ indexDisplayMode: "never" });
    await rest();
    expect(await namesOf("tab")).to.deep.equal([]);
  });
});
