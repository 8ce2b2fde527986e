import { expect } from "chai";
import { Component, Environment, ForEach, observable, Spacer, view, VStack, withAnimation, Animation } from "martlet";
import { Model, ModelContainer, Query } from "martlet/data";
import { clock, settled } from "martlet/testing";
import { show, takeErrorCodes, takeErrors, unmount } from "../support/stage.js";
import { until } from "../support/until.js";
import { add, inMemory, models, names, Trip } from "./support/models.js";

let runs;
beforeEach(() => void (runs = []));

const Row = view(({ trip }) => {
  runs.push(trip.name);
  return Spacer().accessibilityIdentifier(trip.name);
});

const Booked = view(
  class extends Component {
    @Query(Trip, { filter: (trip) => trip.nights > 0, sort: "nights" }) accessor trips;
    get body() {
      runs.push("list");
      return VStack(ForEach(this.trips, (trip) => Row({ trip })));
    }
  },
);

const shown = () => Array.from(document.querySelectorAll("[data-testid]"), (element) => element.dataset.testid);

async function runsAfter(change) {
  runs = [];
  change();
  await settled();
  return runs;
}

describe("@Query", () => {
  it("updates the views that show an edited record, and no others", async () => {
    const context = inMemory();
    const [rome, oslo, lima] = ["Rome", "Oslo", "Lima"].map((name, index) =>
      add(context, name, { nights: index * 10 }),
    );
    show(Booked().modelContainer(context.container));
    expect(shown()).to.deep.equal(["Oslo", "Lima"]);
    expect(await runsAfter(() => (oslo.name = "Bergen"))).to.deep.equal(["Bergen"]);
    expect(await runsAfter(() => (rome.name = "Not shown"))).to.deep.equal([]);
    expect(await runsAfter(() => (lima.nights = 15))).to.deep.equal([]);
    expect(await runsAfter(() => (lima.nights = 5))).to.deep.equal(["list"]);
    expect(await runsAfter(() => add(context, "Riga", { nights: 7 }))).to.deep.equal(["list", "Riga"]);
    expect(await runsAfter(() => context.delete(oslo))).to.deep.equal(["list"]);
    expect(shown()).to.deep.equal(["Lima", "Riga"]);
  });

  it("follows options that depend on the view's inputs, and is current within an action", async () => {
    const context = inMemory();
    const state = observable({ search: "o", order: "forward" });
    let instance;
    const Found = view(
      class extends Component {
        @Query(Trip, ({ props }) => ({
          filter: (trip) => trip.name.includes(props.search),
          sort: "name",
          order: state.order,
        }))
        accessor trips;
        get body() {
          instance = this;
          return VStack(ForEach(this.trips, (trip) => Row({ trip })));
        }
      },
    );
    for (const name of ["Rome", "Oslo", "Lima"]) add(context, name);
    show(view(() => Found({ search: state.search }))().modelContext(context));
    expect(shown()).to.deep.equal(["Oslo", "Rome"]);
    await runsAfter(() => (state.search = "m"));
    expect(shown()).to.deep.equal(["Lima", "Rome"]);
    await runsAfter(() => (state.order = "reverse"));
    add(context, "Amman");
    expect(names(instance.trips)).to.deep.equal(["Rome", "Lima", "Amman"]);
    await settled();
    expect([shown(), takeErrors()]).to.deep.equal([["Rome", "Lima", "Amman"], []]);
  });

  for (const isOwn of [false, true]) {
    it(`moves its rows under ${isOwn ? "its own animation" : "withAnimation"}`, async () => {
      const animation = Animation.linear({ duration: 1 });
      const Sorted = view(
        class extends Component {
          @Query(Trip, { sort: "nights", animation: isOwn ? animation : undefined }) accessor trips;
          get body() {
            const row = (trip) => Spacer().frame({ width: 10, height: 100 }).accessibilityIdentifier(trip.name);
            return VStack({ spacing: 0 }, ForEach(this.trips, row));
          }
        },
      );
      const context = inMemory();
      const [rome] = [add(context, "Rome"), add(context, "Oslo")];
      show(Sorted().modelContext(context));
      const top = () => document.querySelector("[data-testid=Rome]").getBoundingClientRect().top;
      const start = top();
      clock.pause();
      await runsAfter(() => (isOwn ? (rome.nights = 9) : withAnimation(animation, () => (rome.nights = 9))));
      clock.advance(500);
      await settled();
      const moved = top() - start;
      clock.resume();
      expect(moved).to.be.closeTo(50, 1);
    });
  }

  it("stops when its view goes", async () => {
    const context = inMemory();
    let filtered = 0;
    const Counting = view(
      class extends Component {
        @Query(Trip, { filter: () => ++filtered > 0 }) accessor trips;
        get body() {
          return this.trips.length > 0 && Spacer();
        }
      },
    );
    show(Counting().modelContext(context));
    await runsAfter(() => add(context, "Rome"));
    unmount();
    await runsAfter(() => add(context, "Oslo"));
    expect(filtered).to.equal(1);
  });

  it("needs no class where the container has one model, and says so where it has more", () => {
    @Model("Tag")
    class Tag {
      name = "Red";
    }
    const Tags = view(
      class extends Component {
        @Query({ sort: "name" }) accessor tags;
        get body() {
          return ForEach(this.tags, (trip) => Row({ trip }));
        }
      },
    );
    const seed = ({ container }) => container.mainContext.insert(new Tag());
    show(VStack(Tags().modelContainer({ for: Tag, inMemory: true }, seed), Tags().modelContext(inMemory())));
    expect(shown()).to.deep.equal(["Red"]);
    expect(takeErrors()[0].message).to.include("Write @Query(YourModel");
  });

  it("says when there is no container", () => {
    show(Booked());
    expect(takeErrorCodes()).to.deep.equal(["missing-model-container"]);
  });
});

describe(".modelContainer", () => {
  it("builds its content once the store is open, and saves and closes it when the view goes", async () => {
    const name = crypto.randomUUID();
    const counts = [];
    let container;
    const Seeding = view(
      class extends Component {
        @Environment("modelContext") accessor context;
        get body() {
          return Booked()
            .onAppear(() => counts.push(this.context.fetchCount(Trip)))
            .onDisappear(() => add(this.context, "Last"));
        }
      },
    );
    for (const expected of [[], ["Last"]]) {
      show(Seeding().modelContainer({ for: models, name, isUndoEnabled: true }, (result) => ({ container } = result)));
      await settled();
      expect([shown(), container.mainContext.undoManager.canUndo]).to.deep.equal([expected, false]);
      unmount();
      await until(() => container.state === "closed");
    }
    expect([counts, takeErrors()]).to.deep.equal([[0, 1], []]);
    await ModelContainer({ for: models, name }).evict();
  });

  it("reports a store that cannot be opened, and shows nothing in its place", async () => {
    const name = crypto.randomUUID();
    await new Promise((resolve) => (indexedDB.open(`martlet-data:${name}`, 2).onsuccess = resolve));
    let failure;
    show(Booked().modelContainer({ for: models, name }, ({ error }) => (failure = error)));
    await settled();
    expect([failure.code, takeErrors(), runs]).to.deep.equal(["newer-store", [failure], []]);
  });
});
