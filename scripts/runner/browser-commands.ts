import type { TestRunnerPlugin } from "@web/test-runner";
import type { ChromeLauncher } from "@web/test-runner-chrome";
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from "@web/test-runner-commands/plugins";

type Page = ReturnType<ChromeLauncher["getPage"]>;
type Session = Awaited<ReturnType<Page["createCDPSession"]>>;

/** The server's half of the commands in test/support/browser.ts. */
export function commandPlugins(): TestRunnerPlugin[] {
  const sessions = new WeakMap<Page, Session>();
  const devtools: TestRunnerPlugin<{ method: Parameters<Session["send"]>[0]; params: never }> = {
    name: "devtools-commands",
    async executeCommand({ command, payload, session }) {
      if (command !== "cdp" || !payload) return undefined;
      const page = (session.browser as ChromeLauncher).getPage(session.id);
      const client = sessions.get(page) ?? (await page.createCDPSession());
      sessions.set(page, client);
      return (await client.send(payload.method, payload.params)) ?? {};
    },
  };
  const capture: TestRunnerPlugin<{ width: number; height: number }> = {
    name: "screenshot-command",
    executeCommand({ command, payload, session }) {
      if (command !== "screenshot" || !payload) return undefined;
      const page = (session.browser as ChromeLauncher).getPage(session.id);
      return page.screenshot({ clip: { x: 0, y: 0, ...payload }, captureBeyondViewport: false, encoding: "base64" });
    },
  };
  const timeZone: TestRunnerPlugin<{ name?: string }> = {
    name: "time-zone-command",
    async executeCommand({ command, payload, session }) {
      if (command !== "set-time-zone") return undefined;
      await (session.browser as ChromeLauncher).getPage(session.id).emulateTimezone(payload?.name);
      return true;
    },
  };
  return [
    sendMousePlugin(),
    sendKeysPlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    devtools,
    capture,
    timeZone,
  ] as TestRunnerPlugin[];
}
