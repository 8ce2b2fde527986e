import { join } from "node:path";
import { Browser, getInstalledBrowsers, install, resolveBuildId, detectBrowserPlatform } from "@puppeteer/browsers";
import type { LaunchOptions } from "puppeteer-core";
import { root } from "../setup.js";
import { chosenPath, findProgram, installDebianPackage } from "./machine.js";

const COMMANDS = ["firefox", "firefox-esr"];
const USUAL_PLACES = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];
const FINE_POINTER_THAT_HOVERS = 6;

/** How Puppeteer starts Firefox, which it drives over WebDriver BiDi. */
export async function firefoxOptions(): Promise<LaunchOptions> {
  return {
    browser: "firefox",
    executablePath: await ensureFirefox(),
    // BiDi has no media features, input method or accessibility tree, so the runner asks Firefox's own window.
    args: ["--remote-allow-system-access"],
    extraPrefsFirefox: {
      "dom.testing.testutils.enabled": true,
      "ui.primaryPointerCapabilities": FINE_POINTER_THAT_HOVERS,
      "ui.allPointerCapabilities": FINE_POINTER_THAT_HOVERS,
      // Firefox would remember the zoom for every later file.
      "mousewheel.with_control.action": 0,
      "dom.w3c_touch_events.enabled": 1,
    },
  };
}

/** The path of Firefox: `FIREFOX_PATH`, else one already on the machine, else one installed now. */
async function ensureFirefox(): Promise<string> {
  const chosen = chosenPath("FIREFOX_PATH", "Firefox");
  const find = (): string | undefined => findProgram(COMMANDS, USUAL_PLACES);
  return chosen || find() || (installDebianPackage("firefox-esr") && find()) || downloadFirefox();
}

async function downloadFirefox(): Promise<string> {
  const cacheDir = join(root, "node_modules/.cache/firefox");
  const [cached] = await getInstalledBrowsers({ cacheDir });
  if (cached) return cached.executablePath;
  console.log("No Firefox was found: downloading Mozilla's current release.");
  try {
    const buildId = await resolveBuildId(Browser.FIREFOX, detectBrowserPlatform()!, "stable");
    return (await install({ browser: Browser.FIREFOX, buildId, cacheDir })).executablePath;
  } catch (cause) {
    throw new Error("Firefox could not be installed. Install it, and set FIREFOX_PATH to it.", { cause });
  }
}
