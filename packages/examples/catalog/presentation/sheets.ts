import { $, Button, Component, Environment, NavigationStack, State, Text, Toggle, ToolbarItem, view } from "martlet";
import { VStack, type DismissAction, type View } from "martlet";
import { Page } from "../pages.js";

const Settings = view(
  class extends Component {
    @Environment("dismiss") accessor dismiss!: DismissAction;
    @State accessor isLocked = false;

    get body(): View {
      return NavigationStack(
        Toggle("Only Done closes this", { isOn: $(this).isLocked })
          .padding()
          .frame({ maxHeight: Infinity, alignment: "top" })
          .navigationTitle("Settings")
          .navigationBarTitleDisplayMode("inline")
          .toolbar(ToolbarItem({ placement: "confirmationAction" }, Button("Done", this.dismiss))),
      ).interactiveDismissDisabled(this.isLocked);
    }
  },
);

const Sheets = view(
  class extends Component {
    @State accessor shows = { sheet: false, detents: false, cover: false, popover: false };

    get body(): View {
      const shows = $(this).shows;
      return VStack(
        { spacing: 16 },
        Button("Sheet", () => (this.shows.sheet = true)).sheet({ isPresented: shows.sheet }, () => Settings()),
        Button("Half-height sheet", () => (this.shows.detents = true)).sheet({ isPresented: shows.detents }, () =>
          Settings().presentationDetents(["medium", "large"]),
        ),
        Button("Full-screen cover", () => (this.shows.cover = true)).fullScreenCover({ isPresented: shows.cover }, () =>
          Settings(),
        ),
        Button("Popover", () => (this.shows.popover = true)).popover({ isPresented: shows.popover }, () =>
          Text("It points at its button.").padding().presentationCompactAdaptation("popover"),
        ),
      )
        .buttonStyle("bordered")
        .modifier(Page);
    }
  },
);

export default Sheets;
