import { expect } from "chai";
import fc from "fast-check";
import { Font, HStack, Spacer, Text, VStack } from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { resolveTraits } from "../../../packages/components/text/typeface.js";
import { nextFrame, setPixelRatio, until } from "../../support/browser.js";
import { frame, ink } from "../../support/ink.js";
import { showInBox } from "../../support/stage.js";

const CORPUS = [
  "The well-known office efficiency report (2024) costs $1,299.50 — see https://example.com/a/b?c=d.",
  "Martlet 是一个用于浏览器的 SwiftUI 框架，支持中文和 English 混排。",
  "これは日本語のテキストです。「括弧」と English words も含みます。",
  "한국어 문장과 English 가 섞여 있는 예시입니다.",
  "مرحبا بالعالم، هذا نص عربي مع English في الوسط.",
  "שלום עולם, זהו טקסט בעברית 123.",
  "Съешь же ещё этих мягких французских булок. Ξεσκεπάζω την ψυχοφθόρα.",
  "Tiếng Việt có dấu, Zażółć gęślą jaźń, Donaudampfschifffahrtsgesellschaft",
  "ภาษาไทยไม่มีช่องว่างระหว่างคำ हिन्दी भाषा का उदाहरण",
  "Emoji 👩‍👩‍👧‍👦 🇯🇵 🎉 in\ta line\n\nand  two   more",
];

function expectInsideFrame(text, what) {
  const box = text.getBoundingClientRect();
  const drawn = ink(text);
  expect(Math.max(box.left - drawn.left, drawn.right - box.right), what).to.be.below(1);
  expect(box.height, what).to.equal(frame(text).height);
  expect(box.width - frame(text).width, what).to.be.below(1);
}

const fontFile = (name) =>
  [...performance.getEntriesByType("resource")].find((entry) => entry.name.includes(name)).name;

