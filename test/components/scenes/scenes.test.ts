import { expect } from "chai";
import { App, Button, Color, CommandGroup, CommandMenu, Component, EmptyCommands, Environment } from "martlet";
import { observable, Settings, SettingsLink, State, Text, view, VStack, Window, WindowGroup } from "martlet";
import { press, until } from "../../support/browser.js";
import { DESKTOP, dialogs, errors, onStage, PHONE, rest, show, tap, top } from "../presentation/support.js";

const Actions = view(
  class extends Component {
    @Environment("openWindow") accessor open;
    @Environment("dismissWindow") accessor dismiss;
    @Environment("openSettings") accessor settings;

    get body() {
      return Button(this.props.title, () => this.props.act(this));
    }
  },
);

const Counter = view(
  class extends Component {
    @State accessor count = 0;

    get body() {
      return Button(`Count ${this.count}`, () => this.count++);
    }
  },
);

const acting = (title, act) => Actions({ title, act });
const shown = () => document.querySelector("ml-window").textContent;

describe("windows", () => {
  onStage();

  it("shows the first scene alone, and another once it is opened", async () => {
    await show(() =>
      App(
        Window(
          "Main",
          { id: "main" },
          acting("Open", ({ open }) => open({ id: "about" })),
        ),
        Window(
          "About",
          { id: "about" },
          acting("Close", ({ dismiss }) => dismiss()),
        ),
      ),
    );
    expect([document.title, shown(), dialogs().length]).to.eql(["Main", "Open", 0]);
    await tap("Open");
    expect(top().ariaLabel).to.equal("About");
    await tap("Close");
    expect(dialogs()).to.eql([]);
    await tap("Open");
    await tap("Done");
    expect(dialogs()).to.eql([]);
  });

  it("opens one window for each value, and brings an open one to the front with its state", async () => {
    const opener = (value) => acting(`Open ${value}`, ({ open }) => open({ value }));
    const closer = acting("Close 1", ({ dismiss }) => dismiss({ value: 1 }));
    const note = (id) => VStack(Text(`Note ${id.wrappedValue}`), Counter(), opener(1), opener(2), closer);
    await show(() => App(WindowGroup(opener(1)), WindowGroup({ for: Number }, note)), DESKTOP);
    await tap("Open 1");
    await tap("Count 0");
    await tap("Open 2");
    expect(dialogs()).to.have.length(2);
    expect(top().textContent).to.contain("Note 2Count 0");
    await tap("Open 1");
    expect(dialogs()).to.have.length(1);
    expect(top().textContent).to.contain("Note 1Count 1");
    await tap("Close 1");
    expect(dialogs()).to.eql([]);
  });

  it("opens another of a group's windows each time that it is asked for by id", async () => {
    const opener = acting("New", ({ open }) => open({ id: "main" }));
    await show(() => App(WindowGroup({ id: "main" }, opener)));
    await tap("New");
    await tap("New");
    expect(dialogs()).to.have.length(2);
  });

  it("names the ids that there are when a window is unknown", async () => {
    const opener = acting("Open", ({ open }) => open({ id: "abuot" }));
    await show(() => App(WindowGroup(opener), Window("About", { id: "about" }, Text("About"))));
    await tap("Open");
    expect(errors.splice(0)[0].message).to.match(/abuot.*about/);
  });

  it("opens the settings from a link, an action and Command-comma", async () => {
    const main = [SettingsLink(), acting("Action", ({ settings }) => settings())];
    await show(() => App(Settings(Text("Volume")), WindowGroup(main)));
    expect(shown()).to.equal("Settings…Action");
    const inWindow = (index) => document.querySelectorAll("ml-window button")[index].click();
    for (const open of [() => inWindow(0), () => inWindow(1), () => press("Control+,")]) {
      await open();
      await rest();
      expect(top().textContent).to.contain("Volume");
      await press("Escape");
      await rest();
      expect(dialogs()).to.eql([]);
    }
  });

  it("pads by the window's margin", async () => {
    const state = observable({ edges: "all" });
    await show(() => Color.red.accessibilityIdentifier("a").scenePadding(state.edges), PHONE);
    const corner = () => {
      const { x, y } = document.querySelector("[data-testid=a]").getBoundingClientRect();
      return [x, y];
    };
    expect(corner()).to.eql([16, 16]);
    state.edges = "horizontal";
    await rest();
    expect(corner()).to.eql([16, 0]);
  });

  it("says whether the window is in use", async () => {
    const Probe = view(
      class extends Component {
        @Environment("controlActiveState") accessor state;
        @Environment("appearsActive") accessor isActive;

        get body() {
          return Text(`${this.state} ${this.isActive}`);
        }
      },
    );
    await show(() => Probe());
    expect(shown()).to.equal("key true");
    dispatchEvent(new Event("blur"));
    await rest();
    expect(shown()).to.equal("inactive false");
  });
});

describe("commands", () => {
  onStage();

  async function showCommands() {
    const state = observable({ log: [], isLocked: false });
    const logging = (title) => Button(title, () => state.log.push(title));
    await show(() =>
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
