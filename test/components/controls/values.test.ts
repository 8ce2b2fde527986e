import { expect } from "chai";
import { $, Binding, Button, Color, ColorPicker } from "martlet";
import { HStack, observable, Slider, Stepper, Text, Toggle } from "martlet";
import { ToggleStyle, VStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { accessibilityTree, namesOf, withRole } from "../../support/accessibility.js";
import { click, drag, mouseDown, mouseUp, press, touch, until } from "../../support/browser.js";
import { showInBox, takeErrorCodes, takeErrors } from "../../support/stage.js";

const along = (element, fraction) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + 13.5 + (width - 27) * fraction, y: y + height / 2 };
};

describe("Toggle", () => {
  it("flips on its switch, its label and the space bar, without running the body around it", async () => {
    const state = observable({ isOn: false });
    let bodies = 0;
    const { one } = await showInBox(() => (bodies++, Toggle("Wi-Fi", { isOn: $(state).isOn })));
    await click(one("input"));
    expect((await withRole("switch"))[0]).to.include({ name: "Wi-Fi", checked: "true" });
    await click(one("label"));
    expect(state.isOn).to.equal(false);
    await press("Space");
    expect([state.isOn, bodies]).to.deep.equal([true, 1]);
  });

  it("stays as it was when the binding refuses", async () => {
    const { one } = await showInBox(() => Toggle("A", { isOn: Binding.constant(false) }));
    await click(one("input"));
    expect(one("input").checked).to.equal(false);
  });

  it("moves its knob on the animation clock", async () => {
    const state = observable({ isOn: false });
    const { one } = await showInBox(() => Toggle("A", { isOn: $(state).isOn }));
    const position = () => Number(one("ml-toggle").style.getPropertyValue("--on"));
    clock.pause();
    state.isOn = true;
    await settled();
    clock.advance(60);
    expect(position()).to.be.within(0.1, 0.9);
    clock.advance(2000);
    expect(position()).to.equal(1);
  });

  it("keeps its name, and takes only its switch's room, under labelsHidden", async () => {
    const toggle = Toggle("Wi-Fi", { isOn: Binding.constant(true) });
    const { one } = await showInBox(() => toggle.labelsHidden().accessibilityIdentifier("t"));
    expect(one("[data-testid]").getBoundingClientRect()).to.include({ width: 51, height: 31 });
    expect(await namesOf("switch")).to.deep.equal(["Wi-Fi"]);
  });

  it("is as wide as its twin in a row, with neither label cut", async () => {
    const toggle = () => Toggle("Some label", { isOn: Binding.constant(true) });
    const { all } = await showInBox(() => HStack(toggle(), toggle()).fixedSize());
    expect(all("ml-text").map((text) => text.offsetHeight)).to.deep.equal([22, 22]);
    expect(all(".ml-clip")).to.have.length(0);
  });

  it("has the right role in each style", async () => {
    const state = observable({ isOn: false });
    const custom = ToggleStyle((it) => Button({ action: () => (it.isOn = !it.isOn) }, it.label));
    const wrapping = ToggleStyle((it) => Toggle(it).padding());
    const rebinding = ToggleStyle((it) => Toggle({ isOn: $(it).isOn }, it.label));
    const styles = ["checkbox", "button", custom, wrapping, rebinding];
    const { all } = await showInBox(() =>
      VStack(styles.map((style, at) => Toggle(`T${at}`, { isOn: $(state).isOn }).toggleStyle(style))),
    );
    for (const control of all("input,button")) await click(control);
    const controls = (await accessibilityTree()).filter((node) => node.checked || node.pressed);
    expect(controls.map((node) => `${node.role} ${node.name} ${node.checked ?? node.pressed}`)).to.deep.equal([
      "checkbox T0 true",
      "button T1 true",
      "switch T2 true",
      "switch T3 true",
      "switch T4 true",
    ]);
  });

  it("says so when it is given a value in place of a binding", async () => {
    await showInBox(() => Toggle("A", { isOn: true }));
    expect(takeErrors()[0].message).to.match(/Toggle's isOn must be a binding, but is true/);
  });
});

describe("Slider", () => {
  it("follows a mouse, a finger and keys, and brackets each edit", async () => {
    const state = observable({ level: 0 });
    const edits = [];
    const options = { value: $(state).level, in: [0, 100], step: 10, onEditingChanged: (is) => edits.push(is) };
    const { one } = await showInBox(() => Slider(options, Text("Level")));
    const input = one("input");
    await drag(along(input, 0), along(input, 0.7));
    expect([state.level, edits]).to.deep.equal([70, [true, false]]);
    await press("ArrowRight");
    expect([state.level, edits]).to.deep.equal([80, [true, false, true, false]]);
    await touch("touchStart", along(input, 0.8));
    for (const fraction of [0.6, 0.4, 0.2]) await touch("touchMove", along(input, fraction));
    await touch("touchEnd");
    await until(() => edits.length === 6);
    expect((await withRole("slider"))[0]).to.include({ name: "Level", value: 20 });
    const knob = one(".ml-knob").getBoundingClientRect();
    expect(knob.x + knob.width / 2).to.be.closeTo(along(input, 0.2).x, 0.5);
  });

  it("shows what a binding that clamps holds", async () => {
    let level = 0.2;
    const value = Binding({ get: () => level, set: (next) => (level = Math.min(next, 0.5)) });
    const { one } = await showInBox(() => Slider({ value }));
    one("input").focus();
    await press("End");
    expect(one("input").valueAsNumber).to.equal(0.5);
  });

  it("runs from the right in a right-to-left layout", async () => {
    const state = observable({ level: 0.5 });
    const { one } = await showInBox(() =>
      Slider({ value: $(state).level }).environment("layoutDirection", "rightToLeft"),
    );
    await click(along(one("input"), 0.1));
    expect(state.level).to.be.closeTo(0.9, 0.02);
    expect(one(".ml-knob").getBoundingClientRect().x + 13.5).to.be.closeTo(along(one("input"), 0.1).x, 2);
  });

  for (const [options, pattern] of [
    [{ in: [5, 5] }, /Slider's range \[5, 5\] is empty/],
    [{ in: [9, 1] }, /\[9, 1\] is reversed/],
    [{ in: [0, NaN] }, /not two finite numbers/],
    [{ step: 0 }, /Slider's step is 0/],
    [{ value: Binding.constant(NaN) }, /Slider's value is NaN/],
  ] as const) {
    it(`reports ${pattern.source} once, and still draws`, async () => {
      const { one } = await showInBox(() => Slider({ value: Binding.constant(1), ...options }));
      const errors = takeErrors();
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.match(pattern);
      expect(one("input").valueAsNumber).to.be.finite;
    });
  }
});

describe("Stepper", () => {
  it("steps in exact decimals, and stops at its bounds with focus kept", async () => {
    const state = observable({ n: 0.1 });
    const { all } = await showInBox(() => Stepper("N", { value: $(state).n, in: [0, 0.35], step: 0.1 }));
    const seen = [];
    for (let count = 0; count < 4; count++) await click(all("button")[1]).then(() => seen.push(state.n));
    expect(seen).to.deep.equal([0.2, 0.3, 0.35, 0.35]);
    await press("ArrowDown");
    expect(state.n).to.equal(0.25);
    expect([await namesOf("group"), await namesOf("button")]).to.deep.equal([["N"], ["Decrement", "Increment"]]);
  });

  it("repeats while it is held, and adds nothing on release", async () => {
    let count = 0;
    const { all } = await showInBox(() => Stepper("N", { onIncrement: () => count++, onDecrement: undefined }));
    clock.pause();
    await mouseDown(all("button")[1]);
    for (const step of [500, 100, 100]) clock.advance(step);
    await mouseUp();
    clock.advance(1000);
    expect([count, all("button")[0].ariaDisabled]).to.deep.equal([3, "true"]);
  });

  it("reports a reversed range and a zero step", async () => {
    const value = Binding.constant(1);
    await showInBox(() => VStack(Stepper("A", { value, in: [3, 1] }), Stepper("B", { value, step: 0 })));
    expect(takeErrorCodes()).to.deep.equal(["invalid-range", "invalid-step"]);
  });
});

describe("ColorPicker", () => {
  it("shows and sets a colour, keeping its opacity", async () => {
    const state = observable({ color: Color({ red: 1, green: 0, blue: 0, opacity: 0.5 }) });
    const { one } = await showInBox(() => ColorPicker("Ink", { selection: $(state).color }));
    expect(one("input").value).to.equal("#ff0000");
    one("input").value = "#0000ff";
    one("input").dispatchEvent(new Event("input"));
    await settled();
    expect(state.color.props).to.deep.equal([0, 0, 255, 0.5]);
  });
});
