import { expect } from "chai";
import { $, Button, ForEach, List, moveOffsets, observable, TabView, Text, view } from "martlet";
import { doubleClick, drag, touch, until } from "../../support/browser.js";
import { ink } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";

const WORDS = "Some words that are worth copying";
const start = (text) => ({ x: Math.ceil(ink(text).left), y: Math.round(ink(text).top + 10) });
const end = (text) => ({ ...start(text), x: Math.floor(ink(text).right) - 1 });
const moved = ({ x, y }, dx, dy = 0) => ({ x: x + dx, y: y + dy });
const selected = () => getSelection().toString();
const action = () => [...document.querySelectorAll("button")].find((button) => button.textContent === "Flag");

async function swipe(from, dx) {
  await touch("touchStart", from);
  for (const part of [0.2, 0.6, 1]) await touch("touchMove", moved(from, dx * part));
  await touch("touchEnd");
}

describe("text in a paged TabView", () => {
  afterEach(() => getSelection().removeAllRanges());

  async function pages(first = Text(WORDS)) {
    const model = observable({ page: 0 });
    const tabs = view(() => TabView({ selection: $(model).page }, first, Text("Second")).tabViewStyle("page"));
    const { texts } = await showInBox(tabs(), { width: 400, height: 300 });
    return { model, text: texts()[0] };
  }

  it("is selected by a mouse, even one that overshoots, and the page stays", async () => {
    const { model, text } = await pages();
    await drag(end(text), moved(start(text), -30));
    expect([selected(), model.page]).eql([WORDS, 0]);
  });

  it("turns the page for a mouse that starts beside it", async () => {
    const { model, text } = await pages();
    await drag(moved(end(text), 30), start(text));
    expect([selected(), model.page]).eql(["", 1]);
  });

  it("turns the page for a mouse that is carried far beyond it", async () => {
    const { model, text } = await pages(Text("First").padding("leading", 200));
    await drag(end(text), moved(end(text), -280), 8);
    expect([selected(), model.page]).eql(["", 1]);
  });

  it("turns the page for a mouse where it cannot be selected", async () => {
    const { model, text } = await pages(Text(WORDS).textSelection("disabled"));
    await drag(end(text), start(text));
    expect([selected(), model.page]).eql(["", 1]);
  });

  it("turns the page for a finger", async () => {
    const { model, text } = await pages();
    await swipe(end(text), -250);
    await until(() => model.page === 1);
    expect(selected()).equal("");
  });
});

describe("text in a row that can be swiped or moved", () => {
  afterEach(() => getSelection().removeAllRanges());

  async function rows(rowOf = (name) => Text(name)) {
    const model = observable({ names: [WORDS, "b", "c"] });
    const flag = Button("Flag", () => {});
    const content = () =>
      ForEach(model.names, (name) => rowOf(name).swipeActions(flag)).onMove((offsets, to) =>
        moveOffsets(model.names, offsets, to),
      );
    const { texts } = await showInBox(view(() => List(content()))(), { width: 600, height: 300 });
    return { model, text: texts()[0] };
  }

  it("is selected by a mouse that goes the way that has no actions", async () => {
    const { text } = await rows();
    await drag(start(text), end(text));
    expect([selected(), !!action()]).eql([WORDS, false]);
  });

  it("shows the actions for a mouse that goes their way, and selects nothing", async () => {
    const { text } = await rows();
    await drag(end(text), moved(end(text), -120));
    expect([selected(), !!action()]).eql(["", true]);
  });

  it("has a word selected by a double click", async () => {
    const { text } = await rows();
    await doubleClick(moved(start(text), 10));
    expect(selected().trim()).equal("Some");
  });

  it("shows the actions for a mouse that starts beside it", async () => {
    const { text } = await rows();
    await drag(moved(end(text), 30), moved(end(text), -90));
    expect([selected(), !!action()]).eql(["", true]);
  });

  it("shows the actions for a mouse when it is a control's label", async () => {
    const { text } = await rows((name) => Button(name, () => {}));
    await drag(end(text), moved(end(text), -120));
    expect([selected(), !!action()]).eql(["", true]);
  });

  it("shows the actions for a finger", async () => {
    const { text } = await rows();
    await swipe(end(text), -120);
    await until(action);
    expect(selected()).equal("");
  });

  it("moves its row for a mouse that sets off downwards, and selects nothing", async () => {
    const { model, text } = await rows();
    await drag(moved(start(text), 40), moved(start(text), 80, 95), 8);
    expect([selected(), ...model.names]).eql(["", "b", "c", WORDS]);
  });
});
