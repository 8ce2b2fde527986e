import { expect } from "chai";
import { HStack, Image, observable, SymbolEffect, Text, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { showSettled } from "./support.js";

describe("symbolEffect", () => {
  beforeEach(() => clock.pause());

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

  it("holds a scale while it is active, and glides there and back", async () => {
    const state = observable({ isActive: false });
    const bell = Image({ systemName: "bell" });
    const host = await showSettled(view(() => bell.symbolEffect(SymbolEffect.scale.up.down, { ...state }))());
    state.isActive = true;
    await settled();
    await advance(100);
    expect(widthOf(host, "svg")).to.be.within(16.5, 19.5);
    await advance(2000);
    expect(widthOf(host, "svg")).to.be.closeTo(16, 0.01);
    state.isActive = false;
    await settled();
    await advance(300);
    expect(widthOf(host, "svg")).to.equal(20);
  });

  it("hides a symbol that has not appeared, or has disappeared, even under reduced motion", async () => {
    const state = observable({ isActive: false });
    const bell = (effect) => Image({ systemName: "bell" }).symbolEffect(effect, { ...state });
    const row = view(() => HStack(bell("appear"), bell("disappear")));
    const host = await showSettled(row().environment("accessibilityReduceMotion", true));
    const filters = () => [...host.querySelectorAll("svg")].map((svg) => getComputedStyle(svg).filter);
    expect(filters()).to.eql(["opacity(0)", "opacity(1)"]);
    state.isActive = true;
    await settled();
    expect(filters()).to.eql(["opacity(1)", "opacity(0)"]);
    expect(() => Text("A").symbolEffect("appear", { value: 1 })).to.throw("Pass { isActive }");
  });

  it("sweeps full colour across a dimmed symbol for variableColor", async () => {
    const host = await showSettled(Image({ systemName: "wifi" }).symbolEffect("variableColor"));
    await advance(700);
    expect(getComputedStyle(host.querySelector("svg")).maskImage).to.match(
      /rgb\(0, 0, 0\) 60%, rgba\(0, 0, 0, 0.33+\) 70%/,
    );
  });

  it("stays still under reduced motion", async () => {
    const image = Image({ systemName: "bell" }).symbolEffect("bounce");
    const host = await showSettled(image.environment("accessibilityReduceMotion", true));
    await advance(120);
    expect(widthOf(host, "svg")).to.equal(20);
  });
});
