import { expect } from "chai";
import { Color, Font, HStack, observable, range, ForEach, Spacer, Text, view, VStack } from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { resolveTraits } from "../../../packages/components/text/typeface.js";
import { painted } from "../../support/firefox.js";
import { frame, ink } from "../../support/ink.js";
import { showInBox, takeErrors } from "../../support/stage.js";
import { captureWarnings, spy } from "../../support/stubs.js";

const SENTENCE = "The quick brown fox jumps over the lazy dog and keeps on running";
const sizeOf = (text, proposal = {}) => layoutOf(text, proposal).size;

describe("Text", () => {
  before(() => showInBox(VStack(Text("a"), Text("a").italic(), Text("1").monospacedDigit())));

  it("shows a string as it is, in one text node and the bundled font", async () => {
    const { text } = await showInBox(Text("<b>**Hi**</b>  there"));
    expect([...text.childNodes].map((node) => node.nodeValue)).to.eql(["<b>**Hi**</b>  there"]);
    expect(getComputedStyle(text).fontFamily).to.match(/^"Martlet Inter"/);
    expect([...document.fonts].some((face) => face.status === "loaded")).to.equal(true);
    expect(frame(text)).to.eql({ width: Math.ceil(ink(text).width), height: 22 });
  });

  it("gives each text style its size and line height, at each Dynamic Type size", async () => {
    const styles = {
      largeTitle: [34, 41],
      title: [28, 34],
      headline: [17, 22],
      footnote: [13, 18],
      caption2: [11, 13],
    };
    const { texts } = await showInBox(VStack(Object.keys(styles).map((style) => Text("Ag").font(style))));
    const drawn = texts().map((text) => [parseFloat(getComputedStyle(text).fontSize), frame(text).height]);
    expect(drawn).to.eql(Object.values(styles));
    const largest = (font) => sizeOf(Text("A").font(font).environment("dynamicTypeSize", "accessibility5"));
    expect(largest("body").height).to.equal(62);
    expect(largest(Font.system({ size: 17 })).height).to.equal(20);
    expect(largest(Font.custom("Arial", { size: 17 }))).to.eql(
      sizeOf(Text("A").font(Font.custom("Arial", { fixedSize: 53 }))),
    );
  });

  it("takes its style from any view around it, and the innermost modifier wins", async () => {
    const { texts } = await showInBox(
      VStack(
        Text("a"),
        Text("b").font("caption").fontWeight("light").font("title"),
        Text("c").italic(false).underline(false),
      )
        .font("title2")
        .bold()
        .italic()
        .underline()
        .textCase("uppercase"),
    );
    const read = (text) => {
      const { fontSize, fontWeight, fontStyle, textDecorationLine } = getComputedStyle(text);
      return `${text.textContent} ${fontSize} ${fontWeight} ${fontStyle} ${textDecorationLine}`;
    };
    expect(texts().map(read)).to.eql([
      "A 22px 700 italic underline",
      "B 12px 300 italic underline",
      "C 22px 700 normal none",
    ]);
  });

  it("follows the foreground style and the colour scheme", async () => {
    const { texts } = await showInBox(
      VStack(
        Text("a"),
        Text("b").foregroundStyle("#ff0000"),
        Text("c").foregroundStyle(Color.red.gradient),
      ).environment("colorScheme", "dark"),
    );
    const [plain, red, gradient] = texts().map((text) => getComputedStyle(text));
    expect([plain.color, red.color, gradient.backgroundClip]).to.eql(["rgb(255, 255, 255)", "rgb(255, 0, 0)", "text"]);
  });

  it("wraps to its widest line, and truncates to the lines that the height has room for", () => {
    const wrapped = sizeOf(Text(SENTENCE), { width: 200 });
    expect(wrapped.height).to.equal(66);
    expect(wrapped.width).to.be.within(150, 199);
    expect([0, 43, 44, 65].map((height) => sizeOf(Text(SENTENCE), { width: 200, height }).height)).to.eql([
      22, 22, 44, 44,
    ]);
    expect(sizeOf(Text(SENTENCE), { width: 0, height: 22 })).to.eql({ width: 0, height: 22 });
    expect(sizeOf(Text("a\r\nb\rc")).height).to.equal(66);
    expect(sizeOf(Text(""))).to.eql({ width: 0, height: 22 });
  });

  it("keeps its natural width beside a Spacer, and in a stack that is given its ideal width", () => {
    const [a, b] = [Text("Name"), Text("A longer value")];
    const row = (...between) => HStack(a.accessibilityIdentifier("a"), ...between, b.accessibilityIdentifier("b"));
    const { frames } = layoutOf(row(Spacer()), { width: 300, height: 100 });
    expect([frames.a.width, frames.b.width, frames.b.x + frames.b.width]).to.eql([
      sizeOf(a).width,
      sizeOf(b).width,
      300,
    ]);
    expect(sizeOf(row(), sizeOf(row()))).to.eql(sizeOf(row()));
  });

  it("limits and reserves lines, and keeps the whole text in the page", async () => {
    const { texts } = await showInBox(VStack(Text(SENTENCE).lineLimit(1), Text(SENTENCE).lineLimit(2)), { width: 150 });
    expect(texts().map((text) => text.getBoundingClientRect().height)).to.eql([22, 44]);
    expect(texts().map((text) => text.textContent)).to.eql([SENTENCE, SENTENCE]);
    expect(getComputedStyle(texts()[0]).textOverflow).to.equal("ellipsis");
    expect(texts()[1].firstChild.offsetHeight).to.equal(44);
    expect(sizeOf(Text("a").lineLimit(3, { reservesSpace: true })).height).to.equal(66);
    expect(sizeOf(Text("a").lineLimit([2, 4])).height).to.equal(44);
    expect(sizeOf(VStack(Text(SENTENCE).lineLimit(undefined)).lineLimit(1), { width: 200 }).height).to.equal(66);
  });

  it("spares the browser the layout of a megabyte that is truncated away", async () => {
    const huge = "lorem ipsum ".repeat(90_000);
    const { text } = await showInBox(Text(huge).lineLimit(3));
    expect([text.textContent.length, text.firstChild.offsetHeight]).to.eql([huge.length, 66]);
    expect(text.innerText.length).to.be.within(1000, 30_000);
  });

  it("truncates the head or the middle of the last line", async () => {
    for (const [mode, lines, pattern] of [
      ["head", 1, /^\|.+running$/],
      ["middle", 1, /^The q.*\|.*ning$/],
      ["head", 2, /^The quick brown \|.+running$/],
    ]) {
      const { text } = await showInBox(Text(SENTENCE).lineLimit(lines).truncationMode(mode), { width: 150 });
      expect([...text.childNodes].map((node) => node.nodeValue ?? "|").join("")).to.match(pattern);
      expect([text.textContent, text.scrollWidth, text.scrollHeight]).to.eql([SENTENCE, 150, 22 * lines]);
    }
  });

  it("shrinks or tightens before it truncates, where that is allowed", async () => {
    const label = Text("Shrink me to fit").lineLimit(1);
    const { width } = sizeOf(label);
    const shrunk = await showInBox(label.minimumScaleFactor(0.5), { width: Math.round(width * 0.7) });
    expect(ink(shrunk.text).width).to.be.within(width * 0.67, width * 0.71);
    expect(frame(shrunk.text).height).to.equal(16);
    const tight = await showInBox(label.allowsTightening(true), { width: width - 6 });
    expect(ink(tight.text).width).to.be.closeTo(width - 6, 0.5);
    expect(sizeOf(label.minimumScaleFactor(0.5), { width: 20 }).height).to.equal(11);
  });

  it("puts line spacing only between lines, and aligns them by the layout direction", async () => {
    const two = Text("a\nwide line");
    const [plain, spaced] = (await showInBox(HStack({ alignment: "top" }, two, two.lineSpacing(10)))).texts();
    expect([frame(spaced).height, ink(spaced).top, ink(spaced).bottom]).to.eql([
      54,
      ink(plain).top,
      ink(plain).bottom + 10,
    ]);
    const aligned = VStack(two, two.multilineTextAlignment("trailing"), two.multilineTextAlignment("center"));
    const { texts } = await showInBox(aligned.environment("layoutDirection", "rightToLeft"));
    expect(texts().map((text) => getComputedStyle(text).textAlign)).to.eql(["right", "left", "center"]);
  });

  it("lines up on the baselines that the page draws", async () => {
    const baselineOf = (text) => {
      const marker = document.createElement("span");
      marker.style.display = "inline-block";
      (text.firstElementChild ?? text).append(marker);
      return painted(marker.getBoundingClientRect().bottom);
    };
    const fonts = [
      "largeTitle",
      "caption",
      Font.system({ size: 23, design: "serif" }),
      Font.custom("Arial", { size: 15 }),
    ];
    const row = HStack(
      { alignment: "lastTextBaseline" },
      fonts.map((font) => Text("Ag").font(font)),
      Text("a\nb").lineSpacing(6),
      Text("a").baselineOffset(8),
      Text("a").baselineOffset(-4),
    );
    const baselines = (await showInBox(row)).texts().map(baselineOf);
    expect(baselines.map((baseline) => baseline - baselines[0])).to.eql([0, 0, 0, 0, 0, -8, 4]);
  });

  it("asks for no gap beside other text, and for one that depends on its font beside anything else", () => {
    const block = Color.red.frame({ width: 10, height: 10 });
    expect(sizeOf(VStack(Text("a"), Text("b"))).height).to.equal(44);
    expect(sizeOf(VStack(block, Text("a"))).height).to.be.closeTo(32 + 6.586, 1e-6);
    expect(sizeOf(VStack(Text("a").font("title"), block)).height).to.be.closeTo(44 + 17.248, 1e-6);
    expect(sizeOf(HStack(Text(""), Text(""))).width).to.equal(8);
  });

  it("gives digits one width on request, and widens or narrows letters", async () => {
    const digits = (await showInBox(VStack(Text("1111"), Text("8888")).monospacedDigit())).texts();
    expect(ink(digits[0]).width).to.be.closeTo(ink(digits[1]).width, 0.1);
    const width = (text) => sizeOf(text).width;
    expect(width(Text("abcde").tracking(2)) - width(Text("abcde"))).to.equal(10);
    expect(width(Text("abcde").fontWidth("condensed"))).to.be.below(width(Text("abcde")));
    expect(width(Text("iiii").monospaced())).to.equal(width(Text("mmmm").fontDesign("monospaced")));
  });

  it("is redacted without moving, and then cannot be read or selected", async () => {
    const rows = VStack(Text("secret"), Text("shown").unredacted());
    const { texts } = await showInBox(rows.redacted({ reason: "placeholder" }));
    expect(texts().map((text) => text.firstElementChild?.inert)).to.eql([true, undefined]);
    expect(frame(texts()[0])).to.eql(sizeOf(Text("secret")));
    const privately = await showInBox(VStack(Text("a").privacySensitive(), Text("b")).redacted({ reason: "privacy" }));
    expect(privately.texts().map((text) => text.firstElementChild?.inert)).to.eql([true, undefined]);
  });

  it("hides the ellipsis of a redacted text along with its letters", async () => {
    const cut = [1, 2].map((lines) => Text(SENTENCE).lineLimit(lines));
    const { all } = await showInBox(VStack(cut).redacted({ reason: "placeholder" }), { width: 100 });
    const fills = all(".ml-clip,.ml-clamp,.ml-redacted").map((part) => getComputedStyle(part).webkitTextFillColor);
    expect(fills).to.eql(Array(4).fill("rgba(0, 0, 0, 0)"));
  });

  it("changes one of 1,000 rows without measuring or touching the others", async () => {
    const model = observable({ rows: Array.from({ length: 1000 }, (_, index) => `row ${index}`) });
    const { host, texts } = await showInBox(
      view(() => VStack(ForEach(range(0, 1000), (index) => Text(model.rows[index]))))(),
    );
    const node = texts()[5].firstChild;
    const measured = spy(Object.getPrototypeOf(resolveTraits({}, "large", 0)), "quickWidth");
    const touched = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => touched.add(target))).observe(host, {
      subtree: true,
      attributes: true,
      characterData: true,
      childList: true,
    });
    model.rows[5] = "row 55";
    await settled();

    expect(measured).to.eql(["row 55"]);
    expect(touched.has(node)).to.equal(true);
    expect([...touched].every((target) => target.contains(node))).to.equal(true);
    expect(node.nodeValue).to.equal("row 55");
  });

  it("is still drawn right when there are more styles than shared classes", async () => {
    const sizes = Array.from({ length: 130 }, (_, index) => 10 + index / 4);
    const { texts } = await showInBox(VStack(sizes.map((size) => Text("a").font(Font.system({ size })))));
    expect(texts().map((text) => parseFloat(getComputedStyle(text).fontSize))).to.eql(sizes);
  });

  it("repairs bad numbers and fonts with a warning, and keeps a font's name out of the style sheet", async () => {
    const warnings = captureWarnings();
    const name = 'x";}body{display:none}\n\\';
    const shown = await showInBox(
      VStack(
        Text("a").lineLimit(0).lineSpacing(NaN).tracking(Infinity),
        Text("b").font(Font.system({ size: NaN })),
        Text("c").font("huge").fontWeight("bolder"),
        Text("d").font(Font.custom(name, { size: 20 })),
      ),
    );
    expect(warnings.join())
      .to.include(".lineLimit()")
      .and.include("NaN")
      .and.include("Infinity")
      .and.include('"huge"')
      .and.include("semibold");
    expect(shown.host.innerHTML).not.to.match(/NaN|Infinity/);
    expect(shown.texts().map((text) => getComputedStyle(text).fontSize)).to.eql(["17px", "17px", "17px", "20px"]);
    expect([takeErrors(), getComputedStyle(document.body).display]).to.eql([[], "block"]);
  });

  it("reports what is not text, and shows the views around it", async () => {
    const { texts } = await showInBox(VStack(Text(undefined), Text(new Date(NaN), { style: "date" }), Text("fine")));
    expect(takeErrors().map(({ code, path }) => `${code} ${path}`)).to.eql([
      "bad-text VStack > Text",
      "bad-date VStack > Text",
    ]);
    expect(texts()[2].textContent).to.equal("fine");
  });
});
