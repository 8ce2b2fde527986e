import type { TestRunnerPlugin } from "@web/test-runner";
import type { ChromeLauncher } from "@web/test-runner-chrome";
import type { Page } from "puppeteer-core";

interface Media {
  colorScheme?: string;
  reducedMotion?: string;
}

/** What Puppeteer's BiDi classes have, but leave out of their types. */
interface Connection {
  send(method: string, params: object): Promise<{ result: Record<string, unknown> }>;
}
const connectionOf = (page: Page): Connection => (page.browser() as unknown as { connection: Connection }).connection;
const contextOf = (page: Page): string => (page.mainFrame() as unknown as { _id: string })._id;

/** The commands of test/support/browser.ts that take another route in Firefox. */
export function firefoxCommands(): TestRunnerPlugin<Media & { actions?: object[] }> {
  return {
    name: "firefox-commands",
    async executeCommand({ command, payload = {}, session }) {
      if (command !== "perform-actions" && command !== "set-media-preferences") return undefined;
      const page = (session.browser as ChromeLauncher).getPage(session.id);
      if (command === "set-media-preferences") await emulateMedia(page, payload);
      else await connectionOf(page).send("input.performActions", { context: contextOf(page), ...payload });
      return true;
    },
  };
}

/** Sets media features for the whole browser. As in Chromium, those left out go back to their defaults. */
export async function emulateMedia(page: Page, { colorScheme, reducedMotion }: Media): Promise<void> {
  const preferences = {
    "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
    "ui.prefersReducedMotion": reducedMotion === "reduce" ? 1 : 0,
  };
  const connection = connectionOf(page);
  const { result } = await connection.send("browsingContext.getTree", { "moz:scope": "chrome", maxDepth: 0 });
  const [{ context }] = result.contexts as { context: string }[];
  await connection.send("script.evaluate", {
    target: { context },
    awaitPromise: false,
    expression: Object.entries(preferences)
      .map(([name, value]) => `Services.prefs.setIntPref("${name}", ${value});`)
      .join(""),
  });
  await page.waitForFunction(
    `matchMedia("(prefers-color-scheme: dark)").matches === ${colorScheme === "dark"} &&
     matchMedia("(prefers-reduced-motion: reduce)").matches === ${reducedMotion === "reduce"}`,
    { polling: 20 },
  );
}
