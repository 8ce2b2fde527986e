import { expect } from "chai";
import { Button, Color, NavigationLink, observable, PreferenceKey, ScrollView, Spacer, ToolbarSpacer } from "martlet";
import { $, Text, TextField, ToolbarItem, ToolbarItemGroup, VStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { namesOf } from "../../support/accessibility.js";
import { click, until, wheel } from "../../support/browser.js";
import { control, identified, live, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { show } from "../../support/stage.js";
import { Counter } from "../../support/views.js";
import { headings, Stack, tap, text } from "./support.js";

const Fill = () => Color.red.accessibilityIdentifier("fill");
const extent = () => [rectOf(identified("fill")).top, rectOf(identified("fill")).bottom];
const act = () => {};
const backdrop = () => getComputedStyle(live("ml-bar")[0], "::before");

describe("a screen's bars", () => {
  it("show a title that comes from a preference in the first frame", async () => {
    const key = PreferenceKey({ defaultValue: "Unknown" });
    const model = observable({ title: "" });
    const content = Fill().preference({ key, value: "Inbox" });
    clock.pause();
    show(() => Stack(content.onPreferenceChange(key, (title) => (model.title = title)).navigationTitle(model.title)));
    const first = [headings(), extent()];
    await rest();
    expect([first, [headings(), extent()]]).to.deep.equal(Array(2).fill([["Inbox"], [96, 600]]));
  });

  it("double a gap for a fixed ToolbarSpacer, and give a flexible one the bottom bar's spare room", async () => {
    const items = (placement, [a, b, c, d]) => {
      const item = (name) => ToolbarItem({ placement }, Button(name, act));
      return [item(a), item(b), ToolbarSpacer("fixed", { placement }), item(c), ToolbarSpacer({ placement }), item(d)];
    };
    await showPaused(() => Stack(Fill().toolbar(items("topBarTrailing", "ABCD"), items("bottomBar", "EFGH"))));
    const gap = ([a, b]) => rectOf(control(b)).left - rectOf(control(a)).right;
    expect(["AB", "BC", "CD", "EF", "FG"].map(gap)).to.deep.equal([20, 40, 40, 20, 40]);
    expect([rectOf(control("E")).left, rectOf(control("H")).right]).to.deep.equal([16, 784]);
  });

  it("drop the back button's title for an editor, and keep its name", async () => {
    const model = observable({ role: "editor" });
    await showPaused(() => Stack(NavigationLink({ destination: () => Fill().toolbarRole(model.role) }, Text("Open"))));
    await tap("Open");
    expect(control("Back").textContent).to.equal("");
    model.role = "navigationStack";
    await rest();
    expect(control("Back").textContent).to.equal("Back");
  });

  it("are whole in the first frame", async () => {
    const frames = () => [...document.querySelectorAll("ml-root *")].map((element) => JSON.stringify(rectOf(element)));
    const body = () =>
      Stack(
        Fill()
          .navigationTitle("Home")
          .toolbar(Button("Add", act), ToolbarItem({ placement: "bottomBar" }, Text("Foot"))),
      );
    (await showPaused(body)).unmount();
    show(body);
    const first = frames();
    expect(extent()).to.deep.equal([96, 551]);
    await rest();
    expect(frames()).to.deep.equal(first);
  });

  it("take 96 for a large title, 44 for an inline one, and nothing when empty or hidden", async () => {
    const model = observable({ modify: (content) => content });
    await showPaused(() => Stack(model.modify(Fill())));
    const tops = [];
    for (const modify of [
      (content) => content,
      (content) => content.navigationTitle("A"),
      (content) => content.navigationTitle("A").navigationBarTitleDisplayMode("inline"),
      (content) => content.navigationTitle("A").toolbar("hidden", { for: "navigationBar" }),
      (content) => content.ignoresSafeArea().navigationTitle("A"),
    ]) {
      model.modify = modify;
      await settled();
      tops.push(extent()[0]);
    }
    expect(tops).to.deep.equal([0, 96, 44, 0, 0]);
  });

  it("collapse the large title as the content scrolls, without moving the content", async () => {
    await showPaused(() => Stack(ScrollView(Fill().frame({ height: 2000 })).navigationTitle("Home")));
    expect([rectOf(text("Home")).left, backdrop().opacity]).to.deep.equal([16, "0"]);
    await wheel({ x: 400, y: 300 }, { y: 200 });
    await until(() => extent()[0] === 96 - 200 && rectOf(text("Home")).left > 300);
    await rest();
    expect([headings(), rectOf(live("ml-bar")[0]).height, backdrop().opacity]).to.deep.equal([["Home"], 44, "1"]);
    await wheel({ x: 400, y: 300 }, { y: -200 });
    await until(() => extent()[0] === 96 && rectOf(text("Home")).left === 16);
  });

  it("gain their backdrop over a scroll view that ignores the safe area", async () => {
    await showPaused(() =>
      Stack(
        ScrollView(Fill().frame({ height: 2000 }))
          .ignoresSafeArea()
          .toolbar(Button("Add", act)),
      ),
    );
    expect(backdrop().opacity).to.equal("0");
    await wheel({ x: 400, y: 300 }, { y: 200 });
    await until(() => extent()[0] === -200);
    await settled();
    await rest();
    expect(backdrop().opacity).to.equal("1");
  });

  it("keep a covered screen's scroll position", async () => {
    await showPaused(() =>
      Stack(ScrollView(Fill().frame({ height: 2000 })).toolbar(NavigationLink("Go", Text("Next")))),
    );
    await wheel({ x: 400, y: 300 }, { y: 300 });
    await until(() => extent()[0] === 44 - 300);
    await tap("Go");
    await tap("Back");
    expect(extent()[0]).to.equal(44 - 300);
  });

  it("place items by their placement, in reading order", async () => {
    const item = (placement) => ToolbarItem({ placement }, Button(placement, act));
    const bottom = ToolbarItemGroup({ placement: "bottomBar" }, Button("One", act), Spacer(), Button("Two", act));
    await showPaused(() =>
      Stack(
        Button("Content", act)
          .toolbar(bottom, item("confirmationAction"), item("principal"))
          .toolbar(item("cancellationAction"), Button("Add", { systemImage: "plus" }, act)),
      ),
    );
    expect(await namesOf("button")).to.deep.equal([
      "cancellationAction",
      "principal",
      "Add",
      "confirmationAction",
      "Content",
      "One",
      "Two",
    ]);
    const { left, right } = rectOf(control("principal"));
    expect((left + right) / 2).to.be.closeTo(400, 1);
    expect([rectOf(control("One")).left, rectOf(control("Two")).right]).to.deep.equal([16, 784]);
    expect(rectOf(control("Two")).top).to.be.above(550);
  });

  it("keep an item's state while other toolbars come and go, and give it its modifier's environment", async () => {
    const model = observable({ hasOther: true });
    await showPaused(() =>
      Stack(
        VStack(model.hasOther && Text("a").toolbar(Button("Other", act)).disabled(true), Text("b").toolbar(Counter())),
      ),
    );
    expect(control("Other").disabled).to.equal(true);
    await tap("Count 0");
    model.hasOther = false;
    await rest();
    expect(await namesOf("button")).to.deep.equal(["Count 1"]);
  });

  it("show the innermost title, and hide the back button on request", async () => {
    await showPaused(() =>
      Stack(
        NavigationLink(
          "Go",
          Text("x")
            .navigationTitle("Inner")
            .navigationSubtitle("Sub")
            .navigationTitle("Outer")
            .navigationBarBackButtonHidden(),
        ),
      ),
    );
    await tap("Go");
    expect([headings(), control("Back"), Boolean(text("Sub"))]).to.deep.equal([["Inner"], undefined, true]);
  });

  it("truncate a long title between the items", async () => {
    await showPaused(() =>
      Stack(
        Text("x")
          .navigationTitle("Long ".repeat(80))
          .navigationBarTitleDisplayMode("inline")
          .toolbar(Button("Done", act)),
      ),
    );
    expect(rectOf(live("[role=heading]")[0]).right).to.be.below(rectOf(control("Done")).left);
    expect(rectOf(live("[role=heading]")[0]).height).to.be.below(30);
  });

  it("take a background and a colour scheme", async () => {
    await showPaused(() =>
      Stack(
        Fill()
          .navigationTitle("Home")
          .toolbarBackground("#102030")
          .toolbarBackground("visible")
          .toolbarColorScheme("dark"),
      ),
    );
    const look = [backdrop().backgroundColor, backdrop().opacity, getComputedStyle(text("Home")).color];
    expect(look).to.deep.equal(["rgb(16, 32, 48)", "1", "rgb(255, 255, 255)"]);
  });

  it("show the keyboard's items while text is edited", async () => {
    const model = observable({ name: "" });
    const items = ToolbarItem(
      { placement: "keyboard" },
      Button("Smile", () => (model.name += ":)")),
    );
    await showPaused(() => Stack(TextField("Name", { text: $(model).name }).toolbar(items)));
    expect(control("Smile")).to.equal(undefined);
    await click(live("input")[0]);
    await tap("Smile");
    expect([model.name, document.activeElement.localName]).to.deep.equal([":)", "input"]);
    await click({ x: 400, y: 100 });
    expect(control("Smile")).to.equal(undefined);
  });

  it("mirror in a right-to-left layout", async () => {
    await showPaused(() => Stack(Text("x").toolbar(Button("Done", act))).environment("layoutDirection", "rightToLeft"));
    expect(rectOf(control("Done")).left).to.equal(16);
  });

  it("refuse a title or a placement that is none", () => {
    expect(() => Text("x").navigationTitle(3)).to.throw("Pass a string or a Text");
    expect(() => ToolbarItem({ placement: "top" })).to.throw("topBarLeading");
  });
});
