import { Button, Component, ContentUnavailableView, ProgressView, State, Text, view, ZStack } from "martlet";
import type { View } from "martlet";

const Loader = view(
  class extends Component<{ load: () => Promise<() => View> }> {
    @State accessor content: (() => View) | undefined = undefined;
    @State accessor failure: string | undefined = undefined;

    get body(): View {
      return ZStack(this.content?.() ?? (this.failure === undefined ? ProgressView() : failed(this.failure)))
        .frame({ maxWidth: Infinity, maxHeight: Infinity })
        .task(async () => {
          try {
            this.content ??= await this.props.load();
          } catch (error) {
            this.failure = String(error);
          }
        });
    }
  },
);

function failed(reason: string): View {
  return ContentUnavailableView("Could Not Load", {
    systemImage: "wifi.slash",
    description: Text(reason),
    // Browsers remember a failed import until the page is loaded again.
    actions: Button("Reload", () => location.reload()).buttonStyle("bordered"),
  });
}

/** Shows a spinner until a value has arrived, then its view, or else why it did not arrive. */
export function Loading<Value>(load: () => Promise<Value>, content: (value: Value) => View): View {
  return Loader({ load: () => load().then((value) => () => content(value)) });
}
