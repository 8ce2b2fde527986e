import { expect } from "chai";
import { App, Button, CommandGroup, CommandMenu, EmptyCommands } from "martlet";
import { observable, Settings, Text, WindowGroup } from "martlet";
import { press, until } from "../../support/browser.js";
import { rest, showOnDevice } from "../../support/paused.js";

describe("commands", () => {
  async function showCommands() {
    const state = observable({ log: [], isLocked: false });
    const logging = (title) => Button(title, () => state.log.push(title));
    await showOnDevice(() =>
      App(
        WindowGroup(Text("Main")).commands(
          CommandMenu("Note", logging("Pin").keyboardShortcut("d").disabled(state.isLocked)),
          CommandGroup({ after: "newItem" }, () => logging("Import")),
          EmptyCommands(),
        ),
        Settings(Text("Volume")),
      ),
    );
    return state;
  }

  it("draws nothing, and fires a shortcut unless its button is disabled", async () => {
    const state = await showCommands();
    expect(document.body.innerText.trim()).to.equal("Main");
    await press("Control+d");
    state.isLocked = true;
    await rest();
    await press("Control+d");
    expect([...state.log]).to.eql(["Pin"]);
  });

  it("lists every scene's commands under their headings on Command-slash", async () => {
    const state = await showCommands();
    await press("Control+/");
    await until(() => document.activeElement.role === "menuitem");
    expect(document.querySelector("[role=menu]").textContent).to.equal("NotePinFileImportAppSettings…");
    await press("ArrowDown");
    await press("Enter");
    await rest();
    expect([...state.log]).to.eql(["Import"]);
    expect(document.querySelector("[role=menu]")).to.equal(null);
  });

  it("refuses an unknown placement", () => {
    expect(() => CommandGroup({ after: "file" })).to.throw(/"file".*newItem/s);
  });
});
