import { expect } from "chai";
import { $, ActionSheet, Alert, Button, observable, Text, TextField } from "martlet";
import { accessibilityTree } from "../../support/accessibility.js";
import { click, press, type } from "../../support/browser.js";
import { button, buttons, dialogs, frame, tap, top } from "../../support/dialogs.js";
import { DESKTOP, PHONE, rest, showOnDevice } from "../../support/paused.js";
import { takeErrorCodes } from "../../support/stage.js";

describe("alert", () => {
  let model, log, isPresented;
  const logging = (title, role?) => Button(title, { role }, () => log.push(title));
  const opener = () => Button("Open", () => (model.shows = true));
  const titles = () => buttons().map((one) => one.textContent);
  beforeEach(() => {
    model = observable({ shows: false, name: "", item: undefined });
    isPresented = $(model).shows;
    log = [];
  });

  it("is named by its title, described by its message, and has OK if it has no button", async () => {
    await showOnDevice(() => opener().alert("Saved", { isPresented, message: Text("All is well") }));
    await tap("Open");
    expect((await accessibilityTree()).find(({ role }) => role === "alertdialog").name).to.equal("Saved");
    expect(document.getElementById(top().getAttribute("aria-describedby")).textContent).to.equal("All is well");
    await tap("OK");
    expect([model.shows, dialogs()]).to.eql([false, []]);
    expect(document.activeElement).to.equal(button("Open"));
  });

  it("adds Cancel beside a destructive button, and Enter does not destroy", async () => {
    await showOnDevice(() => opener().alert("Sure?", { isPresented }, logging("Delete", "destructive")));
    await tap("Open");
    expect(titles()).to.eql(["Cancel", "Delete"]);
    expect(button("Cancel").offsetTop).to.equal(button("Delete").offsetTop);
    await press("Enter");
    await rest();
    expect([model.shows, log]).to.eql([false, []]);
  });

  it("stacks three buttons with Cancel last, ignores a click outside, and cancels on Escape", async () => {
    await showOnDevice(() =>
      opener().alert("Pick", { isPresented }, logging("No", "cancel"), logging("A"), logging("B")),
    );
    await tap("Open");
    expect(titles()).to.eql(["A", "B", "No"]);
    await click({ x: 5, y: 5 });
    expect(model.shows).to.equal(true);
    await press("Escape");
    expect([model.shows, log]).to.eql([false, ["No"]]);
  });

  it("focuses its field, and Enter there presses the default button once", async () => {
    await showOnDevice(() =>
      opener().alert("Name", { isPresented }, TextField("Name", { text: $(model).name }), logging("Save")),
    );
    await tap("Open");
    await type("Ada");
    await press("Enter");
    await rest();
    expect([model.name, model.shows, log]).to.eql(["Ada", false, ["Save"]]);
    await tap("Open");
    await press("Escape");
    expect([model.shows, log]).to.eql([false, ["Save"]]);
  });

  it("waits for what it presents, and hands that to its actions and message", async () => {
    const message = (item) => Text(`About ${item.name}`);
    const actions = (item) => Button(item.name, () => (model.item = undefined));
    model.shows = true;
    await showOnDevice(() => Text("Page").alert("Title", { isPresented, presenting: model.item, message }, actions));
    expect(dialogs()).to.eql([]);
    model.item = { name: "Pear" };
    await rest();
    expect(top().textContent).to.contain("About Pear");
    await tap("Pear");
    expect([model.shows, dialogs()]).to.eql([false, []]);
  });

  it("takes its title from an error", async () => {
    model.shows = true;
    await showOnDevice(() => Text("Page").alert({ isPresented, error: new Error("Disk full") }));
    expect(top().ariaLabel).to.equal("Disk full");
  });

  it("closes although its action throws, and under a disabled presenter", async () => {
    model.shows = true;
    const fail = () => JSON.parse("{");
    await showOnDevice(() => Text("Page").alert("Title", { isPresented }, Button("Go", fail)).disabled(true));
    await tap("Go");
    expect(takeErrorCodes()).to.eql(["action-threw"]);
    expect(dialogs()).to.eql([]);
  });

  it("stays inside the window and scrolls when it is long", async () => {
    model.shows = true;
    await showOnDevice(() => Text("Page").alert("Terms", { isPresented, message: "word ".repeat(600) }));
    expect(frame().top).to.be.at.least(0);
    expect(frame().bottom).to.be.at.most(PHONE.height);
    button("OK").scrollIntoView();
    await tap("OK");
    expect(model.shows).to.equal(false);
  });

  it("returns focus to the page after one alert has led to another", async () => {
    const next = Button("Next", () => (model.item = "second"));
    await showOnDevice(() =>
      opener()
        .alert("First", { isPresented }, next)
        .alert({ item: $(model).item }, (item) => Alert({ title: Text(item) })),
    );
    await tap("Open");
    await tap("Next");
    expect(dialogs().map((dialog) => dialog.ariaLabel)).to.eql(["second"]);
    await tap("OK");
    expect(document.activeElement).to.equal(button("Open"));
  });

  it("shows the item that an Alert's button sets, instead of clearing it", async () => {
    model.item = { id: 1 };
    const dismissButton = Alert.Button.default(Text("More"), () => (model.item = { id: model.item.id + 1 }));
    await showOnDevice(() =>
      Text("Page").alert({ item: $(model).item }, ({ id }) => Alert({ title: Text(`No. ${id}`), dismissButton })),
    );
    await tap("More");
    expect(dialogs().map((dialog) => dialog.ariaLabel)).to.eql(["No. 2"]);
  });

  it("says what to pass in place of a plain value", () => {
    expect(() => Text("Page").alert("Title", { isPresented: true })).to.throw(/alert needs a binding, but got true/);
  });

  it("offers a confirmation at the bottom of a phone, with Cancel, which a click outside presses", async () => {
    await showOnDevice(() => opener().confirmationDialog("Export", { isPresented }, logging("PDF")));
    await tap("Open");
    expect([top().ariaLabel, top().textContent]).to.eql(["Export", "PDFCancel"]);
    expect(frame().bottom).to.equal(PHONE.height - 10);
    await click({ x: 5, y: 5 });
    expect([model.shows, log]).to.eql([false, []]);
  });

  it("centres an ActionSheet in a wide window, and shows its title", async () => {
    const choices = [
      ActionSheet.Button.cancel(),
      ActionSheet.Button.destructive(Text("Erase"), () => log.push("Erase")),
    ];
    await showOnDevice(
      () => opener().actionSheet({ isPresented }, () => ActionSheet({ title: Text("Disk"), buttons: choices })),
      DESKTOP,
    );
    await tap("Open");
    expect(top().textContent).to.equal("DiskEraseCancel");
    expect(frame().top + frame().height / 2).to.be.closeTo(DESKTOP.height / 2, 1);
    await tap("Erase");
    expect([model.shows, log]).to.eql([false, ["Erase"]]);
  });
});
