import { expect } from "chai";
import { App, Button, Color, Component, Environment } from "martlet";
import { observable, Settings, SettingsLink, Text, view, VStack, Window, WindowGroup } from "martlet";
import { press } from "../../support/browser.js";
import { dialogs, tap, top } from "../../support/dialogs.js";
import { DESKTOP, PHONE, rest, showOnDevice } from "../../support/paused.js";
import { takeErrors } from "../../support/stage.js";
import { Counter } from "../../support/views.js";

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

const acting = (title, act) => Actions({ title, act });
const shown = () => document.querySelector("ml-window").textContent;

describe("windows", () => {
  it("shows the first scene alone, and another once it is opened", async () => {
    await showOnDevice(() =>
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
    await showOnDevice(() => App(WindowGroup(opener(1)), WindowGroup({ for: Number }, note)), DESKTOP);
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
    await showOnDevice(() => App(WindowGroup({ id: "main" }, opener)));
    await tap("New");
    await tap("New");
    expect(dialogs()).to.have.length(2);
  });

  it("names the ids that there are when a window is unknown", async () => {
    const opener = acting("Open", ({ open }) => open({ id: "abuot" }));
    await showOnDevice(() => App(WindowGroup(opener), Window("About", { id: "about" }, Text("About"))));
    await tap("Open");
    expect(takeErrors()[0].message).to.match(/abuot.*about/);
  });

  it("opens the settings from a link, an action and Command-comma", async () => {
    const main = [SettingsLink(), acting("Action", ({ settings }) => settings())];
    await showOnDevice(() => App(Settings(Text("Volume")), WindowGroup(main)));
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
    await showOnDevice(() => Color.red.accessibilityIdentifier("a").scenePadding(state.edges), PHONE);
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
    await showOnDevice(() => Probe());
    expect(shown()).to.equal("key true");
    dispatchEvent(new Event("blur"));
    await rest();
    expect(shown()).to.equal("inactive false");
  });
});
