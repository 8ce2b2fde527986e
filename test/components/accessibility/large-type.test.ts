import { expect } from "chai";
import { Binding, Button, Color, DatePicker, Form, LabeledContent, NavigationStack, observable } from "martlet";
import { Text, TextField, Toggle, view, VStack } from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { rectOf } from "../../support/elements.js";
import { frame, ink } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";

const largest = (content) => content.dynamicTypeSize("accessibility5");

describe("at the largest Dynamic Type", () => {
  it("a Text shrinks to keep a word whole, in one style or several", async () => {
    for (const content of [Text("radiators"), Text("radiators").plus(Text("!").foregroundStyle("red"))]) {
      const { text } = await showInBox(largest(content), { width: 170 });
      expect(ink(text).lines).to.equal(1);
      expect(ink(text).width).to.be.within(140, 170);
    }
  });

  it("a Text that has shrunk gives back its own width when offered it", async () => {
    await showInBox(Text("a"));
    const content = largest(Text("Bleed the radiators"));
    for (let width = 120; width < 240; width += 7) {
      const { size } = layoutOf(content, { width });
      expect(layoutOf(content, { width: size.width }).size).to.eql(size);
    }
  });

  it("a Text keeps its size where its words fit, or one is too long to save", async () => {
    for (const words of ["Fix the old gate", "Pneumonoultramicroscopicsilicovolcanoconiosis"]) {
      const { text } = await showInBox(largest(Text(words)), { width: 170, height: 900 });
      expect(frame(text).height).to.equal(62 * ink(text).lines);
    }
  });

  it("a Text that has shrunk keeps its own direction in a right-to-left layout", async () => {
    const content = largest(Text("radiators.")).environment("layoutDirection", "rightToLeft");
    const { text } = await showInBox(content, { width: 170 });
    const stop = new Range();
    const node = text.querySelector("span").firstChild;
    stop.setStart(node, 9);
    stop.setEnd(node, 10);
    expect(rectOf(stop).right).to.be.closeTo(ink(text).right, 1);
  });

  it("a value goes below its label only where the two do not fit in a row", async () => {
    const row = largest(LabeledContent("Lisbon", { value: "19°" }));
    const [label, value] = (await showInBox(row, { width: 200 })).texts().map(rectOf);
    expect([value.left, value.top]).to.eql([label.left, label.bottom + 6]);
    const [start, end] = (await showInBox(row, { width: 400 })).texts().map(rectOf);
    expect([end.top, end.right - start.left]).to.eql([start.top, 400]);
  });

  it("a switch keeps its focus as it moves below its label", async () => {
    const model = observable({ size: "large", isOn: false });
    const Row = view(() => Toggle("Completed", { isOn: Binding.constant(true) }).dynamicTypeSize(model.size));
    const { host, text } = await showInBox(Row(), { width: 300 });
    const input = host.querySelector("input");
    input.focus();
    model.size = "accessibility5";
    await settled();
    expect(document.activeElement).to.equal(input);
    expect(rectOf(input).top).to.be.at.least(rectOf(text).bottom);
  });

  it("a large title wraps", async () => {
    const { text } = await showInBox(largest(NavigationStack(Color.clear.navigationTitle("Disclosure groups"))), {
      width: 320,
    });
    expect(ink(text).lines).to.equal(2);
  });

  it("date pickers stay inside a narrow form", async () => {
    const picker = DatePicker("Due", { selection: Binding.constant(new Date(2026, 2, 9, 9, 41)) });
    const { host } = await showInBox(largest(Form(picker, picker.datePickerStyle("graphical"))), {
      width: 320,
      height: 900,
    });
    const parts = host.querySelectorAll("ml-date-field, ml-month");
    expect(parts).to.have.length(3);
    for (const part of parts) {
      expect(rectOf(part).right).to.be.at.most(rectOf(host).right - 20);
      expect(part.scrollWidth).to.be.at.most(part.clientWidth + 1);
    }
  });

  it("a field that shows all its lines has no scroll bar", async () => {
    const field = TextField("Title", { text: Binding.constant("Call the dentist"), axis: "vertical" });
    const { host } = await showInBox(largest(VStack(field, field.lineLimit(1))), { width: 240 });
    const bars = [...host.querySelectorAll("textarea")].map((area) => area.style.scrollbarWidth);
    expect(bars).to.eql(["none", ""]);
  });

  it("a bordered button centres a label that wraps, and keeps its corners clear of it", async () => {
    const { host, text } = await showInBox(largest(Button("Send Across", () => {}).buttonStyle("bordered")), {
      width: 280,
    });
    expect(getComputedStyle(text).textAlign).to.equal("center");
    const bezel = host.querySelector("ml-bezel");
    expect(parseFloat(bezel.style.borderRadius)).to.be.below(rectOf(bezel).height / 3);
  });
});
