import { expect } from "chai";
import { Image, ImageRenderer, Text, VStack } from "martlet";
import { frame } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";

const SENTENCE = "The quick brown fox jumps over the lazy dog";

/** Draws a view, and gives the strings that were drawn and the rightmost column with ink. */
function paint(content, proposedSize = {}) {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const calls = [];
  prototype.fillText = function (string, x, y) {
    calls.push({ string, y, fill: this.fillStyle });
    fillText.call(this, string, x, y);
  };
  const renderer = ImageRenderer({ content });
  renderer.proposedSize = proposedSize;
  const canvas = renderer.cgImage;
  prototype.fillText = fillText;
  const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let right = 0;
  for (let pixel = 0; pixel < width * height; pixel++) if (data[pixel * 4 + 3]) right = Math.max(right, pixel % width);
  return { size: { width, height }, calls, right };
}

describe("Text on a canvas", () => {
  it("has the size and the lines that it has on the page", async () => {
    const { text } = await showInBox(Text(SENTENCE), { width: 150 });
    const { size, calls, right } = paint(Text(SENTENCE), { width: 150 });
    expect(size).to.eql(frame(text));
    expect(calls.map(({ string, y }) => `${string.trim()} ${y}`)).to.eql([
      "The quick brown 17",
      "fox jumps over the 39",
      "lazy dog 61",
    ]);
    expect(right).to.be.closeTo(size.width, 3);
  });

  it("is truncated inside its room", async () => {
    await showInBox(VStack(Text("a"), Text("a").bold()));
    for (const text of [
      Text(SENTENCE),
      Text(SENTENCE).truncationMode("middle"),
      Text("The ").plus(Text(SENTENCE).bold()),
    ]) {
      const { calls, right } = paint(text, { width: 100, height: 22 });
      expect(calls.map(({ string }) => string).join("")).to.match(/^The.*…/);
      expect(right).to.be.within(70, 99);
    }
  });

  it("draws each run in its own colour, and symbols in the line", async () => {
    const text = Text("a")
      .plus(Text("b").foregroundStyle("#ff0000"))
      .plus(Text(Image({ systemName: "star.fill" })));
    await showInBox(text);
    const { size, calls, right } = paint(text);
    expect(calls.map(({ fill }) => fill)).to.eql(["#000000", "#ff0000"]);
    expect(right).to.be.closeTo(size.width, 4);
  });
});
