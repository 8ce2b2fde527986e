import { expect } from "chai";
import fc from "fast-check";
import { Text } from "martlet";
import { settled } from "martlet/testing";
import { fontGeneration } from "../../../packages/components/text/font-loading.js";
import { pretextBreaker as onDemand } from "../../../packages/components/text/pretext-on-demand.js";
import { pretextBreaker } from "../../../packages/components/text/pretext.js";
import { resolveTraits } from "../../../packages/components/text/typeface.js";
import { isPlainProse, wordBreaker } from "../../../packages/components/text/word-breaker.js";
import { showInBox } from "../../support/stage.js";

const WORDS = `the To AVATAR office well-known don't it’s (aside) "quote" end. yes, what? wow! $12.50 45% #1 R&D
  a@b.com 10:30 e.g., Ärger œuvre слово λόγος internationalization x_y wait... ?! ( ) - 3-4 a/b —`.split(/\s+/);

describe("breaking lines", () => {
  const font = resolveTraits({ style: "body" }, "large", 0);

  it("counts the lines of plain prose as the page does", async () => {
    const { text: element } = await showInBox(Text(WORDS.join(" ")), { width: 200 });
    const gap = fc.constantFrom(" ", " ", " ", " ", " ", "  ", "\n", "");
    const prose = fc.array(fc.tuple(fc.constantFrom(...WORDS), gap), { minLength: 2, maxLength: 8 });
    const cases = fc
      .sample(fc.tuple(prose, fc.integer({ min: 40, max: 300 })), { seed: 1, numRuns: 6000 })
      .map(([words, width]) => ({ text: words.flat().join(""), width }))
      .filter(({ text }) => isPlainProse(text));
    const probe = element.parentNode.appendChild(element.cloneNode());
    probe.style.height = probe.style.minHeight = "auto";
    const misses = cases.filter(({ text, width }) => {
      const { lineCount, maxLineWidth } = wordBreaker(text, font)(width);
      probe.textContent = text;
      probe.style.width = `${Math.min(width, Math.ceil(maxLineWidth))}px`;
      return probe.offsetHeight !== lineCount * 22;
    });
    probe.remove();
    expect(cases.length).to.be.above(1000);
    expect(misses).to.eql([]);
  });

  it("estimates other scripts until Pretext has been fetched, then has all text measured again", async () => {
    const text = "ภาษาไทยไม่มีช่องว่างระหว่างคำ 春天到了，燕子回来了。";
    await showInBox(Text(text));
    const generation = fontGeneration;
    const exact = pretextBreaker(text, font)(100);
    expect(onDemand(text, font)(100).lineCount).to.be.closeTo(exact.lineCount, 1);
    await settled();
    expect([onDemand(text, font)(100), fontGeneration]).to.eql([exact, generation + 1]);
  });
});
