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
