import { expect } from "chai";
import { $, Button, List, NavigationStack, observable, Text } from "martlet";
import { click, press } from "../../support/browser.js";
import { button, frame, tap } from "../../support/dialogs.js";
import { DESKTOP, PHONE, rest, showOnDevice } from "../../support/paused.js";

describe("popover", () => {
  let model;
  const anchored = (options, content = Text("Tip").padding()) =>
    Button("Open", () => (model.shows = true)).popover({ isPresented: $(model).shows, ...options }, content);
  const anchor = () => document.querySelector("button").getBoundingClientRect();
  beforeEach(() => {
    model = observable({ shows: false });
  });

  it("hangs under its view, and closes on a click outside", async () => {
    await showOnDevice(() => anchored(), DESKTOP);
    await tap("Open");
    expect(frame().top).to.be.closeTo(anchor().bottom + 12, 1);
    expect(frame().x + frame().width / 2).to.be.closeTo(500, 1);
    await click({ x: 5, y: 5 });
    expect(model.shows).to.equal(false);
  });

  it("points at a toolbar item, and is large enough for a list", async () => {
    const item = anchored({}, List(Text("First"), Text("Second")));
    await showOnDevice(() => NavigationStack({ history: false }, Text("Page").toolbar(item)), DESKTOP);
    await tap("Open");
    expect(frame().top).to.be.closeTo(anchor().bottom + 12, 1);
    expect(frame().width).to.be.at.least(240);
    expect(frame().height).to.be.at.least(88);
  });

  it("flips and shifts to stay in the window", async () => {
    const corner = { maxWidth: Infinity, maxHeight: Infinity, alignment: "bottomTrailing" };
    await showOnDevice(() => anchored({ arrowEdge: "top" }, Text("A longer tip").padding()).frame(corner), DESKTOP);
    await tap("Open");
    expect(frame().bottom).to.be.closeTo(anchor().top - 12, 1);
    expect(frame().right).to.equal(990);
  });

  it("mirrors its arrow edge from right to left", async () => {
    await showOnDevice(() => anchored({ arrowEdge: "leading" }).environment("layoutDirection", "rightToLeft"), DESKTOP);
    await tap("Open");
    expect(frame().right).to.be.closeTo(anchor().left - 12, 1);
  });

  it("is a sheet on a phone, unless its content asks otherwise", async () => {
    await showOnDevice(() =>
      anchored({}, () => Text("Tip").presentationCompactAdaptation(model.stays ? "popover" : "automatic")),
    );
    await tap("Open");
    expect(frame().width).to.equal(PHONE.width);
    model.stays = true;
    await rest();
    expect(frame().width).to.be.below(100);
    await press("Escape");
    expect(document.activeElement).to.equal(button("Open"));
  });
});