describe("measuring text", () => {
  it("agrees with the page within half a pixel, from 10 to 32 px", async () => {
    const sample = "Hamburgefonstiv: AVATAR, To. Wave 3x4 -> office (1,234.50)";
    const sizes = Array.from({ length: 23 }, (_, index) => 10 + index);
    const cases = sizes.flatMap((size) => [sample, sample.slice(0, 33)].map((text) => ({ size, text })));
    const { texts } = await showInBox(VStack(cases.map(({ size, text }) => Text(text).font(Font.system({ size })))), {
      width: 2000,
    });
    texts().forEach((element, index) => {
      const { size, text } = cases[index];
      expect(resolveTraits({ size }, "large", 0).width(text), `${size} px`).to.be.closeTo(ink(element).width, 0.5);
    });
  });

  it("sums letter pairs to the width that the page draws, for any string that it takes on", async () => {
    const { text } = await showInBox(Text("a"));
    const font = resolveTraits({ style: "body" }, "large", 0);
    const range = document.createRange();
    const agrees = (string) => {
      fc.pre(font.quickWidth(string) >= 0);
      text.textContent = string;
      range.selectNodeContents(text);
      expect(font.quickWidth(string)).to.be.closeTo(range.getBoundingClientRect().width, 0.5);
    };
    fc.assert(fc.property(fc.string({ maxLength: 14, size: "max" }), agrees), { seed: 1, numRuns: 3000 });
    const accented = Array.from({ length: 64 }, (_, index) => String.fromCharCode(0xc0 + index));
    const unit = fc.oneof(fc.constantFrom(...accented), fc.string({ minLength: 1, maxLength: 1 }));
    fc.assert(fc.property(fc.string({ unit, maxLength: 14, size: "max" }), agrees), { seed: 1, numRuns: 3000 });
  });

  it("never draws outside the measured frame, in any script at any width", async () => {
    await showInBox(VStack(CORPUS.map((text) => Text(text))));
    const widths = [60, 90.5, 120, 167, 240, 333];
    const cases = widths.flatMap((width) => CORPUS.map((text) => ({ width, text })));
    const { texts } = await showInBox(
      HStack(widths.map((width) => VStack(CORPUS.map((text) => Text(text))).frame({ width }))).frame({ height: 9000 }),
    );
    texts().forEach((text, index) => expectInsideFrame(text, JSON.stringify(cases[index])));
  });

  for (const arrival of ["loads in the page's set", "is added already loaded"]) {
    it(`counts the lines of a web font right, before and after it ${arrival}`, async () => {
      await showInBox(Text("a").fontDesign("rounded"));
      const family = `Face that ${arrival}`;
      const font = Font.custom(family, { size: 15 }).bold();
      const { texts } = await showInBox(VStack(Text(CORPUS[0]).font(font), Text("short").font(font)), { width: 140 });
      const check = () => {
        for (const text of texts()) {
          expectInsideFrame(text, family);
          expect(frame(text).height).to.equal(ink(text).lines * parseFloat(getComputedStyle(text).lineHeight));
        }
        return frame(texts()[1]).width;
      };
      const before = check();
      const face = new FontFace(family, `url(${fontFile("nunito-latin-normal")})`, {
        weight: "100 900",
        sizeAdjust: "70%",
      });
      if (arrival.startsWith("is added")) await face.load();
      document.fonts.add(face);
      await until(() => frame(texts()[1]).width < before);
      expect(check()).to.be.below(before);
    });
  }

  it("measures again when the pixel ratio changes", async () => {
    const { text } = await showInBox(Text("Ratio"));
    const natural = ink(text).width;
    await setPixelRatio(4);
    await settled();
    const { width } = frame(text);
    await setPixelRatio(1);
    expect(width).to.equal(Math.ceil(natural * 4) / 4);
  });

  it("adopts the size of text that a reader's style sheet makes larger, with no error on the window", async () => {
    const sheet = new CSSStyleSheet();
    const short = Array.from({ length: 40 }, () => Text("Spaced"));
    const { texts } = await showInBox(
      VStack(short, Text("Fits the line only just"), Text(CORPUS[0])).frame({ height: 3000 }),
      { width: 180 },
    );
    await nextFrame();
    sheet.replaceSync("ml-text{letter-spacing:3px!important;line-height:30px!important}");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    try {
      const fits = (text) => frame(text).width >= ink(text).width - 1 && frame(text).height === ink(text).lines * 30;
      await until(() => texts().every(fits));
      expect(ink(texts()[40]).lines).to.equal(2);
      for (const text of texts()) expectInsideFrame(text, text.textContent);
    } finally {
      sheet.replaceSync("");
    }
  });

  describe("counting the canvas's work", () => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { measureText } = prototype;
    let characters = 0;
    const work = (run) => {
      characters = 0;
      run();
      return characters;
    };
    before(async () => {
      await showInBox(Text("a"));
      prototype.measureText = function (text) {
        characters += text.length;
        return measureText.call(this, text);
      };
    });
    after(() => void (prototype.measureText = measureText));

    it("needs none for rows of strings whose letter pairs it has seen", () => {
      const rows = (from) =>
        VStack(
          Array.from({ length: 200 }, (_, index) =>
            HStack(Text(`${from + index}`), Text("pretty red table"), Spacer(), Text("x")),
          ),
        );
      const digits = Array.from({ length: 100 }, (_, index) => index + 100).join("");
      layoutOf(
        VStack(
          rows(100),
          Text(digits),
          Array.from("123456789", (digit) => Text(digit)),
        ),
        { width: 9000 },
      );
      expect(work(() => layoutOf(rows(5000), { width: 400, height: 500 }))).to.equal(0);
    });

    it("needs a linear amount for a megabyte of prose, and for one word of that length", () => {
      let seed = 1;
      const letters = (count, alphabet) =>
        Array.from({ length: count }, () => alphabet[(seed = (seed * 48271) % 2147483647) % alphabet.length]).join("");
      for (const text of ["lorem ipsum dolor. ".repeat(55_000), letters(1_000_000, "abcdefghij")]) {
        let size;
        expect(work(() => ({ size } = layoutOf(Text(text), { width: 300 })))).to.be.below(text.length * 6);
        expect(size.width).to.be.within(250, 300);
        expect(size.height).to.be.above(22 * 20_000);
      }
    });
  });
});
