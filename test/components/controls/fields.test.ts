import { expect } from "chai";
import {
  $,
  Binding,
  ForEach,
  FormatStyle,
  List,
  observable,
  SecureField,
  Text,
  TextEditor,
  TextField,
  VStack,
} from "martlet";
import { settled } from "martlet/testing";
import { namesOf } from "../../support/accessibility.js";
import { click, compose, insertText, press, pressWhileComposing, touch, type, until } from "../../support/browser.js";
import { showInBox } from "../../support/stage.js";

/** Counts the writes to a field's value and selection. */
function spyOnWrites(input) {
  const writes = [];
  for (const name of ["value", "selectionStart", "selectionEnd", "selectionDirection"]) {
    const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), name);
    Object.defineProperty(input, name, {
      get,
      set(value) {
        writes.push(name);
        set.call(input, value);
      },
    });
  }
  for (const name of ["setSelectionRange", "setRangeText", "select"]) input[name] = () => writes.push(name);
  return writes;
}

describe("TextField", () => {
  it("edits its binding, and is named by its title or its label", async () => {
    const state = observable({ text: "" });
    const { text } = $(state);
    const { one, all } = await showInBox(() =>
      VStack(
        TextField("Name", { text, prompt: Text("Required") }),
        TextField({ text }, Text("Label")),
        TextField({ text }, VStack(Text("Stack"))),
        TextField("Title", { text }).accessibilityLabel("Own"),
      ),
    );
    await click(one("input"));
    await type("Ada");
    expect([state.text, all("input")[1].value, one("input").placeholder]).to.deep.equal(["Ada", "Ada", "Required"]);
    expect(await namesOf("textbox")).to.deep.equal(["Name", "Label", "Stack", "Own"]);
  });

  for (const [direction, words] of [
    ["rightToLeft", "one two three four five six"],
    ["leftToRight", "אחת שתיים שלוש ארבע חמש"],
  ]) {
    it(`follows the caret of a long text that runs against a ${direction} layout`, async () => {
      const state = observable({ text: "" });
      const { one } = await showInBox(() =>
        TextField("Name", { text: $(state).text })
          .frame({ width: 80 })
          .environment("layoutDirection", direction),
      );
      const input = one("input");
      const [isRightToLeft, alignment] = [input.matches(":dir(rtl)"), getComputedStyle(input).textAlign];
      expect(isRightToLeft).to.equal(direction === "rightToLeft");
      await click(input);
      for (const word of words.split(/(?= )/)) await insertText(word);
      await until(() => Math.abs(input.scrollLeft) > 40);
      expect([input.matches(":dir(rtl)"), getComputedStyle(input).textAlign]).to.eql([!isRightToLeft, alignment]);
    });
  }

  it("shows the binding's text when that refuses or rewrites, and keeps the caret", async () => {
    const state = observable({ text: "AD" });
    const text = Binding({
      get: () => state.text,
      set: (next) => /\d/.test(next) || (state.text = next.toUpperCase()),
    });
    const { one } = await showInBox(() => TextField("Code", { text }));
    await click(one("input"));
    await press("ArrowLeft");
    await type("b1c");
    expect([one("input").value, one("input").selectionStart]).to.deep.equal(["ABCD", 3]);
  });

  for (const browser of ["with", "without"]) {
    it(`keeps its element, focus and caret as rows are inserted and reordered, ${browser} moveBefore`, async () => {
      const state = observable({ rows: [1, 2].map((id) => ({ id, title: "ac" })) });
      const { all } = await showInBox(() =>
        VStack(ForEach($(state).rows, (row) => TextField("Row", { text: row.title }))),
      );
      const input = all("input")[1];
      if (browser === "without") for (const element of all("*")) element.moveBefore = undefined;
      await click(input);
      await press("ArrowLeft");
      state.rows.unshift({ id: 3, title: "" });
      await settled();
      state.rows.unshift(state.rows.pop());
      await settled();
      await type("b");
      expect([all("input")[0] === input, state.rows[0].title]).to.deep.equal([true, "abc"]);
      state.rows.reverse();
      await settled();
      await type("d");
      expect([all("input")[2] === input, state.rows[2].title]).to.deep.equal([true, "abdc"]);
    });
  }

  for (const [kind, field] of Object.entries({
    "on one line": (title, text) => TextField(title, { text }),
    "as it grows": (title, text) => TextField(title, { text, axis: "vertical" }),
    "as an editor": (title, text) => TextEditor({ text }).accessibilityLabel(title),
  })) {
    it(`is never written to during a composition ${kind}, whatever the parent and the binding do`, async () => {
      const state = observable({ text: "", tick: 0 });
      const text = Binding({ get: () => state.text, set: (next) => (state.text = next.toUpperCase()) });
      const input = (await showInBox(() => field(`Name ${state.tick}`, text))).one("input,textarea");
      await click(input);
      const writes = spyOnWrites(input);
      for (const step of ["n", "に", "にh", "にほ", "にほn"]) {
        await compose(step);
        state.tick++;
        await settled();
      }
      expect([writes, input.value]).to.deep.equal([[], "にほn"]);
      await insertText("日本a");
      expect([state.text, input.value]).to.deep.equal(["日本A", "日本A"]);
    });
  }

  it("keeps its editing keys in a list that has its own use for them", async () => {
    const state = observable({ rows: [1, 2].map((id) => ({ id, title: "" })), chosen: new Set([1]), deletions: 0 });
    const rows = () => ForEach($(state).rows, (row) => TextField("Row", { text: row.title }));
    const { one } = await showInBox(() =>
      List(
        { selection: $(state).chosen },
        rows().onDelete(() => state.deletions++),
      ),
    );
    const input = one("input");
    input.focus();
    await type("a b");
    const keys = "Control+a Control+c ArrowRight Control+v Backspace Home Delete Shift+ArrowRight Control+x Control+z";
    for (const chord of `${keys} ArrowDown`.split(" ")) await press(chord);
    expect([state.rows[0].title, state.deletions, [...state.chosen]]).to.deep.equal([" ba ", 0, [1]]);
    expect(document.activeElement === input).to.equal(true);
  });

  it("does not submit on the Enter that belongs to a composition", async () => {
    const state = observable({ text: "", submits: 0 });
    const { one } = await showInBox(() => TextField("A", { text: $(state).text }).onSubmit(() => state.submits++));
    await click(one("input"));
    await compose("にほ");
    await pressWhileComposing("Enter");
    expect(state.submits).to.equal(0);
    await insertText("日本");
    await press("Enter");
    expect(state.submits).to.equal(1);
  });

  it("runs onCommit and then each onSubmit once, up to a submitScope", async () => {
    const log = [];
    const note = (name) => () => log.push(name);
    const field = TextField("A", {
      text: Binding.constant(""),
      onCommit: note("commit"),
      onEditingChanged: (is) => log.push(is),
    });
    const { one } = await showInBox(() =>
      VStack(field.onSubmit(note("inner")))
        .onSubmit({ of: "search" }, note("search"))
        .onSubmit(note("outer"))
        .submitScope()
        .onSubmit(note("blocked")),
    );
    await click(one("input"));
    await press("Enter");
    one("input").blur();
    expect(log).to.deep.equal([true, "commit", "inner", "outer", false]);
  });

  it("submits a form of the page's own exactly once", async () => {
    const { host, one } = await showInBox(() => TextField("City", { text: Binding.constant("Oslo") }));
    const form = document.body.appendChild(document.createElement("form"));
    const sent = [];
    form.onsubmit = (event) => (event.preventDefault(), sent.push([...new FormData(form)]));
    form.append(host);
    await click(one("input"));
    await press("Enter");
    form.remove();
    expect(sent).to.deep.equal([[["City", "Oslo"]]]);
  });

  it("can be found and filled by a password manager", async () => {
    const state = observable({ user: "", password: "" });
    await showInBox(() =>
      VStack(
        TextField("User", { text: $(state).user }).textContentType("username"),
        SecureField("Password", { text: $(state).password }),
      ),
    );
    const inputs = [...document.querySelectorAll("input")];
    expect(inputs.map(({ type, name, autocomplete }) => [type, name, autocomplete])).to.deep.equal([
      ["text", "username", "username"],
      ["password", "password", "current-password"],
    ]);
    inputs.forEach((input, at) => {
      input.value = `filled ${at}`;
      input.dispatchEvent(new Event(at ? "change" : "input", { bubbles: true }));
    });
    expect({ ...state }).to.deep.equal({ user: "filled 0", password: "filled 1" });
  });

  it("has focus as a tap ends, and cuts, pastes and undoes as a plain input does", async () => {
    const state = observable({ text: "" });
    const { one, host } = await showInBox(() => TextField("A", { text: $(state).text }));
    let focusedInClick;
    host.addEventListener("click", () => (focusedInClick = document.activeElement));
    await touch("touchStart", one("input"));
    await touch("touchEnd");
    expect(await until(() => focusedInClick)).to.equal(one("input"));
    await type("ab");
    for (const chord of ["Control+a", "Control+x", "Control+v", "Control+v", "Home", "Delete"]) await press(chord);
    expect(state.text).to.equal("bab");
    await press("Control+z");
    expect(state.text).to.equal("abab");
  });

  it("turns its modifiers into attributes", async () => {
    const { one } = await showInBox(() =>
      TextField("A", { text: Binding.constant("") })
        .keyboardType("emailAddress")
        .submitLabel("send")
        .textInputAutocapitalization("never")
        .autocorrectionDisabled(),
    );
    expect(one("input")).to.include({
      inputMode: "email",
      enterKeyHint: "send",
      autocapitalize: "none",
      spellcheck: false,
    });
  });

  it("grows with its lines up to the limit, with none cut", async () => {
    const state = observable({ text: "" });
    const { one } = await showInBox(() => TextField("A", { text: $(state).text, axis: "vertical" }).lineLimit(3));
    const area = one("textarea");
    await click(area);
    await press("Enter");
    expect([area.offsetHeight, area.scrollHeight]).to.deep.equal([44, 44]);
    await insertText("word ".repeat(60));
    expect(area.offsetHeight).to.equal(66);
  });

  it("as an editor, fills its room and takes Enter as a new line", async () => {
    const state = observable({ text: "a", submits: 0 });
    const { one } = await showInBox(() => TextEditor({ text: $(state).text }).onSubmit(() => state.submits++));
    await click(one("textarea"));
    await press("Enter");
    expect([state.text, state.submits, one("textarea").offsetHeight]).to.deep.equal(["a\n", 0, 500]);
  });
});

