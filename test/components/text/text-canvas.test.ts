import { expect } from "chai";
import { Text, VStack } from "martlet";
import { pages } from "martlet/core";
import { resolveText } from "../../../packages/components/text/text-canvas.js";
import { frame, show } from "./support.js";

const SENTENCE = "The quick brown fox jumps over the lazy dog";

function paint(text, room, fill) {
  const context = document.createElement("canvas").getContext("2d");
  const calls = [];
  const fillText = context.fillText.bind(context);
  context.fillText = (string, x, y) => {
    calls.push({ string, x, y, fill: context.fillStyle });
    fillText(string, x, y);
  };
  const resolved = resolveText(text, [...pages][0].window.environment);
  resolved.draw(context, { x: 0, y: 0 }, room, fill);
  const { data } = context.getImageData(0, 0, 300, 150);
  let right = 0;
  for (let pixel = 0; pixel < 300 * 150; pixel++) if (data[pixel * 4 + 3]) right = Math.max(right, pixel % 300);
  return { resolved, calls, right };
}

describe("Text on a canvas", () => {
  it("has the size and the lines that it has on the page", async () => {
    const { text } = await show(Text(SENTENCE), { width: 150 });
    const { resolved, calls, right } = paint(Text(SENTENCE), { width: 150 });
    expect(resolved.measure({ width: 150 })).to.eql(frame(text));
    expect(calls.map(({ string, y }) => `${string.trim()} ${y}`)).to.eql([
      "The quick brown 17",
      "fox jumps over the 39",
      "lazy dog 61",
    ]);
    expect([resolved.firstBaseline(), resolved.lastBaseline({ width: 150 })]).to.eql([17, 61]);
    expect(right).to.be.closeTo(frame(text).width, 3);
  });

  it("is truncated inside its room", async () => {
    await show(VStack(Text("a"), Text("a").bold()));
    for (const text of [
      Text(SENTENCE),
      Text(SENTENCE).truncationMode("middle"),
      Text("The ").plus(Text(SENTENCE).bold()),
    ]) {
      const { calls, right } = paint(text, { width: 100, height: 22 });
      expect(calls.map(({ string }) => string).join("")).to.match(/^The.*…/);
      expect(right).to.be.within(70, 100);
    }
  });

  it("draws each run in its own colour, unless it is given a fill", async () => {
    await show(Text("a"));
    const text = Text("a").plus(Text("b").foregroundStyle("#ff0000"));
    expect(paint(text).calls.map(({ fill }) => fill)).to.eql(["#000000", "#ff0000"]);
    expect(paint(text, undefined, "#00ff00").calls.map(({ fill }) => fill)).to.eql(["#00ff00", "#00ff00"]);
  });
});
