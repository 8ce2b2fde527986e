// MARTLET_MONKEY_STEPS makes the run longer, and MARTLET_MONKEY_SEED makes it another one.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openProbed, slugs } from "./support/apps.js";

const STEPS = Number(process.env.MARTLET_MONKEY_STEPS ?? 40);
const SEED = Number(process.env.MARTLET_MONKEY_SEED ?? 1);
assert.ok(STEPS > 0 && Number.isInteger(SEED), "MARTLET_MONKEY_STEPS and MARTLET_MONKEY_SEED must be whole numbers.");

const KEYS = "Tab Shift+Tab Enter Space Escape ArrowUp ArrowDown ArrowLeft ArrowRight Home End Delete a".split(" ");
const SIZES = [
  { width: 320, height: 568 },
  { width: 390, height: 700 },
  { width: 700, height: 390 },
  { width: 1024, height: 700 },
];

function randomSource(seed) {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** Does one thing that a user might, and says what. */
async function act(page, random, { controls, canGoBack }) {
  const pick = (choices) => choices[random(choices.length)];
  const { width, height } = page.viewportSize();
  const anywhere = { x: random(width), y: random(height), name: "anywhere" };
  const { x, y, name } = (random(6) > 0 && pick(controls)) || anywhere;
  const kind = pick("click click click click click key key type drag drag wheel resize back".split(" "));
  if (kind === "key") {
    const key = pick(KEYS);
    await page.keyboard.press(key);
    return `press ${key}`;
  }
  if (kind === "resize") {
    const size = pick(SIZES);
    await page.setViewportSize(size);
    return `resize to ${size.width}`;
  }
  if (kind === "back" && canGoBack) {
    await page.evaluate(() => history.back());
    return "go back";
  }
  if (kind === "type") {
    await page.keyboard.insertText(pick(["Milk", "日本語 🙂", "a rather long line that has to wrap somewhere"]));
    return "type";
  }
  await page.mouse.move(x, y);
  if (kind === "wheel") await page.mouse.wheel(0, random(1200) - 400);
  else {
    await page.mouse.down();
    const [across, down] = pick([
      [-200, 0],
      [200, 0],
      [0, 250],
      [0, -150],
      [60, 60],
    ]);
    if (kind === "drag") await page.mouse.move(x + across, y + down, { steps: 3 });
    await page.mouse.up();
  }
  return `${kind === "back" ? "click" : kind} "${name}" at ${Math.round(x)},${Math.round(y)}`;
}

const inspect = async () => {
  await probe.settled();
  // Signing out would end the visit, as the way back in leads through another site.
  const controls = probe.reachableControls().filter(({ name }) => !/^Sign (In|Out)$/.test(name));
  return { stale: probe.staleFrames().slice(0, 3), controls, canGoBack: probe.backSteps() > 0 };
};

describe("the check for stale layout", () => {
  it("notices a box that is out of place", async () => {
    const page = await openProbed("lights");
    const stale = await page.evaluate(() => {
      let box = [...probe.pages][0].window;
      while (box.children.length > 0) box = box.children.at(-1);
      box.x += 5;
      return probe.staleFrames();
    });
    assert.equal(stale.length, 1);
  });
});

describe(`${STEPS} random clicks, keys, drags, resizes and Backs from seed ${SEED}`, () => {
  for (const slug of slugs) {
    it(`leave ${slug} without errors, laid out as from scratch, and usable`, async () => {
      const page = await openProbed(slug, { viewport: SIZES[1] });
      const random = randomSource(Buffer.from(slug).reduce((sum, byte) => (sum * 31 + byte) % 2 ** 31, SEED));
      const done = [];
      const history = () => `after ${done.length} steps, the last being:\n${done.slice(-12).join("\n")}`;
      for (let step = 0; step <= STEPS; step++) {
        const state = await page.evaluate(inspect);
        assert.deepEqual(
          [...page.errors, ...state.stale],
          [],
          `${[...page.errors, ...state.stale].join("\n")}\n${history()}`,
        );
        if (step < STEPS) done.push(await act(page, random, state));
      }

      const overlays = page.locator("dialog[open], :popover-open");
      for (let tries = 0; tries < 6 && (await overlays.count()) > 0; tries++) {
        await page.keyboard.press("Escape");
        await page.evaluate(() => probe.rest());
      }
      const isFree = () =>
        !document.querySelector("dialog[open], :popover-open") && probe.reachableControls().length > 0;
      await page.waitForFunction(isFree).catch(() => assert.fail(`The page is stuck ${history()}`));
    });
  }
});
