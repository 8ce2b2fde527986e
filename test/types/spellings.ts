import { $, Alert, Binding, Color, ContentUnavailableView, NavigationStack, observable, publisher } from "martlet";
import { Text, view, VStack, type CGPoint, type CGRect, type CGSize } from "martlet";
import { LabelStyle, Layout, LazyHStack, Path, ScrollPosition, ScrollView, Shape } from "martlet";
import { ActionSheet, Component, Environment, Locale, type View } from "martlet";
import type { DragGesture, Edge, Font, LayoutContext, ShapeRect } from "martlet";
import { interval, map, Subject } from "rxjs";

const model = observable({ count: 0, isShown: false, item: undefined as { name: string } | undefined });
const text = Text("A");

// The action's parameter has the type of the stream's values.
text.onReceive(new Subject<string>(), (name) => name.toUpperCase());
text.onReceive(interval(1000), (tick) => tick.toFixed());
text.onReceive(publisher($(model).count).pipe(map(String)), (digits) => digits.length);
// @ts-expect-error The stream is of numbers.
text.onReceive(interval(1000), (tick) => tick.toUpperCase());

// A constant takes its type from where it is used.
const Mode = view(({ mode }: { mode: Binding<"a" | "b"> }) => Text(mode.wrappedValue));
Mode({ mode: Binding.constant("a") });
// @ts-expect-error There is no such case.
Mode({ mode: Binding.constant("c") });
type Item = { name: string; note?: string };
export const none: Binding<Item | undefined> = Binding.constant(undefined);
export const some: Binding<number | undefined> = Binding.constant(1);
export const item: Binding<Item> = Binding.constant({ name: "a" });
export const empty: Binding<Item[]> = Binding.constant([]);
export const emptySet: Binding<Set<number>> = Binding.constant(new Set());
const free = Binding.constant("a");
export const named: Binding<string> = free;
const stated = Binding.constant<Item | null>(null);
export const optional: Binding<Item | null> = stated;
text.environment("editMode", Binding.constant("active"));
// @ts-expect-error There is no such mode.
text.environment("editMode", Binding.constant("busy"));

text.navigationDestination({ for: String, destination: (name) => Text(name) });
text.navigationDestination({ item: $(model).item, destination: (item) => Text(item.name) });
text.navigationDestination({ isPresented: $(model).isShown, destination: () => text });
text.alert({ isPresented: $(model).isShown, content: () => Alert({ title: text }) });
text.alert({ item: $(model).item, content: (item) => Alert({ title: Text(item.name) }) });
text.onGeometryChange({ for: Number, of: (proxy) => proxy.size.width }, (width) => width.toFixed());
text.strikethrough(true, { color: null }).offset("zero");
NavigationStack({ root: text.toolbar({ content: () => text }) });
VStack(Color("sRGB", { red: 1, green: 0, blue: 0 }), ContentUnavailableView.search);

export const rect = (origin: CGPoint, size: CGSize): CGRect => ({ ...origin, ...size });

// Closures under their labels.
ScrollView("horizontal", { content: () => LazyHStack({ content: text }) });
text.onHover({ perform: (isHovering) => !isHovering }).onOpenURL({ perform: (url) => url.pathname });
text.swipeActions({ edge: "leading", content: () => text }).presentationBackground({ content: () => text });
text.actionSheet({ item: $(model).item, content: (item) => ActionSheet({ title: Text(item.name) }) });
text.confirmationDialog("A", { isPresented: $(model).isShown, actions: () => text });
text.transformEnvironment("isEnabled", { transform: (isEnabled) => !isEnabled });
// @ts-expect-error A string is no view.
VStack({ content: () => "A" });

// Protocols as base classes, and nested types.
class Bar extends Shape {
  constructor(public animatableData: number) {
    super();
  }
  override path({ in: frame }: { in: CGRect }): Path {
    return Path({ ...frame, width: frame.width * this.animatableData });
  }
}
class Dot extends Shape {
  override path(frame: ShapeRect): Path {
    return Path({ ellipseIn: frame.insetBy({ dx: frame.midX, dy: 0 }) });
  }
}
class Pile extends Layout {
  sizeThatFits({ proposal }: LayoutContext<undefined>): CGSize {
    return proposal.replacingUnspecifiedDimensions();
  }
  placeSubviews({ in: bounds, subviews }: { in: CGRect; subviews: Layout.Subviews }): void {
    for (const subview of subviews) subview.place({ at: bounds });
  }
}
class Plain extends LabelStyle {
  makeBody({ title }: LabelStyle.Configuration) {
    return title;
  }
}
new Pile()(new Bar(0.5).fill("red"), text.clipShape(new Dot())).labelStyle(new Plain());
// @ts-expect-error A layout must place its views.
export class Idle extends Layout {}

export function follow(offset: CGSize, { translation }: DragGesture.Value, weight: Font.Weight, edges: Edge.Set) {
  offset.width += translation.width;
  return text.fontWeight(weight).padding(edges);
}

const scrolled = observable({ position: ScrollPosition({ idType: Number }) });
text.scrollPosition($(scrolled).position, { anchor: "top" });
scrolled.position.scrollTo({ id: 3, anchor: "center" });
// @ts-expect-error There is no such edge.
ScrollPosition({ edge: "middle" });

// A class with a static defaultValue is a key, and not a model.
class AccentKey {
  static defaultValue = "red";
}
export class Accented extends Component {
  @Environment(AccentKey) accessor accent!: string;
  get body(): View {
    return text.environment(AccentKey, this.accent).environment("locale", Locale({ identifier: "fr_CA" }));
  }
}
