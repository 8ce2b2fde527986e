import { $, Component, Divider, ElementRepresentable, State, view, VStack, type View } from "martlet";
import { fileName, type SourceFile } from "./source-file.js";
import { FileTabs } from "./file-tabs.js";
import { highlightedLines } from "./highlight.js";

function listing({ path, text }: SourceFile): HTMLElement {
  const element = document.createElement("pre");
  Object.assign(element, { className: "listing", dir: "ltr", tabIndex: 0, role: "region" });
  element.ariaLabel = `Source of ${fileName(path)}`;
  element.append(...highlightedLines(text));
  return element;
}

/** An example's files, highlighted. */
export const SourcePane = view(
  class extends Component<{ files: readonly SourceFile[] }> {
    @State accessor path = this.props.files[0].path;

    get body(): View {
      const { files } = this.props;
      const file = files.find(({ path }) => path === this.path) ?? files[0];
      return VStack(
        { spacing: 0 },
        FileTabs({ paths: files.map(({ path }) => path), chosen: $(this).path }),
        Divider(),
        ElementRepresentable({ make: () => listing(file) }).id(file.path),
      );
    }
  },
);
