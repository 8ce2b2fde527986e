import { expect } from "chai";
import { $, AppStorage, Binding, Component, ForEach, Spacer, view, VStack } from "martlet";
import { settled } from "martlet/testing";
import { show, takeErrorCodes, unmount } from "../../support/stage.js";
import { spy } from "../../support/stubs.js";

const Bar = view(
  class extends Component {
    @Binding accessor width;
    get body() {
      return Spacer().frame({ width: this.width, height: 10 }).accessibilityIdentifier("bar");
    }
  },
);

let chart;
const Chart = view(
  class extends Component {
    @AppStorage("bars") accessor bars = [{ id: 1, width: 10 }];
    get body() {
      chart = { bars: $(this).bars };
      return VStack(ForEach($(this).bars, (bar) => Bar({ width: bar.width })));
    }
  },
);

const widths = () =>
  [...document.querySelectorAll("[data-testid=bar]")].map((bar) => bar.getBoundingClientRect().width);

describe("@AppStorage in mounted views", () => {
  let added, removed;
  const listeners = () =>
    added.filter((type) => type === "storage").length - removed.filter((type) => type === "storage").length;
  beforeEach(() => {
    [added, removed] = [spy(window, "addEventListener"), spy(window, "removeEventListener")];
  });
  afterEach(() => localStorage.clear());

  it("shows deep changes in every view, restores them on a new mount, and leaves no listener", async () => {
    show(VStack(Chart(), Chart()));
    chart.bars[0].width.wrappedValue = 30;
    chart.bars.wrappedValue.push({ id: 2, width: 50 });
    await settled();
    expect([widths(), listeners()]).to.eql([[30, 50, 30, 50], 1]);
    unmount();
    expect(listeners()).to.equal(0);
    show(Chart());
    expect(widths()).to.eql([30, 50]);
  });

  it("leaves no listener when a later field's initializer throws", () => {
    const Broken = view(
      class extends Component {
        @AppStorage("n") accessor n = 0;
        other = JSON.parse("{");
      },
    );
    show(Broken()).unmount();
    expect([takeErrorCodes(), listeners()]).to.eql([["body-threw"], 0]);
  });
});
