import { expect } from "chai";
import { Component, Environment, State, Text, view } from "martlet";
import { settled } from "martlet/testing";
import { show } from "../../support/stage.js";
import { stub } from "../../support/stubs.js";

describe("_printChanges", () => {
  it("names what made each run of a body happen", async () => {
    const instances = {};
    const Child = view(
      class extends Component {
        @State accessor count = 0;
        @State accessor unread = 0;
        @Environment("locale") accessor locale;
        get body() {
          instances.child = this;
          this._printChanges();
          return Text(`${this.props.title} ${this.count} ${this.locale}`);
        }
      },
      "Child",
    );
    const Parent = view(
      class extends Component {
        @State accessor title = "a";
        @State accessor locale = "en";
        get body() {
          instances.parent = this;
          return Child({ title: this.title }).environment("locale", this.locale);
        }
      },
    );

    const lines = [];
    stub(console, "log", (line) => lines.push(line));
    show(Parent());
    for (const [owner, values] of [
      ["child", { count: 1, unread: 1 }],
      ["parent", { title: "b" }],
      ["parent", { locale: "de" }],
    ]) {
      Object.assign(instances[owner], values);
      await settled();
    }

    expect(lines).to.deep.equal([
      "Child: @self, @identity changed.",
      "Child: count changed.",
      "Child: @self changed.",
      "Child: @environment changed.",
    ]);
  });
});
