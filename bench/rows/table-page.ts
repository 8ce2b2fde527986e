import assert from "node:assert/strict";
import type { CDPSession } from "playwright-core";
import type { TestPage } from "../../test/support/driver.js";
import { labelOf, type ACTIONS, type Row } from "./data.js";

/** One of the buttons above the rows, or one of the two in the second row. */
export type Step = (typeof ACTIONS)[number] | "Select" | "Remove";

/** What one step cost, in milliseconds. */
export interface Cost {
  /** From the click until its frames are painted, without the wait for the display's next refresh. */
  readonly elapsed: number;
  /** Processor time of the main thread for the same, which other work on the machine does not inflate. */
  readonly mainThread: number;
}

/**
 * Runs in the page. Two frames are counted, because content that the browser had skipped is laid out in the second.
 * A message that is posted in a frame's callback arrives once that frame has been painted.
 */
function timeNextClick(): void {
  const afterTask = (): Promise<number> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });
  const frame = (): Promise<[start: number, end: number]> =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const start = performance.now();
        void afterTask().then((end) => resolve([start, end]));
      }),
    );
  const time = async (): Promise<number> => {
    const clicked = performance.now();
    const [handled, [start, end]] = await Promise.all([afterTask(), frame()]);
    const [secondStart, secondEnd] = await frame();
    return Math.min(handled, start) - clicked + (end - start) + (secondEnd - secondStart);
  };
  const timing = new Promise((resolve) =>
    addEventListener("click", () => resolve(time()), { capture: true, once: true }),
  );
  Object.assign(globalThis, { timing });
}

/** Drives one contestant with real clicks, and checks what it draws against a model of the table. */
export class TablePage {
  private rows: Row[] = [];
  private lastId = 0;

  private constructor(
    private readonly page: TestPage,
    readonly session: CDPSession,
    private readonly isLazy: boolean,
  ) {}

  static async open(page: TestPage, isLazy: boolean): Promise<TablePage> {
    await page.getByText("Create many").waitFor();
    await page.evaluate("document.fonts.ready");
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    return new TablePage(page, session, isLazy);
  }

  /** Clicks, and waits for the result to be painted. */
  async perform(step: Step, beforeClick?: () => Promise<unknown>): Promise<Cost> {
    const { x, y } = await this.page.evaluate((wanted) => {
      const buttons = document.getElementsByTagName("button");
      // Six buttons come first, then two for each row.
      const index = { Select: 8, Remove: 9 }[wanted as string];
      const button = index ? buttons[index] : Array.prototype.find.call(buttons, (b) => b.textContent === wanted);
      const box = (button as Element).getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, step);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    await this.page.evaluate(timeNextClick);
    await beforeClick?.();
    const before = await this.metric("TaskDuration");
    await this.page.mouse.up();
    const elapsed = await this.page.evaluate<number>("timing");
    const mainThread = 1000 * ((await this.metric("TaskDuration")) - before);
    this.follow(step);
    return { elapsed, mainThread };
  }

  /** Collects garbage. */
  async collect(): Promise<void> {
    await this.session.send("HeapProfiler.collectGarbage");
  }

  /** Fails unless the page holds the model's rows in order: all of them, or for a lazy list enough to fill the window. */
  async check(step: Step): Promise<void> {
    const drawn = (await this.page.evaluate<string>("document.body.textContent")).replace(/^[^]*Swap\s*/, "").trim();
    const expected = this.rows.map(({ id, label }) => `${id}${label}×`).join("");
    const isEnough = this.isLazy && drawn.split("×").length > 18;
    assert.ok(
      drawn === (isEnough ? expected.slice(0, drawn.length) : expected),
      `Wrong rows after ${step}: ${drawn.slice(0, 200)}`,
    );
    if (step === "Select") assert.equal(await this.page.evaluate(countHighlights), 1, "One row should be highlighted");
    assert.deepEqual(this.page.errors, []);
  }

  private async metric(name: string): Promise<number> {
    const { metrics } = await this.session.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === name)?.value ?? NaN;
  }

  private follow(step: Step): void {
    if (step === "Create" || step === "Create many" || step === "Clear") this.rows = [];
    const added = { Create: 1000, Append: 1000, "Create many": 10_000 }[step as string] ?? 0;
    for (let count = 0; count < added; count++) this.rows.push({ id: ++this.lastId, label: labelOf(this.lastId) });
    const { rows } = this;
    if (step === "Update") for (let index = 0; index < rows.length; index += 10) rows[index].label += " !!!";
    if (step === "Swap") [rows[1], rows[998]] = [rows[998], rows[1]];
    if (step === "Remove") rows.splice(1, 1);
  }
}

function countHighlights(): number {
  const elements = [...document.querySelectorAll("body *")].slice(0, 200);
  return elements.filter((element) => getComputedStyle(element).backgroundColor === "rgb(255, 204, 0)").length;
}
