import {
  $,
  Capsule,
  Color,
  Component,
  ForEach,
  GridItem,
  LazyHStack,
  LazyVGrid,
  LazyVStack,
  List,
  Picker,
  range,
  ScrollView,
  State,
  Text,
  view,
  VStack,
  type View,
} from "martlet";

const colorOf = (number: number) => Color({ hue: (number % 36) / 36, saturation: 0.45, brightness: 0.95 });

export const LazyStacks = view(
  class extends Component {
    @State accessor built = new Set<string>();

    private tile(title: string, number: number): View {
      return Text(title)
        .foregroundStyle("black")
        .padding()
        .frame({ maxWidth: Infinity })
        .background(colorOf(number), { in: "capsule" })
        .onAppear(() => this.built.add(title));
    }

    get body(): View {
      const columns = LazyHStack(ForEach(range(1, 10_001), (number) => this.tile(`Column ${number}`, number)));
      const rows = LazyVStack(ForEach(range(1, 10_001), (number) => this.tile(`Row ${number}`, number)));
      return ScrollView(ScrollView("horizontal", columns.padding()), rows.padding("horizontal")).safeAreaInset(
        { edge: "bottom" },
        () => Text(`${this.built.size} of 20,000 built`).padding(12).frame({ maxWidth: Infinity }).background("bar"),
      );
    }
  },
);

const LAYOUTS = {
  Adaptive: [GridItem.adaptive({ minimum: 70 })],
  Flexible: [GridItem.flexible(), GridItem.flexible(), GridItem.flexible()],
};

export const LazyGrids = view(
  class extends Component {
    @State accessor layout: keyof typeof LAYOUTS = "Adaptive";

    get body(): View {
      const capsule = (number: number) =>
        Capsule()
          .fill(colorOf(number))
          .frame({ height: 44 })
          .overlay(Text(`${number}`).foregroundStyle("black").dynamicTypeSize([undefined, "accessibility1"]));
      return ScrollView(
        Picker(
          "Columns",
          { selection: $(this).layout },
          ForEach(Object.keys(LAYOUTS), (name) => Text(name)),
        ).pickerStyle("segmented"),
        LazyVGrid({ columns: LAYOUTS[this.layout] }, ForEach(range(1, 1000), capsule)),
      ).contentMargins(16);
    }
  },
);

export const MillionRows = view(() =>
  List(range(1, 1_000_001), (number) =>
    VStack(
      { alignment: "leading" },
      Text(`Row ${number.toLocaleString("en")}`).font("headline"),
      ForEach(range(0, ((number * number) % 7) % 4), (line) => Text(`Detail ${line + 1}`).foregroundStyle("secondary")),
    ),
  ).listStyle("plain"),
);
