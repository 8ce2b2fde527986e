import { expect } from "chai";
import { $, Button, DragGesture, Image, PrimitiveButtonStyle, Slider, Text, Toggle, VStack, observable } from "martlet";
import { Picker, SecureField, TextField } from "martlet";
import { settled } from "martlet/testing";
import { accessibilityTree, withRole } from "../../support/accessibility.js";
import { click, compose, drag, insertText, press, pressWhileComposing } from "../../support/browser.js";
import { find } from "../../support/elements.js";
import { centre } from "../../support/input-views.js";
import { log, note } from "../../support/log.js";
import { show } from "../../support/stage.js";

const node = async (role) => (await withRole(role))[0];

describe("input modifiers on the built-in controls", () => {
  it("name a Button, a Toggle and a Slider, with no element of their own", async () => {
    const model = observable({ isOn: false, level: 0.5 });
    show(
      VStack(
        Button({ action: note("add") }, Image({ systemName: "plus" })).accessibilityLabel("New note"),
        Toggle("Wi-Fi", { isOn: $(model).isOn })
          .accessibilityLabel("Wireless")
          .accessibilityHint("Joins networks"),
        Slider({ value: $(model).level })
          .accessibilityLabel("Volume")
          .accessibilityValue("Half"),
      ),
    );
    expect(find("button").ariaLabel).to.equal("New note");
    model.level = 0.6;
    await settled();
    expect(await node("switch")).to.include({ name: "Wireless", description: "Joins networks" });
    expect(await node("slider")).to.include({ name: "Volume" });
    expect([find('[type="range"]').ariaValueText, find("ml-semantic[role]")]).to.eql(["Half", null]);
  });

  it("focus a Toggle and flip it from a shortcut", async () => {
    const model = observable({ isOn: false, isFocused: true });
    show(
      Toggle("Wi-Fi", { isOn: $(model).isOn })
        .focused($(model).isFocused)
        .keyboardShortcut("i"),
    );
    expect(document.activeElement).to.equal(find("input"));
    await press("Control+i");
    expect(model.isOn).to.equal(true);
  });

  it("leave a Toggle its click inside a tap gesture", async () => {
    const model = observable({ isOn: false });
    show(Toggle("Wi-Fi", { isOn: $(model).isOn }).onTapGesture(note("tap")));
    await click(find("input"));
    expect([model.isOn, log]).to.eql([true, []]);
  });

  it("let a style's high-priority drag trigger a Button inside another", async () => {
    const style = PrimitiveButtonStyle(({ label, trigger }) =>
      label.highPriorityGesture(
        DragGesture({ minimumDistance: 0 }).onEnded(({ translation }) => translation.width < 15 && trigger()),
      ),
    );
    const inner = Button({ action: note("inner") }, Text("Done")).buttonStyle(style);
    show(Button({ action: note("outer") }, inner.padding(60)));
    await click(centre);
    await drag(centre, { x: 440, y: 300 });
    await click({ x: 400, y: 340 });
    expect(log).to.eql(["inner", "outer"]);
  });

  for (const [style, role] of [
    ["menu", "combobox"],
    ["segmented", "radiogroup"],
    ["inline", "radiogroup"],
  ]) {
    it(`name and focus a ${style} Picker`, async () => {
      const model = observable({ size: "L", isFocused: true });
      const picker = Picker("Size", { selection: $(model).size }, Text("S").tag("S"), Text("L").tag("L"));
      show(
        picker
          .pickerStyle(style as never)
          .accessibilityLabel("Shirt size")
          .focused($(model).isFocused),
      );
      expect(await node(role)).to.include({ name: "Shirt size" });
      expect(document.activeElement!.matches("select,:checked")).to.equal(true);
    });
  }

  it("move between fields on submit, but not while composing, and then fire the default button once", async () => {
    const model = observable({ name: "", secret: "", field: "name" as string | undefined });
    const name = TextField("Name", { text: $(model).name }).focused($(model).field, { equals: "name" });
    show(
      VStack(
        name.onSubmit(() => (model.field = "secret")).accessibilityLabel("User"),
        SecureField("Password", { text: $(model).secret }).focused($(model).field, { equals: "secret" }),
        Button("Sign in", note("sign in")).keyboardShortcut("defaultAction"),
      ),
    );
    await compose("にほ");
    await pressWhileComposing("Enter");
    await insertText("日本");
    expect([model.name, document.activeElement!.ariaLabel]).to.eql(["日本", "User"]);
    await press("Enter");
    expect([document.activeElement, log]).to.eql([find('[type="password"]'), []]);
    await press("Enter");
    expect(log).to.eql(["sign in"]);
  });

  it("fire a hidden Button from its shortcut", async () => {
    const hidden = Button("A", note("a")).keyboardShortcut("j").hidden();
    show(VStack(hidden, Button("B", note("b")).keyboardShortcut("k").opacity(0)));
    await press("Control+j");
    await press("Control+k");
    expect(log).to.eql(["a", "b"]);
  });
});

describe("a screen of controls", () => {
  it("has its roles, names and states in reading order as soon as it is mounted", async () => {
    const model = observable({ isOn: true, level: 0.25, name: "Ada" });
    show(
      VStack(
        Toggle("Wi-Fi", { isOn: $(model).isOn }),
        Slider({ value: $(model).level })
          .accessibilityLabel("Level")
          .zIndex(-1),
        TextField("Name", { text: $(model).name }),
        Button("Send", note("send")).disabled(true),
      ),
    );
    const markup = () => [
      find("ml-root").innerHTML.replaceAll(/ style="[^"]*"/g, ""),
      find(":checked"),
      find(":disabled"),
    ];
    const first = markup();
    const controls = (await accessibilityTree()).filter(({ role }) => /switch|slider|textbox|button/.test(`${role}`));
    expect(
      controls.map(({ role, name, checked, value, disabled }) => [role, name, checked ?? value ?? disabled]),
    ).to.eql([
      ["switch", "Wi-Fi", "true"],
      ["slider", "Level", 0.25],
      ["textbox", "Name", "Ada"],
      ["button", "Send", true],
    ]);
    expect(first).to.eql(markup());
  });
});
