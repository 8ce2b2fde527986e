import {
  Binding,
  NavigationLink,
  NavigationPath,
  NavigationSplitView,
  NavigationStack,
  Tab,
  TabView,
  Text,
  ToolbarItem,
} from "martlet";

class Fruit {
  name = "Fig";
}
const text = Text("x");
const names = Binding.constant<string[]>([]);
const isNut = (value: unknown): value is { nut: string } => typeof value === "object";

NavigationStack({ path: Binding.constant(NavigationPath()) }, text);
NavigationStack(
  { path: names, route: { format: (path) => `#/${path[0].toUpperCase()}`, parse: ({ hash }) => [hash] } },
  text,
);
text.navigationDestination({ for: String }, (name) => Text(name.toUpperCase()));
text.navigationDestination({ for: Number }, (count) => Text(count.toFixed()));
text.navigationDestination({ for: Fruit }, (fruit) => Text(fruit.name));
text.navigationDestination({ for: isNut }, ({ nut }) => Text(nut));
text.navigationDestination({ for: Object }, (record: { id: string }) => Text(record.id));
text.navigationDestination({ item: Binding.constant<Fruit | undefined>(undefined) }, (fruit) => Text(fruit.name));
NavigationLink("Info", () => text);
TabView({ selection: Binding.constant(0) }, Tab("A", { systemImage: "star", value: 0 }, text).badge(1));

// @ts-expect-error A path is a binding.
NavigationStack({ path: ["a"] }, text);
// @ts-expect-error The destination takes what it is for.
text.navigationDestination({ for: String }, (count: number) => Text(count.toFixed()));
// @ts-expect-error A link leads somewhere.
NavigationLink("Info");
// @ts-expect-error There is no such placement.
ToolbarItem({ placement: "top" }, text);
// @ts-expect-error A split view has a detail.
NavigationSplitView({ content: text }, text);
// @ts-expect-error The search text is a binding.
text.searchable({ text: "" });
