import { $, Button, Component, Environment, HStack, mount, NavigationLink, NavigationStack, observable } from "martlet";
import { List, NavigationSplitView, Tab, TabView, Text, view, VStack } from "martlet";

const model = observable({ path: [], isOn: false, hasStack: true, opened: [], chosen: undefined });

const screen = (name) => VStack(NavigationLink(`To ${name}x`, { value: `${name}x` })).navigationTitle(name);

const Stack = (name, options = {}) =>
  NavigationStack(
    options,
    VStack(
      NavigationLink(`To ${name}1`, { value: `${name}1` }),
      NavigationLink(`To ${name} about`, () => Text("About").navigationTitle("About")),
    )
      .navigationDestination({ for: String }, screen)
      .navigationTitle(name),
  );

const route = {
  format: (path) => `#/${path.map(encodeURIComponent).join("/")}`,
  parse: ({ hash }) => (/^#\/\w/.test(hash) ? hash.slice(2).split("/").map(decodeURIComponent) : undefined),
};

const Phase = view(
  class extends Component {
    @Environment("scenePhase") accessor phase;
    get body() {
      return Text(this.phase);
    }
  },
);

const cases = {
  plain: () => model.hasStack && Stack("A", { path: $(model).path }),
  routed: () => Stack("A", { path: $(model).path, route }).onOpenURL((url) => model.opened.push(url.hash)),
  foreign: () =>
    Stack("A", { route: { ...route, format: (path) => (path.length > 0 ? "javascript:alert(1)" : "#/") } }),
  optedOut: () => Stack("A", { history: false }),
  sideBySide: () => HStack(Stack("A"), Stack("B")),
  tabs: () => TabView(Tab("First", Stack("A")), Tab("Second", Stack("B"))),
  flag: () =>
    NavigationStack(
      Button("Show", () => (model.isOn = true))
        .navigationDestination({ isPresented: $(model).isOn }, Text("x").navigationTitle("Shown"))
        .navigationTitle("A"),
    ),
  split: () =>
    NavigationSplitView(
      {
        route: { format: (name = "") => `#/${name}`, parse: ({ hash }) => hash.slice(2) || undefined },
        detail: Text("x").navigationTitle(model.chosen ?? "None"),
      },
      List(["a", "b"], { selection: $(model).chosen }, (name) =>
        NavigationLink(`To ${name}`, { value: name }),
      ).navigationTitle("Side"),
    ),
  phase: Phase,
};

const app = mount(view(() => cases[new URLSearchParams(location.search).get("case")]())(), document.body);
Object.assign(globalThis, { model, app });