describe("a TextField with a format", () => {
  async function field(initial, format, locale = "en-US") {
    const state = observable({ value: initial, submits: 0 });
    const { one } = await showInBox(() =>
      TextField("N", { value: $(state).value, format })
        .onSubmit(() => state.submits++)
        .environment("locale", locale),
    );
    const input = one("input");
    const enter = async (text) => {
      input.focus();
      input.select();
      await (text ? insertText(text) : press("Delete"));
    };
    return { state, input, enter };
  }

  for (const [locale, format, text, value] of [
    ["de-DE", "number", " 1.234,5 ", 1234.5],
    ["en-US", "number", "１２３", 123],
    ["fr-FR", "number", "1 234,5", 1234.5],
    ["en-US", "percent", "7", 0.07],
    ["en-US", FormatStyle.currency({ code: "USD" }), "$1,000.25", 1000.25],
  ] as const) {
    it(`reads "${text}" in ${locale}`, async () => {
      const { state, input, enter } = await field(0, format, locale);
      await enter(text);
      expect([state.value, input.value]).to.deep.equal([value, text]);
    });
  }

  it("keeps the last good value, marks itself invalid and does not submit", async () => {
    const { state, input, enter } = await field(5, "number");
    for (const text of ["abc", "1,5", "1e999", "1.2.3"]) {
      await enter(text);
      await press("Enter");
      expect([state.value, state.submits, input.ariaInvalid]).to.deep.equal([5, 0, "true"]);
    }
    state.value = 6;
    await settled();
    expect([input.value, input.ariaInvalid]).to.deep.equal(["6", null]);
  });

  it("formats when editing ends, and not before", async () => {
    const { input, enter } = await field(0, "number");
    await enter("1");
    await type("234.50");
    expect(input.value).to.equal("1234.50");
    await press("Tab");
    expect(input.value).to.equal("1,234.5");
  });

  it("can be emptied only where the value may be missing", async () => {
    const required = await field(5, "number");
    await required.enter("");
    await press("Enter");
    expect([required.state.value, required.input.value]).to.deep.equal([5, "5"]);
    const optional = await field(undefined, "number");
    await optional.enter("3");
    await optional.enter("");
    expect(optional.state.value).to.equal(undefined);
  });
});
