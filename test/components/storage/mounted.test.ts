import { expect } from "chai";
import { $, AppStorage, Binding, Component, ForEach, mount, Spacer, view, VStack } from "martlet";
import { settled } from "martlet/testing";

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
  const { addEventListener, removeEventListener } = window;
  let listeners;

  beforeEach(() => {
    listeners = 0;
    window.addEventListener = (type, ...rest) => {
      if (type === "storage") listeners++;
      addEventListener(type, ...rest);
    };
    window.removeEventListener = (type, ...rest) => {
      if (type === "storage") listeners--;
      removeEventListener(type, ...rest);
    };
  });

  afterEach(() => {
    Object.assign(window, { addEventListener, removeEventListener });
    localStorage.clear();
  });

  it("shows deep changes in every view, restores them on a new mount, and leaves no listener", async () => {
    let app = mount(VStack(Chart(), Chart()), document.body);
    chart.bars[0].width.wrappedValue = 30;
    chart.bars.wrappedValue.push({ id: 2, width: 50 });
    await settled();
    expect([widths(), listeners]).to.eql([[30, 50, 30, 50], 1]);
    app.unmount();
    expect(listeners).to.equal(0);
    app = mount(Chart(), document.body);
    expect(widths()).to.eql([30, 50]);
    app.unmount();
  });

  it("leaves no listener when a later field's initializer throws", () => {
    const Broken = view(
      class extends Component {
        @AppStorage("n") accessor n = 0;
        other = JSON.parse("{");
      },
    );
    const errors = [];
    mount(Broken(), document.body, { onError: (error) => errors.push(error.code) }).unmount();
    expect([errors, listeners]).to.eql([["body-threw"], 0]);
  });
});
