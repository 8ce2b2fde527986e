import { expect } from "chai";
import { AsyncImage, HStack, Image, Text } from "martlet";
import { settled } from "martlet/testing";
import { sizeOf } from "../../support/elements.js";
import { captureWarnings } from "../../support/stubs.js";
import { BROKEN, frameOf, halfRed, pixelAt, showAtOnce, showSettled } from "./support.js";

describe("a picture", () => {
  it("takes its own size, divided by its scale", async () => {
    const url = await halfRed(80, 40);
    expect(frameOf(await showSettled(Image(url)))).to.eql([80, 40]);
    expect(frameOf(await showSettled(Image(new URL(url), { scale: 2 })))).to.eql([40, 20]);
  });

  it("has its size at the first paint if that was given, or if it has loaded before", async () => {
    const url = await halfRed(80, 40);
    expect(frameOf(showAtOnce(Image({ src: url, width: 80, height: 40 })))).to.eql([80, 40]);
    await settled();
    expect(frameOf(showAtOnce(Image(url)))).to.eql([80, 40]);
  });

  it("takes what it is offered when resizable, and keeps its proportions when scaled to fit", async () => {
    const image = Image(await halfRed(80, 40)).resizable();
    expect(frameOf(await showSettled(image.scaledToFit()))).to.eql([300, 150]);
    expect(frameOf(await showSettled(image))).to.eql([300, 300]);
  });

  it("stretches an SVG too, which would keep its proportions", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10" viewBox="0 0 20 10"/>';
    const host = await showSettled(Image(`data:image/svg+xml,${encodeURIComponent(svg)}`).resizable());
    const image = host.querySelector("img");
    expect([image.offsetHeight, sizeOf(image)]).to.eql([150, [300, 300]]);
  });

  it("is a real image with alternative text, unless it is decorative", async () => {
    const url = await halfRed(8, 8);
    const host = await showSettled(
      HStack(Image(url, { label: "A flag" }), Image({ decorative: url }).interpolation("none")),
    );
    const images = [...host.querySelectorAll("img")];
    expect(images.map((image) => image.alt)).to.eql(["A flag", ""]);
    expect(images.map((image) => getComputedStyle(image).imageRendering)).to.eql(["auto", "pixelated"]);
  });

  it("is a stencil for the foreground style as a template", async () => {
    const host = await showSettled(
      Image(await halfRed(80, 40))
        .renderingMode("template")
        .foregroundStyle("#00f"),
    );
    const canvas = host.querySelector("canvas");
    expect([pixelAt(canvas, 0.25, 0.5), pixelAt(canvas, 0.75, 0.5)]).to.eql([
      [0, 0, 255, 255],
      [0, 0, 0, 0],
    ]);
  });

  it("repeats when tiled, and keeps the size of its caps", async () => {
    const image = Image(await halfRed(100, 100));
    const redAt = async (options) => {
      const canvas = (await showSettled(image.resizable(options))).querySelector("canvas");
      return [25, 75, 125, 175].map((x) => pixelAt(canvas, x / 300, 0.5)[3] === 255);
    };
    expect(await redAt({ resizingMode: "tile" })).to.eql([true, false, true, false]);
    expect(await redAt({ capInsets: { leading: 60 } })).to.eql([true, false, false, false]);
  });

  it("draws nothing and warns once if it cannot be loaded", async () => {
    const warnings = captureWarnings();
    const host = await showSettled(HStack(Image(BROKEN), Image(BROKEN), Text("Still here")));
    expect(host.querySelector("img")).to.equal(null);
    expect(host.textContent).to.equal("Still here");
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(BROKEN);
  });

  it("never hands a URL that could run script to the page", async () => {
    const warnings = captureWarnings();
    const urls = ["javascript:window.ran=1", " JaVa\tScript:window.ran=1", "data:text/html,<script>top.ran=1</script>"];
    const host = await showSettled(HStack(urls.map((url) => [Image(url), AsyncImage({ url }), Text(Image(url))])));
    expect(host.querySelector("[src]")).to.equal(null);
    expect(warnings).to.have.length(3);
  });

  it("does not run the scripts of an SVG", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"/>';
    expect(frameOf(await showSettled(Image(`data:image/svg+xml,${encodeURIComponent(svg)}`)))).to.eql([9, 9]);
    expect(window.ran).to.equal(undefined);
  });

  it("rejects arguments that are no image's, by name", () => {
    expect(() => Image(undefined)).to.throw(/Image needs a URL.*undefined/);
    expect(() => Image({ systemName: 3 })).to.throw(/string.*3/);
    expect(() => Image("a.png", { scale: NaN })).to.throw(/scale.*NaN/);
    expect(() => Image("a.png", { size: { width: Infinity, height: 1 } })).to.throw(/finite size/);
    expect(() => Image("a.png").interpolation("sharp")).to.throw(/"sharp".*none, low/);
  });
});
