import { readFileSync } from "node:fs";
import type { TestRunnerPlugin } from "@web/test-runner";
import type { ChromeLauncher } from "@web/test-runner-chrome";
import type { Page } from "puppeteer-core";

interface Media {
  colorScheme?: string;
  reducedMotion?: string;
  forcedColors?: string;
}

/** What Puppeteer's BiDi classes have, but leave out of their types. */
interface Connection {
  send(method: string, params: object): Promise<{ result: Record<string, unknown> }>;
}
const connectionOf = (page: Page): Connection => (page.browser() as unknown as { connection: Connection }).connection;
const contextOf = (page: Page): string => (page.mainFrame() as unknown as { _id: string })._id;

const DRIVER = readFileSync(new URL("firefox-window.js", import.meta.url), "utf8");

const COMMANDS: Record<string, (page: Page, payload: never) => Promise<unknown>> = {
  "set-media-preferences": emulateMedia,
  "perform-actions": (page, payload: object) =>
    connectionOf(page).send("input.performActions", { context: contextOf(page), ...payload }),
  async "firefox-window"(page, { method, argument }: { method: string; argument: object }) {
    // The window has to know what has the focus.
    if (method !== "touch") await awaitPaint(page);
    const result = await callDriver(page, method, argument);
    // Input reaches the page before its next frame.
    await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    return result;
  },
  async screenshot(page, size: object) {
    await awaitPaint(page);
    return callDriver(page, "screenshot", size);
  },
  async "accessibility-tree"(page) {
    while (!(await callDriver(page, "accessibilityTree"))) await awaitPaint(page);
    await awaitPaint(page);
    return callDriver(page, "accessibilityTree");
  },
};

/** The commands of test/support/browser.ts that take another route in Firefox. */
export function firefoxCommands(): TestRunnerPlugin {
  return {
    name: "firefox-commands",
    async executeCommand({ command, payload = {}, session }) {
      if (!Object.hasOwn(COMMANDS, command)) return undefined;
      const page = (session.browser as ChromeLauncher).getPage(session.id);
      return (await COMMANDS[command](page, payload as never)) ?? true;
    },
  };
}

/** The page sends its changes to the window as it draws a frame, and this answer queues up behind them. */
async function awaitPaint(page: Page): Promise<void> {
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
}

/** Calls a method of firefox-window.js in the window that shows the page. */
async function callDriver(page: Page, method: string, argument: object = {}): Promise<unknown> {
  const connection = connectionOf(page);
  const contextsOf = async (filter: object): Promise<{ context: string; clientWindow: string }[]> =>
    (await connection.send("browsingContext.getTree", { ...filter, maxDepth: 0 })).result.contexts as never;
  const [[tab], windows] = await Promise.all([{ root: contextOf(page) }, { "moz:scope": "chrome" }].map(contextsOf));
  const { context } = windows.find(({ clientWindow }) => clientWindow === tab.clientWindow)!;
  const { result } = await connection.send("script.evaluate", {
    target: { context },
    awaitPromise: true,
    expression: `${DRIVER};(async () => JSON.stringify(await testDriver.${method}(${JSON.stringify(argument)})))()`,
  });
  if (result.type === "exception") throw new Error(`${method}: ${(result.exceptionDetails as { text: string }).text}`);
  return JSON.parse((result.result as { value?: string }).value ?? "null");
}

/** Sets media features for the whole browser. As in Chromium, those left out go back to their defaults. */
export async function emulateMedia(page: Page, { colorScheme, reducedMotion, forcedColors }: Media): Promise<void> {
  await callDriver(page, "setPreferences", {
    "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
    "ui.prefersReducedMotion": reducedMotion === "reduce" ? 1 : 0,
    "browser.display.document_color_use": forcedColors === "active" ? 2 : 1,
  });
  await page.waitForFunction(
    `matchMedia("(prefers-color-scheme: dark)").matches === ${colorScheme === "dark"} &&
     matchMedia("(prefers-reduced-motion: reduce)").matches === ${reducedMotion === "reduce"} &&
     matchMedia("(forced-colors: active)").matches === ${forcedColors === "active"}`,
    { polling: 20 },
  );
}
