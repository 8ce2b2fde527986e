import { $, Component, Environment, KeyPathComparator, range, sortedUsing, State, Table, TableColumn } from "martlet";
import { Text, view, VStack, type View } from "martlet";

const BIRDS = ["Swift", "Swallow", "House martin", "Kestrel", "Wren", "Oystercatcher", "Robin"];
const PLACES = ["Harbour", "Old quarry", "Reed beds", "Church tower", "Water meadow"];

const SIGHTINGS = range(1, 10_001).map((id) => ({
  id,
  bird: BIRDS[id % BIRDS.length],
  place: PLACES[id % PLACES.length],
  count: 1 + ((id * 37) % 120),
}));

type Sighting = (typeof SIGHTINGS)[number];

/** A view of its own, so that a new selection does not sort the rows again. */
const Selected = view(({ selection }: { selection: Set<number> }) =>
  Text(`${selection.size} selected`)
    .font("footnote")
    .padding(8)
    .frame({ maxWidth: Infinity })
    .background("secondarySystemBackground"),
);

export default view(
  class extends Component {
    @Environment("horizontalSizeClass") accessor sizeClass!: "compact" | "regular";
    @State accessor selection = new Set<number>();
    @State accessor sortOrder = [KeyPathComparator<Sighting>("id")];

    get body(): View {
      return VStack(
        { spacing: 0 },
        Table(
          sortedUsing(SIGHTINGS, this.sortOrder),
          { selection: $(this).selection, sortOrder: $(this).sortOrder },
          TableColumn("No.", { value: "id" }).width(80),
          TableColumn("Bird", { value: "bird" }).width({ min: 130 }),
          this.sizeClass === "regular" &&
            TableColumn("Place", { value: "place" }, ({ place }) => Text(place).foregroundStyle("secondary")),
          TableColumn("Count", { value: "count" }).width(96).alignment("numeric"),
        ),
        Selected({ selection: this.selection }),
      );
    }
  },
);
