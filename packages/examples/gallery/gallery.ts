import { Binding, Component, NavigationSplitView, State, view, type NavigationRoute, type View } from "martlet";
import { ExampleScreen } from "./example-screen.js";
import { exampleCalled } from "./examples.js";
import { Sidebar } from "./sidebar.js";
import { Welcome } from "./welcome.js";

const addressOf = (slug = ""): string => `#/${slug}`;

const route: NavigationRoute<string | undefined> = {
  format: addressOf,
  parse: (url) => exampleCalled(url.hash.slice(2))?.slug,
};

/** Every app and demo. The one that `#/<slug>` names runs beside the list. */
export const Gallery = view(
  class extends Component {
    @State accessor slug: string | undefined = undefined;

    private readonly selection = Binding({
      get: () => this.slug,
      set: (slug: string | undefined) => {
        // A split view replaces the history entry of one selection with the next. Here each is a page to go back to.
        if (slug && this.slug && location.hash !== addressOf(slug)) location.hash = addressOf(slug);
        this.slug = slug;
      },
    });

    get body(): View {
      const { selection } = this;
      const example = exampleCalled(this.slug);
      const detail = example ? ExampleScreen({ example }).id(example.slug) : Welcome({ selection });
      return NavigationSplitView({ detail, route }, Sidebar({ selection }));
    }
  },
);
