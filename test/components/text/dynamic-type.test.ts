import { expect } from "chai";
import { Component, Font, ScaledMetric, Text, view, VStack } from "martlet";
import { Binding, Button, ControlGroup, DatePicker, Gauge, Menu } from "martlet";
import { find, live } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { unmount } from "../../support/stage.js";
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

describe("the text of a view that cannot make room for it", () => {
  const act = () => {};
  const gauge = (style) => Gauge({ value: 0.5, currentValueLabel: Text("A") }, Text("B")).gaugeStyle(style);
  const selection = Binding.constant(new Date(2026, 4, 9));

  /** The sizes of the fonts of its texts that start with "A". */
  async function fontSizesAt(size, content) {
    await showPaused(content.dynamicTypeSize(size));
    find("[aria-haspopup=menu]")?.click();
    await rest();
    const texts = live("ml-text,.ml-title").filter(({ textContent }) => textContent.startsWith("A"));
    const sizes = texts.map((text) => parseFloat(getComputedStyle(text).fontSize));
    unmount();
    return sizes;
  }

  for (const [name, content, below, most] of [
    [
      "an alert",
      Text("Page").alert(
        "A title",
        { isPresented: Binding.constant(true), message: "A message" },
        Button("Agree", act),
      ),
      "accessibility1",
      "accessibility2",
    ],
    ["a menu", Menu("Edit", Button("Add", act), Text("A caption")), "accessibility1", "accessibility2"],
    ["a control group", ControlGroup(Button("Add", act), Button("Ask", act)), "xxLarge", "xxxLarge"],
    ["a circular gauge", gauge("accessoryCircular"), "medium", "large"],
    ["a capacity ring", gauge("accessoryCircularCapacity"), "medium", "large"],
    [
      "a date picker's wheels",
      DatePicker("Due", { selection, displayedComponents: "date" }).datePickerStyle("wheel"),
      "medium",
      "large",
    ],
  ] as const) {
    it(`grows up to ${most} and no further in ${name}`, async () => {
      const [smaller, capped] = [await fontSizesAt(below, content), await fontSizesAt(most, content)];
      expect(capped).not.to.eql([]);
      capped.forEach((size, index) => expect(size).to.be.above(smaller[index]));
      expect(await fontSizesAt("accessibility5", content)).to.eql(capped);
    });
  }
});
