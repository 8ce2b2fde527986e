import { expect } from "chai";
import { Text, VStack } from "martlet";
import { compose, insertText, press, pressWhileComposing, type } from "../../support/browser.js";
import { find } from "../../support/elements.js";
import { native } from "../../support/input-views.js";
import { log, note, record } from "../../support/log.js";
import { show } from "../../support/stage.js";

const handled = (entry) => () => (log.push(entry), "handled" as const);

describe("onKeyPress", () => {
  it("hears keys before or after focusable, and passes on those that it ignores", async () => {
    const inner = Text("Pad").onKeyPress("upArrow", handled("up")).focusable();
    show(inner.onKeyPress(({ key, modifiers }) => (log.push([key, ...modifiers]), "ignored")));
    await press("Tab");
    await press("ArrowUp");
    await press("Shift+Enter");
    expect(log).to.eql(["up", ["return", "shift"]]);
  });

  it("keeps a handled character out of a field", async () => {
    show(native("input", "a").onKeyPress({ characters: /\d/ }, handled("digit")));
    await press("Tab");
    await type("a1b");
    expect([(find("input") as HTMLInputElement).value, log]).to.eql(["ab", ["digit"]]);
  });

  it("hears only the phases that it asks for", async () => {
    show(
      Text("Pad")
        .focusable()
        .onKeyPress("a", { phases: "up" }, ({ phase }) => handled(phase)()),
    );
    await press("Tab");
    await press("a");
    expect(log).to.eql(["up"]);
  });

  it("lists the keys when it is given an unknown one", () => {
    expect(() => Text("A").onKeyPress("enter", handled(0))).to.throw(/"enter" is not a key.*return/);
  });
});

describe("commands", () => {
  it("answer arrows, Delete and Escape, and leave a field its editing keys", async () => {
    const stack = VStack(Text("Pad").focusable(), native("input", "a"));
    show(stack.onMoveCommand(record).onDeleteCommand(note("delete")).onExitCommand(note("exit")));
    for (let round = 0; round < 2; round++)
      for (const key of ["Tab", "ArrowLeft", "Backspace", "Escape"]) await press(key);
    expect(log).to.eql(["left", "delete", "exit", "exit"]);
  });
});

describe("keyboardShortcut", () => {
  const form = () =>
    VStack(
      native("input", "field"),
      native("button", "save").keyboardShortcut("s"),
      native("button", "save as").keyboardShortcut("s", { modifiers: ["command", "shift"] }),
      native("button", "new").keyboardShortcut("n", { modifiers: [] }),
      native("button", "ok").keyboardShortcut("defaultAction"),
      native("button", "cancel").keyboardShortcut("cancelAction"),
      native("button", "off").keyboardShortcut("d").environment("isEnabled", false),
    );

  it("clicks the control whose modifiers match exactly, unless it is disabled", async () => {
    show(form());
    for (const chord of ["s", "Control+s", "Control+Shift+s", "n", "Enter", "Escape", "Control+d"]) await press(chord);
    expect(log).to.eql(["save", "save as", "new", "ok", "cancel"]);
    expect(find('[name="save"]').ariaKeyShortcuts).to.equal("Control+S");
  });

  it("leaves a field its letters, and a focused button its Enter", async () => {
    show(form());
    for (const chord of ["Tab", "n", "Enter", "Tab", "Enter"]) await press(chord);
    expect([(find("input") as HTMLInputElement).value, log]).to.eql(["n", ["ok", "save"]]);
  });

  it("does not reach behind a modal dialog", async () => {
    show(form());
    const dialog = find("ml-root").appendChild(document.createElement("dialog"));
    dialog.showModal();
    await press("Control+s");
    expect(log).to.eql([]);
    dialog.close();
    await press("Control+s");
    expect(log).to.eql(["save"]);
  });

  it("ignores Tab, Enter and Escape during composition, as do key handlers", async () => {
    show(form().onKeyPress(handled("key")).onExitCommand(note("exit")));
    find("input").focus();
    for (const key of ["Enter", "Escape", "Tab"]) {
      await compose("にほ");
      await pressWhileComposing(key);
    }
    expect(log).to.eql([]);
    await insertText("日本");
    await press("Enter");
    expect(log).to.eql(["key"]);
  });
});
