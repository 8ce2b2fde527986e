import { Button, Component, Divider, GeometryReader, HStack, Link, State, VStack, view, ZStack } from "martlet";
import type { View } from "martlet";
import { loadSources, loadView, type Example } from "./examples.js";
import { Loading } from "./loading.js";
import { Stage } from "./stage.js";

/** Narrower than this, the source covers the example instead of standing beside it. */
const ROOM_FOR_BOTH = 800;

/** An example, running beside its source. */
export const ExampleScreen = view(
  class extends Component<{ example: Example }> {
    /** Until the user chooses, the source shows where there is room for it. */
    @State accessor wantsSource: boolean | undefined = undefined;

    get body(): View {
      const { example } = this.props;
      return VStack(
        { spacing: 0 },
        Divider(),
        GeometryReader(({ size }) => this.panes(size.width)),
      )
        .navigationTitle(example.title)
        .navigationBarTitleDisplayMode("inline");
    }

    private panes(width: number): View {
      const { example } = this.props;
      const isWide = width >= ROOM_FOR_BOTH;
      const showsSource = this.wantsSource ?? isWide;
      const isCovered = showsSource && !isWide;
      const stage = Loading(
        () => loadView(example),
        (content) => Stage({ content }),
      );
      const source = Loading(
        () => Promise.all([import("./source-pane.js"), loadSources(example)]),
        ([{ SourcePane }, files]) => SourcePane({ files }),
      ).background("secondarySystemBackground");
      return HStack(
        { spacing: 0 },
        ZStack(stage.opacity(isCovered ? 0 : 1), isCovered && source),
        showsSource && isWide && [Divider(), source.frame({ width: Math.round(width * 0.54) })],
      ).toolbar(
        Button(
          showsSource ? "Hide Source" : "Show Source",
          { systemImage: isCovered ? "play" : "chevron.left.forwardslash.chevron.right" },
          () => (this.wantsSource = !showsSource),
        ).help(showsSource ? "Hide the source" : "Show the source"),
        Link("Open in Playground", {
          destination: `?playground=${example.slug}`,
          systemImage: "square.and.pencil",
        }).help("Edit in the playground"),
        Link("Open Alone", { destination: `?app=${example.slug}`, systemImage: "arrow.up.right.square" }).help(
          "Open alone",
        ),
      );
    }
  },
);
