import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { Bundler, type Bundle } from "../../scripts/runner/bundle.js";
import { CHROMIUM_FLAGS, ensureChromium } from "../../scripts/runner/chromium.js";
import { root } from "../../scripts/setup.js";
import { serve, STRICT_POLICY, type Site } from "./server.js";

export interface PageOptions extends BrowserContextOptions {
  /** The Content Security Policy, strict and with Trusted Types by default. `false` sends none. */
  policy?: string | false;
  /** Follows the page's address: "#/detail/3". */
  suffix?: string;
  /** Runs before the page loads, to add routes, init scripts or a clock. */
  prepare?: (page: Page) => unknown;
}

/** A Playwright page, with the uncaught exceptions and console errors it has had. */
export type TestPage = Page & { errors: string[] };

/** Opens pages in one Chromium, each with storage of its own. */
export class Driver {
  #browser: Promise<Browser> | undefined;
  #bundler = new Bundler();
  #sites = new Map<string, Promise<Site>>();
  #pages: TestPage[] = [];

  /** Opens an app or a demo full-window, as the gallery does at `?app=<slug>`. */
  async openApp(slug: string, options: PageOptions = {}): Promise<TestPage> {
    const file = [`${slug}/index.ts`, `${slug}.ts`]
      .map((name) => `packages/examples/${name}`)
      .find((path) => existsSync(join(root, path)));
    if (!file) throw new Error(`There is no example "${slug}" in packages/examples.`);
    return this.openView(file, { ...options, suffix: `?app=${slug}${options.suffix ?? ""}` });
  }

  /** Mounts on the body the view that a module exports by default. The path is from the project's root. */
  openView(path: string, options: PageOptions = {}): Promise<TestPage> {
    const contents = `
      import { mount } from "martlet";
      import * as example from "./${path}";
      document.title = { title: "Martlet", ...example }.title;
      mount(example.default(), document.body);`;
    return this.#openEntry(contents, options);
  }

  /** Runs a module in an empty page. The path is from the project's root. */
  openModule(path: string, options: PageOptions = {}): Promise<TestPage> {
    return this.#openEntry(`import "./${path}";`, options);
  }

  async openUrl(url: string, { policy: _, suffix = "", prepare, ...options }: PageOptions = {}): Promise<TestPage> {
    this.#browser ??= chromium.launch({
      executablePath: ensureChromium(),
      args: CHROMIUM_FLAGS,
      ignoreDefaultArgs: ["--hide-scrollbars"],
    });
    const context = await (await this.#browser).newContext({ viewport: { width: 800, height: 600 }, ...options });
    // tsx wraps named functions in this helper, those that are sent to `page.evaluate` too.
    await context.addInitScript("globalThis.__name = (target) => target;");
    const page = Object.assign(await context.newPage(), { errors: [] as string[] });
    this.#pages.push(page);
    page.on("pageerror", (error) => page.errors.push(error.stack || error.message));
    page.on("console", (message) => {
      if (message.type() !== "error") return;
      const isFailedLoad = message.text().startsWith("Failed to load resource");
      page.errors.push(isFailedLoad ? `${message.text()}: ${message.location().url}` : message.text());
    });
    await prepare?.(page);
    await page.goto(url + suffix, { timeout: 120_000 });
    return page;
  }

  /** Takes the errors that the open pages have had. */
  takeErrors(): string[] {
    return this.#pages.flatMap((page) => page.errors.splice(0));
  }

  async closePages(): Promise<void> {
    await Promise.all(this.#pages.splice(0).map((page) => page.context().close()));
  }

  async close(): Promise<void> {
    await this.#bundler.close();
    await (await this.#browser)?.close();
    for (const site of await Promise.allSettled(this.#sites.values()))
      if (site.status === "fulfilled") site.value.close();
  }

  async #openEntry(source: string, options: PageOptions): Promise<TestPage> {
    const policy = options.policy ?? STRICT_POLICY;
    const key = `${source} ${policy}`;
    const site =
      this.#sites.get(key) ?? this.#bundler.bundle(source).then((bundle) => serveBundle(bundle, policy || undefined));
    this.#sites.set(key, site);
    return this.openUrl((await site).url, options);
  }
}

/** Serves the gallery's page with the bundle as its only script. */
function serveBundle({ entry, outputs }: Bundle, policy: string | undefined): Promise<Site> {
  const html = readFileSync(join(root, "packages/examples/index.html"), "utf8")
    .replace("./gallery/main.ts", entry)
    .replaceAll('"./', '"/packages/examples/');
  return serve(root, { policy, override: ({ pathname }) => (pathname.includes(".") ? outputs.get(pathname) : html) });
}
