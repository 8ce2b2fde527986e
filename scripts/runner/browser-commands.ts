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
  return [
    sendMousePlugin(),
    sendKeysPlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    devtools,
  ] as TestRunnerPlugin[];
}
