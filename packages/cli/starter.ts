const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The files of a new app, by path. `martlet` is the version of that dependency. */
export function starterFiles(name: string, title: string, martlet: string): Record<string, string> {
  return {
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: { dev: "vite", start: "vite", test: "vitest run", build: "tsc && vite build", preview: "vite preview" },
      dependencies: { martlet },
      devDependencies: {
        "@vitest/browser-playwright": "^4.1.12",
        playwright: "^1.66.1",
        typescript: "^7.1.2",
        vite: "^8.4.4",
        vitest: "^4.1.12",
      },
    }),
    "tsconfig.json": json({
      compilerOptions: {
        target: "es2023",
        module: "esnext",
        moduleResolution: "bundler",
        types: ["vite/client"],
        strict: true,
        verbatimModuleSyntax: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: ["src"],
    }),
    ".gitignore": "node_modules\ndist\n",
    "README.md": `# ${escaped(title)}\n${README}`,
    "index.html": pageTitled(escaped(title)),
    "public/icon.svg": ICON,
    "vite.config.ts": VITE_CONFIG,
    "vitest.config.js": VITEST_CONFIG,
    "src/main.ts": MAIN,
    "src/content-view.ts": VIEW,
    "src/content-view.test.ts": TEST,
  };
}

const README = `
An app made with Martlet. Start with \`src/content-view.ts\`.

- \`npm run dev\` serves the app, and its previews at \`/__previews/\`. Alt+Shift+I opens the inspector.
- \`npm test\` runs the tests in Chrome or Chromium. Set \`CHROME_PATH\` to choose which.
- \`npm run build\` checks the types and writes the site to \`dist/\`.

\`vendor/\` holds the copy of Martlet that created the app. Commit it with the rest.
`;

const pageTitled = (title: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
    <meta name="color-scheme" content="light dark" />
    <link rel="icon" href="/icon.svg" />
    <title>${title}</title>
  </head>
  <body>
    <script type="module" src="/src/main.ts"></script>
  </body>
</html>
`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#08f"/></svg>\n`;

const VITE_CONFIG = `import martlet from "martlet/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [martlet()] });
`;

const VITEST_CONFIG = `import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import martlet from "martlet/vite";
import { chromium } from "playwright";
import { defineConfig } from "vitest/config";

/** A Chrome or Chromium that is on this machine, or else Playwright's, which is downloaded once. */
function browserPath() {
  const folders = process.env.PATH.split(delimiter);
  const places = [
    ...["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
    chromium.executablePath(),
  ];
  const found = process.env.CHROME_PATH || places.find((path) => existsSync(path));
  if (!found) execSync("npx playwright install --no-shell chromium", { stdio: "inherit" });
  return found ?? chromium.executablePath();
}

export default defineConfig({
  plugins: [martlet()],
  optimizeDeps: { include: ["martlet", "martlet/testing"] },
  test: {
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: { executablePath: browserPath() } }),
      instances: [{ browser: "chromium" }],
    },
  },
});
`;

const MAIN = `import { mount } from "martlet";
import { ContentView } from "./content-view.js";

mount(ContentView(), document.body);
`;

const VIEW = `import { Button, Component, Image, Preview, State, Text, VStack, view, type View } from "martlet";

export const ContentView = view(
  class extends Component {
    @State accessor count = 0;

    get body(): View {
      return VStack(
        { spacing: 16 },
        Image({ systemName: "globe" }).font("largeTitle").foregroundStyle("tint"),
        Text("Hello, world!").font("title").bold(),
        Text(\`Count: \${this.count}\`).foregroundStyle("secondary"),
        Button("Add one", () => {
          this.count += 1;
        }).buttonStyle("borderedProminent"),
      ).padding();
    }
  },
);

Preview("Content view", () => ContentView());
`;

const TEST = `import { mount } from "martlet";
import { expect, onTestFinished, test } from "vitest";
import { page } from "vitest/browser";
import { ContentView } from "./content-view.js";

test("the button adds one to the count", async () => {
  const app = mount(ContentView(), document.body);
  onTestFinished(() => app.unmount());

  await page.getByRole("button", { name: "Add one" }).click();

  await expect.element(page.getByText("Count: 1")).toBeVisible();
});
`;
