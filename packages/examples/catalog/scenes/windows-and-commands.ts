import { $, App, Button, CommandGroup, CommandMenu, Component, Environment, Form, Settings } from "martlet";
import { SettingsLink, State, Text, Toggle, view, VStack, Window, WindowGroup } from "martlet";
import type { OpenWindowAction, View } from "martlet";

const Tally = view(
  class extends Component {
    @State accessor count = 0;
    @State accessor isLarge = true;
    @Environment("openWindow") accessor openWindow!: OpenWindowAction;

    get body(): View {
      const about = Button("About Tally", () => this.openWindow({ id: "about" }));
      const main = VStack(
        { spacing: 16 },
        Text(`${this.count}`).font(this.isLarge ? "largeTitle" : "body"),
        Text("Press Ctrl+/ or ⌘/ for the commands").foregroundStyle("secondary").multilineTextAlignment("center"),
        about,
        SettingsLink(),
      );
      return App(
        WindowGroup(main.scenePadding()).commands(
          CommandMenu(
            "Count",
            Button("Add One", () => this.count++).keyboardShortcut("upArrow"),
            Button("Reset", () => (this.count = 0)).disabled(this.count === 0),
          ),
          CommandGroup({ replacing: "help" }, about),
        ),
        Window("About Tally", { id: "about" }, Text(`Tally has counted to ${this.count}.`)),
        Settings(Form(Toggle("Large digits", { isOn: $(this).isLarge }))),
      );
    }
  },
);

export default Tally;
