import { expect } from "chai";
import { AppStorage, Button, Component, observable, UserDefaults, view } from "martlet";
import { settled } from "martlet/testing";
import { showInBox } from "../../support/stage.js";

const Counter = view(
  class extends Component {
    @AppStorage("count") accessor count = 0;
    @AppStorage("total", { store: "standard" }) accessor total = 0;

    get body() {
      return Button(`${this.count}/${this.total}`, () => [this.count++, this.total++]);
    }
  },
);

describe("a store of @AppStorage", () => {
  afterEach(() => localStorage.clear());

  it("keeps each suite's values apart, except in a field that names its own store", async () => {
    const state = observable({ suiteName: "ann" });
    const { one } = await showInBox(() => Counter().defaultAppStorage(UserDefaults(state)));
    one("button").click();
    state.suiteName = "bob";
    await settled();
    expect(one("button").textContent).to.equal("0/1");
    state.suiteName = "ann";
    await settled();
    expect(one("button").textContent).to.equal("1/1");
    expect(Object.keys(localStorage)).to.have.members(["ann/count", "total"]);
  });

  it("refuses a name that could meet another suite's keys", () => {
    for (const suiteName of ["", "a/b", undefined]) expect(() => UserDefaults({ suiteName })).to.throw(/suite/);
  });
});
