import { expect } from "chai";
import { $, Button, Color, DragGesture, ForEach, Form, List, NavigationLink, NavigationStack } from "martlet";
import { observable, Picker, range, removeAtOffsets, Slider, Text, TextEditor, TextField, Toggle } from "martlet";
import { VStack } from "martlet";
import { adjust, drag, find, findAll, press, scroll, tap, typeText } from "martlet/testing";
import { until } from "../../support/browser.js";
import { show } from "../../support/stage.js";

describe("the drivers of martlet/testing", () => {
  const failure = (work) =>
    work.then(
      () => "no error",
      (error) => error.message,
    );

  it("finds by identifier, text, role and name, and says what is there when it cannot", () => {
    show(() =>
      VStack(
        VStack(Text("Total"), Text("3  items")).accessibilityIdentifier("footer"),
        Text("Total"),
        Text("Secret").hidden(),
        Button("Add", { systemImage: "plus" }, () => {}),
        Button("Undo", () => {}).accessibilityLabel("Take back"),
      ),
    );
    expect(find({ text: "3 items" }).localName).to.equal("ml-text");
    expect(find({ identifier: "footer" }).contains(find({ text: "Total", within: { identifier: "footer" } }))).to.equal(
      true,
    );
    expect(find({ role: "button", name: "Add" }).localName).to.equal("button");
    expect(find({ role: "button", name: /back/ }).textContent).to.equal("Undo");
    expect(findAll({ text: "Secret" })).to.eql([]);
    expect(() => find({ text: "Total" })).to.throw('2 elements have text "Total"');
    expect(() => find({ text: /Sum/ })).to.throw(/Nothing has text \/Sum\/. The page shows: Total/);
    expect(() => find("Total")).to.throw("is not a query");
  });

  it("taps controls and gestures, but not what is disabled or covered", async () => {
    const model = observable({ isOn: false, size: "S", log: [] });
    const note = (entry) => () => model.log.push(entry);
    show(() =>
      VStack(
        Button("Go", note("go")),
        Button("Off", note("off")).disabled(true),
        Button("Under", note("under")).overlay(Color.red.onTapGesture(note("cover"))),
        Text("Twice").onTapGesture({ count: 2 }, note("twice")),
        Toggle("Light", { isOn: $(model).isOn }),
        Picker(
          "Size",
          { selection: $(model).size },
          ForEach(["S", "L"], (size) => Text(size)),
        ).pickerStyle("segmented"),
      ),
    );
    for (const text of ["Go", "Off", "Under", "L"]) await tap({ text });
    await tap({ text: "Twice" }, { count: 2 });
    await tap({ role: "switch", name: "Light" });
    expect([model.isOn, model.size, ...model.log]).to.eql([true, "L", "go", "cover", "twice"]);
  });

  it("types key by key, submits once, and moves on with Tab", async () => {
    const model = observable({ name: "A", notes: "", submits: 0, saves: 0 });
    show(() =>
      VStack(
        TextField("Name", { text: $(model).name }).onSubmit(() => model.submits++),
        Button("Save", () => model.saves++),
        TextEditor({ text: $(model).notes }).accessibilityIdentifier("notes"),
      ),
    );
    await typeText({ role: "textbox", name: "Name" }, "da 👍🏽x");
    await press("Backspace");
    await press("Enter");
    expect([model.name, model.submits]).to.eql(["Ada 👍🏽", 1]);
    await typeText({ role: "textbox", name: "Name" }, "Bo", { replacing: true });
    await press("Tab");
    await press("Space");
    await typeText({ identifier: "notes" }, "a\nb");
    expect([model.name, model.saves, model.notes]).to.eql(["Bo", 1, "a\nb"]);
    expect(await failure(typeText({ text: "Save" }, "x"))).to.contain("holds no text field");
    expect(await failure(press("Cmd+s"))).to.contain("is not a key");
  });

  it("adjusts sliders and menu pickers", async () => {
    const model = observable({ level: 0, size: "S" });
    show(() =>
      Form(
        Slider({ value: $(model).level, in: [10, 50] }),
        Picker(
          "Size",
          { selection: $(model).size },
          ForEach(["S", "L"], (size) => Text(size)),
        ),
      ),
    );
    await adjust({ role: "slider" }, { to: 20 });
    await adjust({ role: "combobox", name: "Size" }, { to: "L" });
    expect([model.level, model.size]).to.eql([20, "L"]);
    expect(await failure(adjust({ role: "combobox" }, { to: "XL" }))).to.contain("Use one of: S, L");
  });

  it("follows a push and a sheet, and sees only what is in front", async () => {
    const model = observable({ isShown: false, count: 0 });
    const detail = () =>
      Button("Edit", () => (model.isShown = true)).sheet({ isPresented: $(model).isShown }, () =>
        Button("Count", () => model.count++),
      );
    show(() => NavigationStack({ history: false }, List(NavigationLink("Open", detail))));
    await tap({ text: "Open" });
    await tap({ role: "button", name: "Edit" });
    await tap({ text: "Count" });
    expect(findAll({ text: /Open|Edit/ })).to.eql([]);
    await press("Escape");
    expect([model.count, model.isShown]).to.eql([1, false]);
  });

  it("drags by a distance, and lifts with no velocity", async () => {
    const model = observable({ rows: ["A", "B"] });
    let end;
    show(() =>
      VStack(
        Text("Knob").gesture(DragGesture().onEnded((value) => (end = value))),
        List(
          ForEach(model.rows, (row) => Text(row).frame({ maxWidth: Infinity })).onDelete((offsets) =>
            removeAtOffsets(model.rows, offsets),
          ),
        ),
      ),
    );
    await drag({ text: "Knob" }, { by: { x: 40, y: 30 } });
    expect(end.translation.width).to.be.closeTo(40, 0.01);
    expect(end.translation.height).to.be.closeTo(30, 0.01);
    expect(end.velocity).to.eql({ width: 0, height: 0 });
    await drag({ text: "A" }, { by: { x: -100 } });
    await tap({ role: "button", name: "Delete" });
    await until(() => model.rows.join() === "B");
  });

  it("scrolls a list, whose rows are built by the time it returns", async () => {
    show(() => List(range(0, 1000), (row) => Text(`Row ${row}`)).accessibilityIdentifier("rows"));
    await scroll({ text: "Row 0" }, { by: { y: 900 } });
    expect(findAll({ text: "Row 30" })).to.have.length(1);
    await scroll({ identifier: "rows" }, { by: { y: Infinity } });
    expect(findAll({ text: "Row 999" })).to.have.length(1);
    expect(await failure(scroll({ identifier: "rows" }, { by: { x: 10 } }))).to.contain("Nothing scrolls");
  });
});
