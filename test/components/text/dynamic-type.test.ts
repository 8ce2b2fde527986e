import { expect } from "chai";
import { Component, Font, ScaledMetric, Text, view, VStack } from "martlet";
import { shown } from "./support.js";

describe("Dynamic Type", () => {
  it("scales a metric along with its text style, within the sizes that a view allows", async () => {
    const Metrics = view(
      class extends Component {
        @ScaledMetric accessor inset = 17;
        @ScaledMetric({ relativeTo: "title" }) accessor badge = 28;
        get body() {
          return Text(`${Math.round(this.inset)} ${Math.round(this.badge)}`).font(Font.body);
        }
      },
    );
    const limited = VStack(
      Metrics(),
      Metrics().dynamicTypeSize(["small", "xLarge"]),
      Metrics().dynamicTypeSize("large"),
    );
    expect(await shown(limited.dynamicTypeSize("accessibility3"))).to.eql(["40 48", "19 30", "17 28"]);
  });
});
