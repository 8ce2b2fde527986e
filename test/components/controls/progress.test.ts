import { expect } from "chai";
import { CircularProgressViewStyle, Gauge, ProgressView, ProgressViewStyle, Text, VStack } from "martlet";
import { withRole } from "../../support/accessibility.js";
import { showInBox, takeErrorCodes } from "../../support/stage.js";

describe("progress and gauges", () => {
  it("tell screen readers their name and value", async () => {
    await showInBox(() =>
      VStack(
        ProgressView("Loading"),
        ProgressView("Upload", { value: 3, total: 4 }),
        ProgressView({ value: 0, total: 0 }),
        Gauge({ value: 72, in: [0, 100] }, Text("Battery")).gaugeStyle("accessoryLinear"),
      ),
    );
    expect((await withRole("progressbar")).map(({ name, value }) => [name, value])).to.deep.equal([
      ["Loading", undefined],
      ["Upload", 0.75],
      ["Progress", 0],
    ]);
    expect((await withRole("meter"))[0]).to.include({ name: "Battery", value: 72 });
  });

  it("take a style that adds to the built-in one", async () => {
    const style = ProgressViewStyle((it) => VStack(ProgressView(it), Text(`${it.fractionCompleted}`)));
    const { host, one } = await showInBox(() => VStack(ProgressView({ value: 9, total: 4 })).progressViewStyle(style));
    expect([host.textContent, one("ml-meter").ariaValueNow]).to.deep.equal(["1", "1"]);
  });

  it("take the tint of the deprecated style", async () => {
    const { one } = await showInBox(() =>
      ProgressView().progressViewStyle(CircularProgressViewStyle({ tint: "#f00" })),
    );
    expect(getComputedStyle(one("svg")).stroke).to.equal("rgb(255, 0, 0)");
  });

  it("report a value that is no number, and an empty range", async () => {
    await showInBox(() => VStack(ProgressView({ value: NaN }), Gauge({ value: 1, in: [2, 2] })));
    expect(takeErrorCodes()).to.deep.equal(["invalid-value", "invalid-range"]);
  });
});
