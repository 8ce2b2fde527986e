import { expect } from "chai";
import { FocusedBinding, FocusedObject, type Binding } from "martlet";
import { $, Component, Environment, FocusedValue, FocusedValueKey, FocusState, ForEach, Text } from "martlet";
import { VStack, observable, view } from "martlet";
import { settled } from "martlet/testing";
import { click, nextFrame, press, touch, until } from "../../support/browser.js";
import { find } from "../../support/elements.js";
import { native } from "../../support/input-views.js";
import { log } from "../../support/log.js";
import { show } from "../../support/stage.js";

const focusedName = () => document.activeElement!.getAttribute("name");

function showForm(more = (form, _model) => form) {
  const model = observable({ field: undefined as string | undefined, rows: ["a", "b"] });
  const Form = view(() => {
    const rows = ForEach(model.rows, (row) => native("input", row).padding().focused($(model).field, { equals: row }));
    const form = VStack(
      rows,
      Text("Edit").onTapGesture(() => (model.field = "b")),
    );
    return more(
      form.onChange({ of: model.field }, (_, now) => log.push(now)),
      model,
    );
  });
  show(Form());
  return model;
}

describe("focused", () => {
  it("follows Tab with no empty value between fields", async () => {
    showForm();
    for (let step = 0; step < 3; step++) await press("Tab");
    expect(log).to.eql(["a", "b", undefined]);
  });

  it("moves and drops focus as the state is set", async () => {
    const model = showForm();
    for (const field of ["b", "a", undefined]) {
      model.field = field;
      await settled();
      expect(focusedName()).to.equal(field ?? null);
    }
  });

  it("focuses the native input within a tap's own event, and keeps it there", async () => {
    showForm();
    let during;
    window.addEventListener("pointerup", () => (during = focusedName()), { once: true });
    await touch("touchStart", find('[role="button"]'));
    await touch("touchEnd");
    await until(() => during);
    await nextFrame();
    await nextFrame();
    expect([during, focusedName()]).to.eql(["b", "b"]);
  });

  it("focuses a row that appears with the value, and clears the state when it goes", async () => {
    const model = showForm();
    await click(find("input"));
    model.rows.push("c");
    model.field = "c";
    await settled();
    expect(focusedName()).to.equal("c");
    model.rows.pop();
    await settled();
    expect(model.field).to.equal(undefined);
  });

  it("starts at the default focus", () => {
    showForm((form, model) => form.defaultFocus($(model).field, "b"));
    expect(focusedName()).to.equal("b");
  });

  it("keeps focus when one field takes another's place under the same state", async () => {
    const model = observable({ isFocused: true, reveals: false });
    const field = (name) => native("input", name).focused($(model).isFocused);
    show(view(() => field(model.reveals ? "plain" : "secure").id(model.reveals))());
    model.reveals = true;
    await settled();
    expect([focusedName(), model.isFocused]).to.eql(["plain", true]);
  });

  it("starts as false, and goes back to it where the view cannot take focus", async () => {
    let instance;
    const Label = view(
      class extends Component {
        @FocusState accessor isFocused!: boolean;
        get body() {
          return Text("Plain").focused($((instance = this)).isFocused);
        }
      },
    );
    show(Label());
    expect(instance.isFocused).to.equal(false);
    instance.isFocused = true;
    await settled();
    expect(instance.isFocused).to.equal(false);
  });

  it("names the remedy when it is given a value", () => {
    expect(() => Text("A").focused(true as never)).to.throw(/focused needs a binding, but got true/);
  });
});

describe("focusable", () => {
  it("adds a stop and tells the views inside, or takes a control's stop away", async () => {
    const Status = view(
      class extends Component {
        @Environment("isFocused") accessor isFocused!: boolean;
        get body() {
          return Text(this.isFocused ? "on" : "off");
        }
      },
    );
    show(VStack(native("button", "skipped").focusable(false), Status().focusable()));
    await press("Tab");
    expect(document.activeElement!.textContent).to.equal("on");
  });

  it("has a focus ring unless that is disabled", async () => {
    show(VStack(Text("A").focusable(), Text("B").focusable().focusEffectDisabled()));
    for (const outline of ["solid", "none"]) {
      await press("Tab");
      expect(getComputedStyle(document.activeElement!).outlineStyle).to.equal(outline);
    }
  });
});

describe("@FocusedValue", () => {
  it("reads the focused view's value, and else the scene's", async () => {
    const Title = FocusedValueKey<string>();
    const Editor = view(
      class extends Component {
        @FocusedValue(Title) accessor title: string | undefined;
        get body() {
          const field = native("input", "a").focusedValue(Title, "field");
          return VStack(Text(this.title ?? "none"), field).focusedSceneValue(Title, "scene");
        }
      },
    );
    show(Editor());
    expect(find("ml-root").textContent).to.equal("scene");
    await press("Tab");
    expect(find("ml-root").textContent).to.equal("field");
  });

  it("has siblings that write through a binding and find a model", async () => {
    class Draft {}
    const Count = FocusedValueKey<Binding<number>>();
    const [model, draft] = [observable({ count: 1 }), new Draft()];
    let reader;
    const Editor = view(
      class extends Component {
        @FocusedBinding(Count) accessor count: number | undefined;
        @FocusedObject(Draft) accessor draft: Draft | undefined;
        get body() {
          reader = this;
          return native("input", "a").focusedValue(Count, $(model).count).focusedObject(draft);
        }
      },
    );
    show(Editor());
    expect([reader.count, reader.draft]).to.eql([undefined, undefined]);
    await press("Tab");
    reader.count++;
    expect([model.count, reader.draft === draft]).to.eql([2, true]);
  });
});
