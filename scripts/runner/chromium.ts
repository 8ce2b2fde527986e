import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "../setup.js";
import { chosenPath, findProgram, installDebianPackage, run } from "./machine.js";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Flags that keep the browser off the network, and its timers at full speed. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // The browser's own web UI costs two more renderers for every window. This list replaces the driver's, so its
  // second line repeats those of the driver's that matter.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton," +
    "PaintHolding,HttpsUpgrades,Translate,MediaRouter,OptimizationHints,AvoidUnnecessaryBeforeUnloadCheckSync",
  // Headless Chromium on Linux finds no mouse, so `(hover: hover)` and `(pointer: fine)` would never match.
  "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** The path of Chromium or Chrome: `CHROME_PATH`, else one already on the machine, else one installed now. */
export function ensureChromium(): string {
  const chosen = chosenPath("CHROME_PATH", "Chromium or Chrome");
  const path = chosen || findChromium() || installChromium();
  if (!path) throw new Error("No browser could be installed. Install Chromium or Chrome, and set CHROME_PATH to it.");
  return path;
}

function findChromium(): string | undefined {
  const found = findProgram(COMMANDS, USUAL_PLACES);
  if (found) return found;
  const { chromium } = createRequire(import.meta.url)("playwright-core") as typeof import("playwright-core");
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

function installChromium(): string | undefined {
  if (installDebianPackage("chromium")) return findChromium();
  console.log("No Chromium or Chrome was found: downloading Playwright's Chromium.");
  const options = process.getuid?.() === 0 ? ["--with-deps"] : [];
  run(
    process.execPath,
    join(root, "node_modules/playwright-core/cli.js"),
    "install",
    "--no-shell",
    ...options,
    "chromium",
  );
  return findChromium();
}
