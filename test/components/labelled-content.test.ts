import { expect } from "chai";
import {
  $,
  ActionSheet,
  Alert,
  App,
  Button,
  CommandGroup,
  CommandMenu,
  Component,
  Environment,
  EnvironmentKey,
  List,
  observable,
  Settings,
  Text,
  view,
  Window,
  WindowGroup,
} from "martlet";
import { click, press, until } from "../support/browser.js";
import { tap, top } from "../support/dialogs.js";
import { control, find, rectOf } from "../support/elements.js";
import { log, note } from "../support/log.js";
import { rest, showPaused } from "../support/paused.js";

const Opener = view(
  class extends Component {
    @Environment("openWindow") accessor openWindow;
    get body() {
      return Button("Open", () => this.openWindow(this.props.request));
    }
  },
);

for (const [form, given] of Object.entries({ views: (content) => content, "a function": (content) => () => content })) {
  describe(`content under its label, as ${form},`, () => {
    const content = given(Text("Found"));

    for (const [name, scene] of Object.entries({
      "a WindowGroup": () => WindowGroup({ content }),
      "a WindowGroup with a title and an id": () => WindowGroup("Notes", { id: "notes", content }),
      "a Window": () => Window("Notes", { id: "notes", content }),
    })) {
      it(`fills the page in ${name}`, async () => {
        await showPaused(App(scene()));
        expect(find("ml-window").textContent).to.equal("Found");
      });
    }

    it("shows when Settings are opened", async () => {
      await showPaused(App(WindowGroup(Text("Main")), Settings({ content })));
      expect(document.body.textContent).not.to.contain("Found");
      await press("Control+,");
      await rest();
      expect(top().textContent).to.contain("Found");
    });

    it("gives commands their buttons, headings and shortcuts", async () => {
      const command = (title, key) => given(Button(title, note(title)).keyboardShortcut(key));
      const commands = [
        CommandMenu("Note", { content: command("Pin", "d") }),
        CommandGroup({ after: "newItem", addition: command("Import", "i") }),
      ];
      await showPaused(App(WindowGroup(Text("Main")).commands({ content: given(commands) })));
      for (const chord of ["Control+d", "Control+i", "Control+/"]) await press(chord);
      expect([log, (await until(() => find("[role=menu]"))).textContent]).to.eql([
        ["Pin", "Import"],
        "NotePinFileImport",
      ]);
    });

    it("puts swipe actions on the edge that is named beside it", async () => {
      const actions = (title) => given(Button(title, note(title)));
      const row = Text("Row")
        .swipeActions({ edge: "leading", content: actions("Pin") })
        .swipeActions({ content: actions("Flag") });
      await showPaused(List(row));
      for (const [key, title] of [
        ["ArrowRight", "Pin"],
        ["ArrowLeft", "Flag"],
      ]) {
        find("ml-row").focus();
        await press(key);
        await rest();
        await click(control(title));
        await rest();
      }
      expect(log).to.eql(["Pin", "Flag"]);
    });

    it("lies behind a sheet as its presentationBackground, at the alignment beside it", async () => {
      const model = observable({ isShown: true });
      const sheet = Text("Front").presentationBackground({ alignment: "top", content });
      await showPaused(Text("Page").sheet({ isPresented: $(model).isShown }, sheet));
      expect([top().textContent, rectOf(top().querySelector("ml-text")).top]).to.eql(["FoundFront", rectOf(top()).top]);
    });

    it("is presented by actionSheet", async () => {
      const model = observable({ isShown: true });
      const choices = ActionSheet({
        title: Text("Disk"),
        buttons: [Alert.Button.default(Text("Eject"), note("Eject"))],
      });
      await showPaused(Text("Page").actionSheet({ isPresented: $(model).isShown, content: given(choices) }));
      await tap("Eject");
      expect([log, model.isShown]).to.eql([["Eject"], false]);
    });

    for (const modifier of ["alert", "confirmationDialog"]) {
      it(`gives ${modifier} its actions`, async () => {
        const model = observable({ isShown: true });
        const actions = given(Button("Erase", note("Erase")));
        await showPaused(Text("Page")[modifier]("Sure?", { isPresented: $(model).isShown, actions }));
        await tap("Erase");
        expect([log, model.isShown]).to.eql([["Erase"], false]);
      });
    }
  });
}

describe("a function under its label", () => {
  it("is handed the value of a WindowGroup's window", async () => {
    const notes = WindowGroup({ for: Number, content: (id) => Text(`Note ${id.wrappedValue}`) });
    await showPaused(App(WindowGroup(Opener({ request: { value: 7 } })), notes));
    await tap("Open");
    expect(top().textContent).to.contain("Note 7");
  });

  it("is handed the item of an actionSheet", async () => {
    const model = observable({ disk: "Backup" });
    await showPaused(
      Text("Page").actionSheet({ item: $(model).disk, content: (name) => ActionSheet({ title: Text(name) }) }),
    );
    expect(top().ariaLabel).to.equal("Backup");
  });

  it("is handed the outer value by transformEnvironment, for a key or a name", async () => {
    const Depth = EnvironmentKey({ defaultValue: 1 });
    const Reader = view(
      class extends Component {
        @Environment(Depth) accessor depth;
        @Environment("isEnabled") accessor isEnabled;
        get body() {
          return Text(`${this.depth} ${this.isEnabled}`);
        }
      },
    );
    const deeper = Reader().transformEnvironment(Depth, { transform: (depth) => depth + 1 });
    await showPaused(deeper.transformEnvironment("isEnabled", { transform: (isEnabled) => !isEnabled }));
    expect(find("ml-text").textContent).to.equal("2 false");
  });
});
