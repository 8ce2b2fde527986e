import { expect } from "chai";
import { HStack, List, range, ScrollView, Text, VStack } from "martlet";
import { drag, press } from "../../support/browser.js";
import { ink } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";

const start = (text) => ({ x: Math.ceil(ink(text).left), y: Math.round(ink(text).top + 10) });
const end = (text) => ({ x: Math.floor(ink(text).right) - 1, y: Math.round(ink(text).bottom - 10) });

describe("text as part of the page", () => {
  afterEach(() => getSelection().removeAllRanges());

  it("is found across a soft wrap and across a change of style", async () => {
    const { texts } = await showInBox(VStack(Text("alpha bravo charlie"), Text("delta ").plus(Text("echo").bold())), {
      width: 60,
    });
    expect(texts().map((text) => ink(text).lines)).to.eql([3, 2]);
    expect([window.find("bravo charlie"), window.find("delta echo")]).to.eql([true, true]);
  });

  it("is found where it is truncated, and far off screen in a long stack", async () => {
    const rows = range(0, 500).map((n) => Text(`Row number ${n}.`));
    await showInBox(ScrollView(Text("foxtrot golf hotel india").lineLimit(1), rows), { width: 130 });
    expect([window.find("hotel india"), window.find("number 499.")]).to.eql([true, true]);
  });

  it("can be selected by default, in a list's row and in a view that can be pulled to refresh too", async () => {
    const { texts } = await showInBox(
      VStack(
        Text("Plain"),
        List(Text("Listed")),
        ScrollView(Text("Pulled")).refreshable(() => {}),
      ),
    );
    const selections = [];
    for (const text of texts()) {
      await drag(start(text), end(text));
      selections.push(getSelection().toString());
    }
    expect(selections).to.eql(["Plain", "Listed", "Pulled"]);
  });

  it("is copied in reading order, a line for each, after a drag across three texts", async () => {
    const { texts } = await showInBox(VStack(Text("One"), HStack(Text("Two").padding(), Text("Three"))));
    await drag(start(texts()[0]), end(texts()[2]));
    await press("Control+c");
    const field = document.body.appendChild(document.createElement("textarea"));
    field.focus();
    await press("Control+v");
    field.remove();
    expect(field.value).to.equal("One\nTwo\nThree");
    expect(texts().map((text) => text.textContent)).to.eql(["One", "Two", "Three"]);
  });

  it("cannot be selected where a modifier says so", async () => {
    const { texts } = await showInBox(
      VStack(Text("Locked"), Text("Free").textSelection("enabled")).textSelection("disabled"),
    );
    await drag(start(texts()[0]), end(texts()[0]));
    expect(getSelection().toString()).to.equal("");
    await drag(start(texts()[1]), end(texts()[1]));
    expect(getSelection().toString()).to.equal("Free");
  });
});
