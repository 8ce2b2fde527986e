import { $, Button, Component, ControlGroup, Divider, Form, Link, Menu, Picker, Section, ShareLink } from "martlet";
import { State, Text, Toggle, view, type View } from "martlet";
import { FormPage } from "../pages.js";

export default view(
  class extends Component {
    @State accessor last = "Nothing chosen yet";
    @State accessor showsDone = true;
    @State accessor order = "title";

    get body(): View {
      const item = (title: string, systemImage: string): View =>
        Button(title, { systemImage }, () => (this.last = title));
      const items = [
        item("Rename", "pencil"),
        item("Duplicate", "doc.on.doc").disabled(true),
        Menu("Move to", item("Archive", "archivebox"), item("Inbox", "tray")),
        Divider(),
        Toggle("Show completed", { isOn: $(this).showsDone }),
        Text("Sort by"),
        Picker("Sort by", { selection: $(this).order }, Text("Title").tag("title"), Text("Date").tag("date")),
        Divider(),
        Button("Delete", { systemImage: "trash", role: "destructive" }, () => (this.last = "Delete")),
      ];
      return Form(
        Section(
          "Menus",
          { footer: Text(this.last) },
          Menu("Actions", { systemImage: "ellipsis.circle" }, items),
          Menu("More", items).menuIndicator("visible").buttonStyle("bordered"),
          Text("Right-click or hold here").contextMenu(items),
        ),
        Section(
          "Control group",
          ControlGroup(item("Cut", "scissors"), item("Copy", "doc.on.doc").help("Copies the selection")),
        ),
        Section(
          "Links",
          Link("Example", { destination: "https://example.com/", systemImage: "safari" }),
          ShareLink({ item: new URL("https://example.com/") }),
        ),
      ).modifier(FormPage);
    }
  },
);
