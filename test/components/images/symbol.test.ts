import { expect } from "chai";
import { Canvas, Font, HStack, Image, LinearGradient, observable, Text, view, VStack } from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { sizeOf } from "../../support/elements.js";
import { captureWarnings } from "../../support/stubs.js";
import { pixelAt, showAtOnce, showSettled } from "./support.js";

const symbol = (systemName) => Image({ systemName });
const fills = (host) => [...host.querySelectorAll("svg path:not(mask *)")].map((path) => getComputedStyle(path).fill);
const inkOf = (host) => host.querySelector("svg path").getBoundingClientRect();

describe("a symbol", () => {
  it("has its frame before its picture arrives, and settled() waits for the picture", async () => {
    const host = showAtOnce(HStack(symbol("tortoise.fill"), symbol("person.3"), symbol("q.circle")));
    const frames = () => [...host.querySelectorAll("ml-image")].map((image) => image.getBoundingClientRect().toJSON());
    const before = frames();
    expect(host.querySelector("path")).to.equal(null);
    await settled();
    expect(host.querySelectorAll("svg:has(path)").length).to.equal(3);
    expect(frames()).to.deep.equal(before);
  });

  it("is sized by the font and the image scale", async () => {
    const sizeWith = (image) => layoutOf(image, { width: 200, height: 200 }).size;
    expect(sizeWith(symbol("circle"))).to.deep.equal({ width: 20, height: 20 });
    expect(sizeWith(symbol("chevron.right")).width).to.equal(13);
    expect(sizeWith(symbol("circle").imageScale("small")).width).to.equal(16);
    expect(sizeWith(symbol("circle").imageScale("large")).width).to.equal(25);
    const host = await showSettled(symbol("circle").font(Font.system({ size: 100 })));
    expect(inkOf(host).width).to.be.closeTo(100, 1);
  });

  it("is centred on the capitals when aligned on the baseline", async () => {
    const row = HStack({ alignment: "firstTextBaseline" }, symbol("circle"), Text("H").accessibilityIdentifier("text"));
    const host = await showSettled(row.font(Font.system({ size: 60 })));
    const ink = inkOf(host);
    const text = host.querySelector("[data-testid=text]").getBoundingClientRect();
    // Inter's capitals are centred in its line.
    expect(ink.y + ink.height / 2).to.be.closeTo(text.y + text.height / 2, 2);
  });

  it("fills its frame when resizable, keeping its proportions in a frame of its own shape", async () => {
    const inkIn = async (frame) => inkOf(await showSettled(symbol("envelope").resizable().frame(frame)));
    const square = await inkIn({ width: 100, height: 100 });
    expect(square.width).to.be.closeTo(100, 1);
    expect(square.height).to.be.within(65, 85);
    const stretched = await inkIn({ width: 50, height: 100 });
    expect([Math.round(stretched.width), Math.round(stretched.height)]).to.deep.equal([50, 100]);
  });

  it("keeps its old picture until the new one has arrived", async () => {
    const state = observable({ name: "ant" });
    const host = await showSettled(view(() => symbol(state.name))());
    const path = () => host.querySelector("path").getAttribute("d");
    const ant = path();
    state.name = "umbrella";
    await Promise.resolve();
    expect(path()).to.equal(ant);
    await settled();
    expect(path()).not.to.equal(ant);
  });

  it("adds up the variants of the views around it", async () => {
    const cleared = symbol("bell").environment("symbolVariants", "none");
    const host = await showSettled(VStack(symbol("bell").symbolVariant("circle"), cleared).symbolVariant("fill"));
    expect([...host.querySelectorAll("ml-image")].map((image) => image.dataset.symbol)).to.eql([
      "bell.circle.fill",
      "bell",
    ]);
  });

  it("colours its layers by the rendering mode", async () => {
    const [red, blue] = ["rgb(255, 0, 0)", "rgb(0, 0, 255)"];
    const colors = async (image) => fills(await showSettled(image));
    for (const name of ["xmark.circle.fill", "k.circle.fill"]) {
      expect(await colors(symbol(name).foregroundStyle("#f00"))).to.eql([red]);
      expect(await colors(symbol(name).foregroundStyle("#f00", "#00f"))).to.eql([blue, red]);
      expect(await colors(symbol(name).symbolRenderingMode("monochrome").foregroundStyle("#f00", "#00f"))).to.eql([
        red,
      ]);
      const hierarchy = symbol(name).symbolRenderingMode("hierarchical").foregroundStyle("#f00");
      expect(await colors(hierarchy)).to.eql(["rgba(255, 0, 0, 0.45)", red]);
    }
    expect(new Set(await colors(symbol("cloud.sun.rain.fill").renderingMode("original"))).size).to.equal(3);
  });

  it("is painted with a gradient", async () => {
    const gradient = LinearGradient({ colors: ["#f00", "#00f"], startPoint: "leading", endPoint: "trailing" });
    const host = await showSettled(symbol("circle.fill").resizable().foregroundStyle(gradient));
    const canvas = host.querySelector("canvas");
    expect(pixelAt(canvas, 0.1, 0.5)[0]).to.be.above(190);
    expect(pixelAt(canvas, 0.9, 0.5)[2]).to.be.above(190);
    expect(pixelAt(canvas, 0.02, 0.02)[3]).to.equal(0);
  });

  it("thickens with a bold font", async () => {
    const strokeOf = async (image) => getComputedStyle((await showSettled(image)).querySelector("path")).stroke;
    expect(await strokeOf(symbol("plus"))).to.equal("none");
    expect(await strokeOf(symbol("plus").bold())).not.to.equal("none");
  });

  it("is mirrored right to left only if it follows the reading direction, or is told to", async () => {
    const pointsLeft = async (image) => {
      const path = (await showSettled(image.environment("layoutDirection", "rightToLeft"))).querySelector("path");
      return path.getScreenCTM().a < 0;
    };
    expect(await pointsLeft(symbol("chevron.forward"))).to.equal(true);
    expect(await pointsLeft(symbol("chevron.right"))).to.equal(false);
    expect(await pointsLeft(symbol("chevron.right").flipsForRightToLeftLayoutDirection(true))).to.equal(true);
  });

  it("has a name for screen readers at the first paint", () => {
    const image = showAtOnce(symbol("square.and.arrow.up")).querySelector("[role=img]");
    expect(image.ariaLabel).to.equal("Share");
  });

  it("draws a placeholder for an unknown name, and warns once with the nearest names", async () => {
    const warnings = captureWarnings();
    const host = await showSettled(
      HStack(symbol("hart.fill"), symbol("hart.fill"), symbol("hart.fill").symbolVariant("circle")),
    );
    expect(host.querySelectorAll("svg:has(path)").length).to.equal(3);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"hart.fill"').and.contain('"heart.fill"');
  });

  it("treats a huge or hostile name as unknown", async () => {
    const warnings = captureWarnings();
    const host = await showSettled(HStack(symbol("a.".repeat(5e5)), symbol("<img src=x>"), symbol("")));
    expect([...host.querySelectorAll("ml-image")].map(sizeOf)).to.eql([
      [20, 20],
      [20, 20],
      [20, 20],
    ]);
    expect(host.querySelector("img")).to.equal(null);
    expect(warnings).to.have.length(3);
  });

  it("is drawn in a Canvas once it has arrived, with its cut-outs", async () => {
    const image = symbol("i.square.fill").resizable();
    const canvas = Canvas((context, size) => context.draw(image, { in: { x: 0, y: 0, ...size } }));
    const drawn = (await showSettled(canvas.foregroundStyle("#f00"))).querySelector("canvas");
    expect([pixelAt(drawn, 0.2, 0.5), pixelAt(drawn, 0.5, 0.5)[3]]).to.eql([[255, 0, 0, 255], 0]);
  });

  it("is a blank block with no name when redacted", async () => {
    const image = (await showSettled(symbol("heart").redacted({ reason: "placeholder" }))).querySelector("ml-image");
    expect([image.childElementCount, image.ariaLabel, sizeOf(image)]).to.eql([0, null, [20, 20]]);
  });

  it("is drawn inside joined text", async () => {
    const host = await showSettled(
      Text("Tap ")
        .plus(Text(symbol("heart.fill")))
        .foregroundStyle("#f00"),
    );
    expect(fills(host)).to.eql(["rgb(255, 0, 0)"]);
  });
});
