import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Color, Component, EnvironmentObject, HStack, ObservableObject, ObservedObject, Published } from "martlet";
import { StateObject, view } from "martlet";
import { OffscreenHost } from "martlet/core";

class Model extends ObservableObject {
  @Published names = [];
  @Published accessor count = 0;
  width = 10;
}

describe("objectWillChange", () => {
  it("emits for each change to a published field, deep ones included, and for send()", () => {
    const model = new Model();
    let emissions = 0;
    const subscription = model.objectWillChange.subscribe(() => emissions++);
    model.count = 1;
    model.width = 20;
    model.objectWillChange.send();
    assert.equal(emissions, 2);
    model.names.push("Ann");
    assert.equal(emissions, 3);
    subscription.unsubscribe();
    model.count = 2;
    assert.equal(emissions, 3);
  });

  it("updates the views that hold the model, however they do", () => {
    const model = new Model();
    class Bar extends Component {
      get body() {
        return Color.red.frame({ width: this.model.width });
      }
    }
    const Owner = view(
      class extends Bar {
        @StateObject accessor model = model;
      },
    );
    const Observer = view(
      class extends Bar {
        @ObservedObject accessor model;
      },
    );
    const Reader = view(
      class extends Bar {
        @EnvironmentObject(Model) accessor model;
      },
    );
    const row = HStack({ spacing: 0 }, Owner(), Observer({ model }), Reader().environmentObject(model));
    const host = new OffscreenHost(row, {});
    model.width = 20;
    host.flush();
    assert.equal(host.window.size.width, 30);
    model.objectWillChange.send();
    host.flush();
    assert.equal(host.window.size.width, 60);
  });
});
