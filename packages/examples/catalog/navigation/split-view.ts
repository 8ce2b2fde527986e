import { $, Component, ContentUnavailableView, Label, List, NavigationLink, NavigationSplitView } from "martlet";
import { State, Text, view, type View } from "martlet";

const FOLDERS = [
  { id: "Inbox", symbol: "tray", subjects: ["Lunch on Friday", "Your tickets", "Minutes"] },
  { id: "Drafts", symbol: "doc", subjects: ["Holiday plans"] },
  { id: "Sent", symbol: "paperplane", subjects: ["Invoice 42", "Thank you"] },
];

export default view(
  class extends Component {
    @State accessor folder: string | undefined = "Inbox";
    @State accessor subject: string | undefined = undefined;

    get body(): View {
      const subjects = FOLDERS.find(({ id }) => id === this.folder)?.subjects ?? [];
      return NavigationSplitView(
        {
          content: List(subjects, { selection: $(this).subject }, (subject) =>
            NavigationLink(subject, { value: subject }),
          )
            .listStyle("plain")
            .navigationTitle(this.folder ?? ""),
          detail: this.subject
            ? Text("This message has no text.").foregroundStyle("secondary").navigationTitle(this.subject)
            : ContentUnavailableView("No Message Selected", { systemImage: "envelope" }),
        },
        List(FOLDERS, { selection: $(this).folder }, ({ id, symbol }) =>
          NavigationLink({ value: id }, Label(id, { systemImage: symbol })),
        )
          .navigationTitle("Mailboxes")
          .navigationSplitViewColumnWidth(260),
      ).onChange({ of: this.folder }, () => (this.subject = undefined));
    }
  },
);
