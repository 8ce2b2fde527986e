import { $, Component, Environment, Spacer, State, view, type Binding } from "martlet";
import {
  FetchDescriptor,
  Model,
  ModelConfiguration,
  ModelContainer,
  PersistentModel,
  Query,
  Relationship,
  SortDescriptor,
  type ModelContext,
} from "martlet/data";

@Model("Trip")
class Trip extends PersistentModel {
  start = new Date();
  @Relationship({ deleteRule: "cascade", inverse: "trip" }) stops: Stop[] = [];
  constructor(public name: string) {
    super();
  }
}

@Model("Stop")
class Stop extends PersistentModel {
  trip?: Trip;
  override id = crypto.randomUUID();
}

class Trips extends Component<{ search: string }> {
  @Environment("modelContext") accessor context!: ModelContext;
  @State accessor isReversed = false;
  @Query(Trip) accessor all!: Trip[];
  @Query(Trip, { filter: (trip) => trip.stops.length > 0, sort: "start", order: "reverse" }) accessor some!: Trip[];
  @Query(Trip, { sort: [SortDescriptor("name", { order: "reverse" }), (trip) => trip.stops.length] })
  accessor sorted!: readonly Trip[];
  @Query(FetchDescriptor(Trip, { predicate: (trip) => trip.name !== "", fetchLimit: 3 })) accessor few!: Trip[];
  @Query({ for: Trip, filter: (trip) => trip.name !== "" }) accessor labelled!: Trip[];
  @Query({ filter: (trip: Trip) => trip.name !== "", sort: "name" }) accessor only!: Trip[];
  @Query({ sort: "name" }) accessor unnamed!: Trip[];
  @Query(Trip, (self: Trips) => ({
    filter: (trip) => trip.name.includes(self.props.search),
    sort: "name",
    order: self.isReversed ? "reverse" : "forward",
  }))
  accessor found!: Trip[];

  // @ts-expect-error another model's list
  @Query(Stop) accessor wrong!: Trip[];
  // @ts-expect-error no such field
  @Query(Trip, { sort: "nmae" }) accessor misspelt!: Trip[];
  // @ts-expect-error a list cannot be sorted by
  @Query(Trip, { sort: SortDescriptor("stops") }) accessor unsortable!: Trip[];

  get body() {
    const name: Binding<string> = $(this.all[0]).name;
    const id: string = this.all[0].id;
    const stops: Stop[] = this.context.fetch(Stop, { filter: (stop) => !stop.trip });
    this.context.delete({ model: Trip, where: (trip) => trip.name === "" });
    return Spacer();
  }
}

const configurations = ModelConfiguration("trips", { isStoredInMemoryOnly: true });
view(Trips)({ search: "" }).modelContainer(ModelContainer({ for: [Trip, Stop], configurations }));
Spacer().modelContainer({ for: Trip, inMemory: true }, ({ container }) => container?.mainContext.insert(new Trip("")));

// @ts-expect-error a model needs a name
@Model
class Nameless {}
// @ts-expect-error no such rule
Relationship({ deleteRule: "destroy" });
