import { expect } from "chai";
import { HStack, Image, observable, Text, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { showSettled } from "./support.js";

describe("symbolEffect", () => {
  beforeEach(() => clock.pause());
  afterEach(() => clock.resume());

  const advance = (time) => (clock.advance(time), settled());
  const widthOf = (host, selector) => host.querySelector(selector).getBoundingClientRect().width;

  it("runs once when its value changes, and moves only the symbols", async () => {
    const state = observable({ count: 0 });
    const row = HStack(Image({ systemName: "bell" }), Text("Ring"));
    const host = await showSettled(view(() => row.symbolEffect("bounce", { value: state.count }))());
    const text = widthOf(host, "ml-text");
    await advance(120);
    expect(widthOf(host, "svg")).to.equal(20);
    state.count++;
    await settled();
    await advance(120);
    expect(widthOf(host, "svg")).to.be.above(23);
    expect(widthOf(host, "ml-text")).to.equal(text);
    await advance(550);
    expect(widthOf(host, "svg")).to.equal(20);
  });

  it("repeats while it is active", async () => {
    const state = observable({ isActive: true });
    const host = await showSettled(view(() => Image({ systemName: "wifi" }).symbolEffect("pulse", { ...state }))());
    const filter = () => getComputedStyle(host.querySelector("svg")).filter;
    await advance(1400 * 5.5);
    expect(filter()).to.equal("opacity(0.3)");
    state.isActive = false;
    await settled();
    expect(filter()).to.equal("none");
  });

  it("stays still under reduced motion", async () => {
    const image = Image({ systemName: "bell" }).symbolEffect("bounce");
    const host = await showSettled(image.environment("accessibilityReduceMotion", true));
    await advance(120);
    expect(widthOf(host, "svg")).to.equal(20);
  });
});
