import { ContentUnavailableView, Link, mount, Text, type View } from "martlet";
import { exampleCalled, loadSources } from "../examples.js";
import type { SourceFile } from "../source-file.js";
import { Playground } from "./playground.js";
import { decodeFiles } from "./share.js";

const STARTER = `import { Button, Component, State, Text, VStack, view, type View } from "martlet";

const Counter = view(
  class extends Component {
    @State accessor count = 0;

    get body(): View {
      return VStack(
        { spacing: 16 },
        Text(\`Count: \${this.count}\`).font("largeTitle"),
        Button("Add One", () => this.count++).buttonStyle("borderedProminent"),
      );
    }
  },
);

export default Counter;
`;

async function filesFor(slug: string): Promise<SourceFile[]> {
  if (location.hash) return decodeFiles(location.hash);
  if (!slug) return [{ path: "index.ts", text: STARTER }];
  const example = exampleCalled(slug);
  if (!example) throw new Error(`There is no example called “${slug}”.`);
  return loadSources(example);
}

function refusal(error: unknown): View {
  return ContentUnavailableView("Could Not Open", {
    systemImage: "exclamationmark.triangle",
    description: Text(error instanceof Error ? error.message : String(error)),
    actions: Link("New Playground", { destination: "?playground" }).buttonStyle("bordered"),
  });
}

/** Fills the window with the playground, on the code in the address's fragment or else on the example `slug`. */
export async function showPlayground(slug: string): Promise<void> {
  document.title = "Martlet Playground";
  // Another link, pasted over this one, differs only in its fragment.
  addEventListener("hashchange", () => location.reload());
  const back = `${location.pathname}#/${exampleCalled(slug)?.slug ?? ""}`;
  mount(await filesFor(slug).then((files) => Playground({ files, back }), refusal), document.body);
}
