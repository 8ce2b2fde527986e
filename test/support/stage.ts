// Views for tests that run in the browser. Whatever a test shows goes when it ends, and it fails if a view reported an
// error. A test that expects errors takes them.
import { mount, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { releaseMouse } from "./browser.js";

const apps = [];
const cleanUps = [];
const errors = [];

afterEach(async function () {
  await releaseMouse();
  unmount();
  while (cleanUps.length > 0) await cleanUps.pop()();
  clock.resume();
  // Throwing here would leave the rest of the file unrun.
  if (errors.length > 0) this.test.error(takeErrors()[0]);
});

/** Runs `cleanUp` when the test ends, the latest first. */
export const afterTest = (cleanUp) => void cleanUps.push(cleanUp);

/** Takes the errors that views have reported. */
export const takeErrors = () => errors.splice(0);
export const takeErrorCodes = () => takeErrors().map(({ code }) => code);

/** Mounts a view, or a function as its body. On the page's body, it is centred on (400, 300). */
export function show(content, host = document.body) {
  const root = typeof content === "function" ? view(content)() : content;
  const app = mount(root, host, { onError: (error) => errors.push(error) });
  apps.push(app);
  return app;
}

/** Ends all that the test has shown so far. */
export function unmount() {
  for (const app of apps.splice(0)) app.unmount();
}

/** A new element, which stays in the page until the test ends. */
export function addElement(tag, style = {}, parent = document.body) {
  const element = parent.appendChild(document.createElement(tag));
  Object.assign(element.style, style);
  afterTest(() => element.remove());
  return element;
}

/** Shows content in the top left corner of the page, and returns the element that holds it. */
export function showInCorner(content, width = 100, height = 100) {
  const host = addElement("div", {
    position: "fixed",
    left: "0",
    top: "0",
    width: `${width}px`,
    height: `${height}px`,
  });
  show(content, host);
  return host;
}

/** Shows content in a box below any earlier ones, waits for its fonts and symbols, and gives ways to look inside. */
export async function showInBox(content, { width = 400, height = 500 } = {}) {
  const host = addElement("div", { width: `${width}px`, height: `${height}px` });
  const app = show(content, host);
  await settled();
  const all = (selector) => [...host.querySelectorAll(selector)];
  return {
    app,
    host,
    all,
    one: (selector) => all(selector)[0],
    named: (text, selector = "button") => all(selector).find((element) => element.textContent.trim() === text),
    texts: () => all("ml-text,.ml-title"),
    text: all("ml-text,.ml-title")[0],
  };
}
