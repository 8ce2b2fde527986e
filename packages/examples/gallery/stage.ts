import { Component, ElementRepresentable, mount, view, type View } from "martlet";

/**
 * Runs a view in a window of its own, inside this document. Being mounted apart, it has its own size classes, bars and
 * environment, and leaves the history and the title to the gallery, which claimed them first.
 */
export const Stage = view(
  class extends Component<{ content: () => View }> {
    private readonly element = document.createElement("div");

    get body(): View {
      return ElementRepresentable({ make: () => this.element })
        .clipped()
        .accessibilityIdentifier("stage")
        .task((signal) => {
          const app = mount(this.props.content(), this.element);
          signal.addEventListener("abort", () => app.unmount());
        });
    }
  },
);
