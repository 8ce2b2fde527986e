import { defaultReporter, startTestRunner, type TestRunnerPlugin, type TestSuiteResult } from "@web/test-runner";
import { chromeLauncher } from "@web/test-runner-chrome";
import type { LaunchOptions } from "puppeteer-core";
import { root } from "../setup.js";
import { commandPlugins } from "./browser-commands.js";
import { Bundler, type Bundle } from "./bundle.js";
import { CHROMIUM_FLAGS, ensureChromium } from "./chromium.js";
import { emulateMedia, firefoxCommands } from "./firefox-commands.js";
import { firefoxOptions } from "./firefox.js";
import { freePort } from "./free-port.js";
import type { Tally } from "./tally.js";

/** Runs mocha files in Chromium or Firefox, one at a time, since only one page can hold the focus. */
export async function runInBrowser(files: string[], grep: string | undefined, inFirefox: boolean): Promise<Tally> {
  const runner = await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    config: {
      rootDir: root,
      files,
      hostname: "127.0.0.1",
      port: await freePort(),
      concurrency: 1,
      browsers: [launcher(inFirefox ? await firefoxOptions() : chromiumOptions())],
      browserStartTimeout: 120_000,
      testsStartTimeout: 120_000,
      testsFinishTimeout: 600_000,
      testFramework: { config: { timeout: 30_000, grep } },
      testRunnerHtml: (framework) =>
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">` +
        (inFirefox ? "<script>globalThis.gc = () => TestUtils.gc();</script>" : "") +
        `<body style="margin: 0"><script type="module" src="${framework}"></script></body></html>`,
      filterBrowserLogs: ({ args }) => !String(args[0]).startsWith("Lit is in dev mode"),
      reporters: [defaultReporter({ reportTestProgress: false })],
      plugins: [
        bundlePlugin(files),
        ...(inFirefox ? [firefoxCommands() as TestRunnerPlugin] : []),
        ...commandPlugins(),
      ],
    },
  });
  if (!runner) return { passed: 0, failed: files.length };
  const succeeded = await new Promise<boolean>((resolve) => runner.on("stopped", resolve));
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const session of runner.sessions.all()) {
    const tests = testsIn(session.testResults).filter((test) => !test.skipped);
    const failed = tests.filter((test) => !test.passed && (test.error || !grep)).length;
    tally.skipped += testsIn(session.testResults).length - tests.length;
    tally.passed += tests.filter((test) => test.passed).length;
    // The runner fails a file for each test that a grep leaves out, so then only its errors count.
    const isBroken = grep ? session.errors.length > 0 || !session.testResults : !session.passed;
    tally.failed += Math.max(failed, isBroken ? 1 : 0);
  }
  return { ...tally, failed: Math.max(tally.failed, succeeded || grep ? 0 : 1) };
}

function testsIn(suite: TestSuiteResult | undefined): TestSuiteResult["tests"] {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

function chromiumOptions(): LaunchOptions {
  return {
    executablePath: ensureChromium(),
    // Linear canvases are still behind a flag. Firefox has none, and tests what happens without them.
    args: [...CHROMIUM_FLAGS, "--js-flags=--expose-gc", "--enable-blink-features=ColorSpacePredefinedLinearSpaces"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  };
}

/** Gives each file a new page and empty storage, so that no viewport, held key or history reaches the next. */
function launcher(options: LaunchOptions): ReturnType<typeof chromeLauncher> {
  const chrome = chromeLauncher({
    launchOptions: { ...options, timeout: 120_000 },
    createPage: async ({ context }) => {
      const page = await (await context.browser().createBrowserContext()).newPage();
      page.setDefaultTimeout(120_000);
      if (options.browser === "firefox") await emulateMedia(page, {});
      return page;
    },
  });
  if (options.browser === "firefox") chrome.name = "Firefox";
  const stopSession = chrome.stopSession.bind(chrome);
  chrome.stopSession = async (id) => {
    const page = chrome.getPage(id);
    const result = await stopSession(id);
    // The launcher has no option against reusing pages.
    (chrome as unknown as { inactivePages: unknown[] }).inactivePages.length = 0;
    await page.browserContext().close();
    return result;
  };
  return chrome;
}

/** Serves each test file as a bundle, and builds the next while this one runs. */
function bundlePlugin(files: string[]): TestRunnerPlugin {
  const bundler = new Bundler();
  const builds = new Map<string, Promise<Bundle | Error>>();
  const build = (file: string): Promise<Bundle | Error> => {
    const source = `import "./scripts/runner/failure-values.ts"; import ${JSON.stringify(`./${file}`)};`;
    const built = builds.get(file) ?? bundler.bundle(source).catch((error: Error) => error);
    builds.set(file, built);
    return built;
  };
  // The file before is kept too, as its source maps may still be needed for its failures.
  let served: Bundle[] = [];
  return {
    name: "bundle",
    serverStop: () => bundler.close(),
    async serve({ path }) {
      const index = files.indexOf(path.slice(1));
      if (index < 0) {
        const body = served.find(({ outputs }) => outputs.has(path))?.outputs.get(path);
        return body === undefined ? undefined : { body, type: path.endsWith(".map") ? "json" : "js" };
      }
      const bundle = await build(files[index]);
      builds.delete(files[index]);
      if (index + 1 < files.length) void build(files[index + 1]);
      if (bundle instanceof Error) return { body: `throw new Error(${JSON.stringify(bundle.message)});`, type: "js" };
      served = [bundle, ...served.slice(0, 1)];
      return { body: `import "${bundle.entry}";`, type: "js" };
    },
  };
}
