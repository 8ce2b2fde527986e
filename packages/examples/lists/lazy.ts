import { $, Capsule, Color, Component, ForEach, GridItem, LazyHStack, LazyVGrid, LazyVStack, List } from "martlet";
import { Picker, range, ScaledMetric, ScrollView, State, Text, view, VStack, type View } from "martlet";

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
        () =>
          Text(`${this.built.size} of 20,000 built`)
            .font("footnote")
            .dynamicTypeSize([undefined, "xxxLarge"])
            .padding(12)
            .frame({ maxWidth: Infinity })
            .background("bar"),
      );
    }
  },
);

export const LazyGrids = view(
  class extends Component {
    @State accessor layout: "Adaptive" | "Flexible" = "Adaptive";
    @ScaledMetric accessor digitsWidth = 32;

    get body(): View {
      const columns = {
        Adaptive: [GridItem.adaptive({ minimum: this.digitsWidth + 38 })],
        Flexible: [GridItem.flexible(), GridItem.flexible(), GridItem.flexible()],
      };
      const capsule = (number: number) =>
        Text(`${number}`)
          .foregroundStyle("black")
          .padding(8)
          .frame({ maxWidth: Infinity, minHeight: 44 })
          .background(Capsule().fill(colorOf(number)));
      return ScrollView(
        Picker(
          "Columns",
          { selection: $(this).layout },
          ForEach(Object.keys(columns), (name) => Text(name)),
        ).pickerStyle("segmented"),
        LazyVGrid({ columns: columns[this.layout] }, ForEach(range(1, 1000), capsule)),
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
