import { $, Button, Component, ControlGroup, Divider, HStack, Link, Menu, Picker, ShareLink, State } from "martlet";
import { Text, Toggle, VStack, view, type View } from "martlet";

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
      return VStack(
        { spacing: 24 },
        HStack(
          { spacing: 24 },
          Menu("Actions", { systemImage: "ellipsis.circle" }, items),
          Menu("More", items).menuIndicator("visible").buttonStyle("bordered"),
        ),
        Text("Right-click or hold here")
          .padding(24)
          .background("tertiarySystemFill", { in: "capsule" })
          .contextMenu(items),
        ControlGroup(item("Cut", "scissors"), item("Copy", "doc.on.doc").help("Copies the selection")),
        HStack(
          { spacing: 24 },
          Link("Example", { destination: "https://example.com/" }),
          ShareLink({ item: new URL("https://example.com/") }),
        ),
        Text(this.last).foregroundStyle("secondary"),
      )
        .padding()
        .frame({ maxWidth: 420 });
    }
  },
);
