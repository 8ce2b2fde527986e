import { Attribute, Model, ModelContainer, PersistentModel, Relationship, Transient } from "martlet/data";

@Model("Trip")
export class Trip extends PersistentModel {
  nights = 1;
  isBooked = false;
  start: Date | undefined;
  tags: string[] = [];
  hotel = { name: "", rooms: [] as number[] };
  photo: Uint8Array | undefined;
  @Relationship({ deleteRule: "cascade", inverse: "trip" }) stops: Stop[] = [];
  guide: Person | undefined;
  @Transient isSelected = false;

  constructor(public name = "") {
    super();
  }
}

@Model("Stop")
export class Stop extends PersistentModel {
  trip: Trip | undefined;

  constructor(public place = "") {
    super();
  }
}

@Model("Person")
export class Person extends PersistentModel {
  @Attribute("unique") email: string;
  name: string;

  constructor({ email, name = "" }: { email: string; name?: string }) {
    super();
    this.email = email;
    this.name = name;
  }
}

export const models = [Trip, Stop, Person];

export function inMemory(options = {}) {
  return ModelContainer({ for: models, isStoredInMemoryOnly: true, ...options }).mainContext;
}

export function add(context, name: string, fields = {}) {
  const trip = Object.assign(new Trip(name), fields);
  context.insert(trip);
  return trip;
}

export const names = (trips) => trips.map((trip) => trip.name);
