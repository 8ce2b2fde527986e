import { $, AnyLayout, Binding, Button, Component, Divider, ElementRepresentable, Environment } from "martlet";
import { HStackLayout, Link, NavigationStack, ProgressView, State, Text, TextField, ToolbarItem } from "martlet";
import { ToolbarItemGroup, view, VStack, VStackLayout, type UserInterfaceSizeClass, type View } from "martlet";
import { FileTabs } from "../file-tabs.js";
import type { SourceFile } from "../source-file.js";
import { Library } from "./library.js";
import { ProblemList } from "./problem-list.js";
import { Workspace } from "./workspace.js";

/** An editor beside the program that it makes. `back` is the address of the gallery's page to return to. */
export const Playground = view(
  class extends Component<{ files: readonly SourceFile[]; back: string }> {
    @Environment("horizontalSizeClass") accessor sizeClass!: UserInterfaceSizeClass;
    @State accessor workspace = new Workspace(this.props.files);
    @State accessor showsLibrary = false;
    @State accessor showsLink = false;
    @State accessor link = { address: "", isCopied: false };

    get body(): View {
      const { workspace } = this;
      const isNarrow = this.sizeClass === "compact";
      // One layout that changes, and not two stacks: a frame that is moved in the document loads again.
      const stack = AnyLayout(isNarrow ? VStackLayout({ spacing: 0 }) : HStackLayout({ spacing: 0 }));
      const screen = VStack({ spacing: 0 }, Divider(), stack(this.code, Divider(), this.result))
        .navigationTitle("Playground")
        .navigationBarTitleDisplayMode("inline")
        .toolbar(
          ToolbarItem({ placement: "topBarLeading" }, Link("Gallery", { destination: this.props.back })),
          ToolbarItemGroup(
            Button("Library", { systemImage: "plus" }, () => (this.showsLibrary = true)).help(
              "Insert a view or modifier",
            ),
            Button("Run Again", { systemImage: "arrow.clockwise" }, () => void workspace.run()).help("Run again"),
            Button("Share", { systemImage: "square.and.arrow.up" }, () => void this.share()).help("Copy a link"),
          ),
        );
      return NavigationStack({ history: false }, screen)
        .sheet({ isPresented: $(this).showsLibrary, onDismiss: () => workspace.editor.focus() }, () =>
          Library({
            choose: (snippet) => {
              workspace.editor.insert(snippet);
              this.showsLibrary = false;
            },
          }),
        )
        .alert(
          this.link.isCopied ? "Link Copied" : "Copy This Link",
          { isPresented: $(this).showsLink, message: Text("The link holds the code itself. Nothing is uploaded.") },
          TextField("Link", { text: Binding.constant(this.link.address) }),
          Button("OK", () => {}),
        )
        .task(() => workspace.run());
    }

    private get code(): View {
      const { workspace } = this;
      const { paths, problems, editor } = workspace;
      const chosen = Binding({ get: () => workspace.path, set: (path: string) => workspace.open(path) });
      return VStack(
        { spacing: 0 },
        FileTabs({ paths, chosen }),
        Divider(),
        ElementRepresentable({ make: () => editor.element }),
        problems.length > 0 && [
          Divider(),
          ProblemList({
            problems,
            reveal: (place) => {
              workspace.reveal(place);
              editor.focus();
            },
          }),
        ],
      ).background("secondarySystemBackground");
    }

    private get result(): View {
      const { status, runner } = this.workspace;
      return ElementRepresentable({ make: () => runner.element })
        .overlay(status === "loading" && ProgressView("Loading the compiler"))
        .overlay(
          { alignment: "topTrailing" },
          status === "building" && ProgressView().accessibilityLabel("Building").padding(12),
        );
    }

    private async share(): Promise<void> {
      const address = await this.workspace.saveToAddress();
      // There is no clipboard on a page that is not secure, and the user may refuse it.
      const isCopied = await navigator.clipboard?.writeText(address).then(
        () => true,
        () => false,
      );
      this.link = { address, isCopied };
      this.showsLink = true;
    }
  },
);
