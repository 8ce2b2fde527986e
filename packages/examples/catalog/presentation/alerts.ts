import { $, Button, Component, State, Text, TextField, view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

const Alerts = view(
  class extends Component {
    @State accessor name = "Holiday";
    @State accessor isRenaming = false;
    @State accessor isDeleting = false;
    @State accessor isExporting = false;
    @State accessor outcome = "Nothing has happened yet";

    get body(): View {
      return VStack(
        { spacing: 16 },
        Text(this.name).font("title"),
        Text(this.outcome).foregroundStyle("secondary"),
        Button("Rename", () => (this.isRenaming = true)).alert(
          "Rename album",
          { isPresented: $(this).isRenaming, message: Text("Enter a new name for this album.") },
          TextField("Name", { text: $(this).name }),
          Button("Done", () => (this.outcome = "Renamed")),
        ),
        Button("Delete", { role: "destructive" }, () => (this.isDeleting = true)).alert(
          `Delete “${this.name}”?`,
          { isPresented: $(this).isDeleting, message: Text("Its photos will stay in your library.") },
          Button("Delete", { role: "destructive" }, () => (this.outcome = "Deleted")),
        ),
        Button("Export", () => (this.isExporting = true)).confirmationDialog(
          "Export the album as",
          { isPresented: $(this).isExporting, titleVisibility: "visible" },
          ["PDF", "Slideshow", "Archive"].map((kind) => Button(kind, () => (this.outcome = `Exported as ${kind}`))),
        ),
      )
        .buttonStyle("bordered")
        .modifier(Page);
    }
  },
);

export default Alerts;
