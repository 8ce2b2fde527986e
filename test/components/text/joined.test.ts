import { expect } from "chai";
import { Image, localized, Text, VStack } from "martlet";
import { layoutOf } from "martlet/testing";
import { frame, ink } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";
import { runs } from "./support.js";

describe("joined Text", () => {
  it("keeps each part's style, and fills in the rest from around it", async () => {
    const { text } = await showInBox(
      Text("Priority: ").plus(Text("High").bold().foregroundStyle("#ff0000")).foregroundStyle("#0000ff").font("title"),
    );
    expect(runs(text, "fontWeight")).to.eql(["Priority: :400", "High:700"]);
    expect(runs(text, "color")).to.eql(["Priority: :rgb(0, 0, 255)", "High:rgb(255, 0, 0)"]);
    expect(frame(text).height).to.equal(34);
    expect(frame(text).width).to.be.closeTo(ink(text).width, 1);
  });

  it("makes each line as tall as what lies on it, as the page does", async () => {
    const mixed = Text("Big title\n\n")
      .font("largeTitle")
      .plus(Text("small words that wrap, x").font("caption"))
      .plus(Text("2").baselineOffset(6))
      .plus(Text(Image({ systemName: "star" })));
    for (const width of [70, 120, 400]) {
      for (const spacing of [0, 6]) {
        const { text } = await showInBox(mixed.lineSpacing(spacing), { width });
        expect(frame(text).height + spacing, `${width}`).to.equal(text.firstChild.getBoundingClientRect().height);
      }
    }
  });

  it("truncates, and joins thousands of parts", async () => {
    const long = Array.from({ length: 20_000 }).reduce((joined) => joined.plus(Text("word ")), Text(""));
    expect(layoutOf(long.lineLimit(2), { width: 100 }).size).to.eql({ width: 100, height: 44 });
  });

  it("sets a symbol in the line without making the line taller", async () => {
    const star = Image({ systemName: "star.fill" });
    const { texts } = await showInBox(VStack(Text(star), Text(localized`a ${star} b`)));
    for (const text of texts()) {
      const [box, symbol] = [text, text.querySelector("svg")].map((element) => element.getBoundingClientRect());
      expect(box.height).to.equal(22);
      expect(
        symbol.left >= box.left && symbol.right <= box.right && symbol.top >= box.top && symbol.bottom <= box.bottom,
      ).to.equal(true);
    }
  });

  it("says what is wrong when a part is no longer a Text", () => {
    expect(() => Text("a").padding().plus(Text("b"))).to.throw("after joining");
  });
});
