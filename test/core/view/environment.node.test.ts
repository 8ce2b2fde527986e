import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  Component,
  Environment,
  EnvironmentKey,
  EnvironmentObject,
  ForEach,
  Observable,
  ObservableObject,
  PreferenceKey,
  Published,
  view,
  VStack,
} from "martlet";
import { block, openTree } from "../../support/tree.js";

const Theme = EnvironmentKey({ defaultValue: "plain" });

describe("the environment", () => {
  it("runs only the bodies that read a changed value, rows included", () => {
    const runs = [];
    const Reader = view(
      class extends Component {
        @Environment(Theme) accessor theme;
        @Environment("colorScheme") accessor scheme;
        get body() {
          runs.push(this.props.name);
          return VStack(
            block(this.props.name + this.scheme),
            ForEach([1], () => block(this.props.name + this.theme)),
          );
        }
      },
    );
    const Between = view(() => (runs.push("between"), Reader({ name: "in-" })));
    const tree = openTree({ theme: "a", scheme: "light" }, (s) =>
      VStack(Between().environment(Theme, s.theme).environment("colorScheme", s.scheme), Reader({ name: "out-" })),
    );
    runs.length = 0;
    tree.change((s) => (s.theme = "b"));
    assert.deepEqual(runs, []);
    tree.change((s) => (s.scheme = "dark"));
    assert.deepEqual(runs, ["in-"]);
    assert.deepEqual(tree.ids, ["in-dark", "in-b", "out-light", "out-plain"]);
  });

  it("finds models by class, subclasses too, and transforms values", () => {
    @Observable
    class Base {
      name = "base";
    }
    class Derived extends Base {}
    class Settings extends ObservableObject {
      @Published accessor name = "settings";
    }
    class Absent {}
    const Reader = view(
      class extends Component {
        @Environment(Base) accessor model;
        @EnvironmentObject(Settings) accessor settings;
        @Environment(Absent, { optional: true }) accessor absent;
        @Environment(Theme) accessor theme;
        get body() {
          return block([this.model.name, this.settings.name, this.absent, this.theme].join());
        }
      },
    );
    const model = new Derived();
    const settings = new Settings();
    const tree = openTree({}, () =>
      Reader()
        .transformEnvironment(Theme, (theme) => `${theme}!`)
        .environment(model)
        .environmentObject(settings),
    );
    tree.change(() => (settings.name = "changed"));
    assert.deepEqual(tree.ids, ["base,changed,,plain!"]);
  });

  it("names a missing model and the remedy, and recovers once there is one", () => {
    class Library {}
    const Shelf = view(
      class extends Component {
        @Environment(Library) accessor library;
        get body() {
          return block(this.library.constructor.name);
        }
      },
      "Shelf",
    );
    const tree = openTree({ model: {} }, (s) => VStack(Shelf().environment(s.model), block("rest")));
    assert.deepEqual(tree.ids, ["rest"]);
    assert.deepEqual(
      tree.errors.map(({ code, path }) => [code, path]),
      [["missing-environment-object", "Root > VStack > Shelf"]],
    );
    assert.match(tree.errors[0].message, /\.environment\(new Library\(\)\)/);
    tree.change((s) => (s.model = new Library()));
    assert.deepEqual(tree.ids, ["Library", "rest"]);
  });
});

describe("preferences", () => {
  const Names = PreferenceKey({ defaultValue: [], reduce: (value, nextValue) => [...value, ...nextValue()] });

  it("combine in the order of their views, and follow insertion, moves and removal", () => {
    const seen = [];
    const tree = openTree({ ids: ["a"], other: 0 }, (s) =>
      VStack(ForEach(s.ids, (id) => block(id, s.other).preference({ key: Names, value: [id] }))).onPreferenceChange(
        Names,
        (names) => seen.push(names.join("")),
      ),
    );
    tree.change((s) => s.ids.push("b"));
    tree.change((s) => s.other++);
    tree.change((s) => s.ids.reverse());
    tree.change((s) => (s.ids.length = 0));
    assert.deepEqual(seen, ["a", "ab", "ba", ""]);
  });

  it("are replaced by an outer value, or transformed", () => {
    let seen;
    const inner = block("a").preference({ key: Names, value: ["inner"] });
    openTree({}, () =>
      VStack(
        inner.preference({ key: Names, value: ["outer"] }),
        inner.transformPreference(Names, (names) => [...names, "more"]),
      ).onPreferenceChange(Names, (names) => (seen = names)),
    );
    assert.deepEqual(seen, ["outer", "inner", "more"]);
  });
});
