import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openModule } from "../../support/page.js";

const open = (name, hash = "", options = {}) =>
  openModule("test/components/navigation/history-fixture.ts", {
    suffix: `?case=${name}${hash}`,
    reducedMotion: "reduce",
    ...options,
  });

const shows = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const follow = (page, name) => page.getByRole("link", { name: `To ${name}`, exact: true }).click();
const back = (page) => page.getByRole("button", { name: "Back" }).click();
const hashOf = (page) => new URL(page.url()).hash;
/** Waits until the current entry is this many after the one that the app was opened at. */
const atEntry = (page, index) => page.waitForFunction((wanted) => navigation.currentEntry.index === wanted, index);
const entries = (page) => page.evaluate(() => navigation.entries().length);

describe("the browser's history", () => {
  it("gains no entry on mounting and one for a push, and Back at the root leaves the app", async () => {
    const page = await open("plain");
    await shows(page, "A");
    assert.deepEqual([await entries(page), await page.title()], [1, "A"]);
    await follow(page, "A1");
    assert.deepEqual([await entries(page), await page.title()], [2, "A1"]);
    await page.goBack();
    await shows(page, "A");
    assert.deepEqual([await page.evaluate(() => model.path.length), await page.title()], [0, "A"]);
    await page.goBack();
    assert.equal(page.url(), "about:blank");
  });

  it("follows the back button, and Forward pushes again whatever was popped", async () => {
    const page = await open("plain");
    await follow(page, "A about");
    await back(page);
    await atEntry(page, 0);
    await page.goForward();
    await shows(page, "About");

    const flagged = await open("flag");
    await flagged.getByRole("button", { name: "Show" }).click();
    await flagged.goBack();
    await shows(flagged, "A");
    assert.equal(await flagged.evaluate(() => model.isOn), false);
    await flagged.goForward();
    await shows(flagged, "Shown");
    assert.equal(await flagged.evaluate(() => model.isOn), true);
  });

  it("has an entry for each screen after any run of changes to the path", async () => {
    const page = await open("plain");
    await page.evaluate(async () => {
      for (const path of [["a", "b", "c"], [], ["d"], ["e", "f"], [], ["g", "h"]]) {
        model.path = path;
        await Promise.resolve();
      }
    });
    await page.waitForFunction(() => navigation.currentEntry.index === 2 && navigation.entries().length === 3);
    await page.goBack();
    await shows(page, "g");
    await page.evaluate(() => (model.hasStack = false));
    await atEntry(page, 0);
  });

  it("pops from deeper than the browser keeps entries", async () => {
    const page = await open("plain");
    await page.evaluate(() => (model.path = Array.from({ length: 60 }, (_, at) => `s${at}`)));
    await shows(page, "s59");
    await page.evaluate(() => (model.path = []));
    await page.waitForFunction(() => history.state.martlet.depth === 0);
    await follow(page, "A1");
    await page.goBack();
    await shows(page, "A");
  });

  it("pops at once when the browser has animated the way back itself", async () => {
    const page = await open("plain", "", {
      reducedMotion: "no-preference",
      prepare: (page) =>
        page.addInitScript(() =>
          Object.defineProperty(PopStateEvent.prototype, "hasUAVisualTransition", { value: true }),
        ),
    });
    await page.evaluate(() => (model.path = ["a", "b"]));
    await atEntry(page, 2);
    const lefts = await page.evaluate(async () => {
      history.back();
      await new Promise((resolve) => addEventListener("popstate", resolve));
      await new Promise(requestAnimationFrame);
      return [...document.querySelectorAll("ml-screen:not([data-covered])")].map(
        (screen) => screen.getBoundingClientRect().left,
      );
    });
    assert.deepEqual([lefts, await page.title(), await page.evaluate(() => [...model.path])], [[0], "a", ["a"]]);
  });

  it("is left alone by a stack that opts out, and by all but the first of two", async () => {
    const page = await open("optedOut");
    await follow(page, "A1");
    assert.deepEqual([await entries(page), await page.evaluate(() => history.state)], [1, null]);

    const two = await open("sideBySide");
    await follow(two, "A1");
    await follow(two, "B1");
    assert.deepEqual([await entries(two), await two.title()], [2, "A1"]);
    await two.goBack();
    await shows(two, "A");
    await shows(two, "B1");
  });

  it("belongs to the stack of the selected tab", async () => {
    const page = await open("tabs");
    await follow(page, "A1");
    await page.getByRole("tab", { name: "Second" }).click();
    await atEntry(page, 0);
    await follow(page, "B1");
    await page.goBack();
    await shows(page, "B");
    await page.getByRole("tab", { name: "First" }).click();
    await shows(page, "A1");
    await page.goBack();
    await shows(page, "A");
  });

  it("does not leave dead entries behind a reload that shows the root", async () => {
    const page = await open("plain");
    await follow(page, "A1");
    await page.reload();
    await shows(page, "A");
    await atEntry(page, 0);
  });

  it("gets its title and its entry back when the app is unmounted", async () => {
    const page = await open("plain");
    await shows(page, "A");
    await page.evaluate(() => app.unmount());
    assert.notEqual(await page.title(), "A");
    assert.equal(await page.evaluate(() => history.state.martlet), undefined);
  });
});

describe("a route", () => {
  it("makes links anchors whose modified clicks are the browser's", async () => {
    const page = await open("routed");
    const link = page.getByRole("link", { name: "To A1" });
    assert.match(await link.getAttribute("href"), /#\/A1$/);
    const taken = await link.evaluate((anchor) =>
      [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }].filter((modifier) => {
        let wasTaken;
        addEventListener("click", (event) => ((wasTaken = event.defaultPrevented), event.preventDefault()), {
          once: true,
        });
        anchor.dispatchEvent(new MouseEvent("click", { ...modifier, bubbles: true, cancelable: true }));
        return wasTaken !== false;
      }),
    );
    assert.deepEqual(taken, []);
    const [tab] = await Promise.all([page.context().waitForEvent("page"), link.click({ modifiers: ["Control"] })]);
    await shows(tab, "A1");
    await shows(page, "A");
  });

  it("restores the screen on a reload, with Back and Forward still working", async () => {
    const page = await open("routed");
    await follow(page, "A1");
    await follow(page, "A1x");
    await follow(page, "A1xx");
    await page.goBack();
    await page.reload();
    await shows(page, "A1x");
    await page.goForward();
    await shows(page, "A1xx");
    await back(page);
    await atEntry(page, 2);
    await page.goBack();
    await shows(page, "A1");
    assert.deepEqual([hashOf(page), await entries(page)], ["#/A1", 4]);
  });

  it("opens a pasted address without adding entries, and its back button stays in the app", async () => {
    const page = await open("routed", "#/a/b%20c");
    await shows(page, "b c");
    await back(page);
    await shows(page, "a");
    assert.deepEqual([hashOf(page), await entries(page)], ["#/a", 1]);
  });

  it("follows a fragment that the user edits, and tells onOpenURL", async () => {
    const page = await open("routed", "#/a");
    await follow(page, "ax");
    await back(page);
    await atEntry(page, 0);
    await page.evaluate(() => (location.hash = "#/b/c"));
    await shows(page, "c");
    await page.goBack();
    await shows(page, "a");
    assert.deepEqual(await page.evaluate(() => [...model.opened]), ["#/a", "#/b/c", "#/a"]);
  });

  it("maps a split view's selection, wide or collapsed", async () => {
    const page = await open("split", "#/b");
    await shows(page, "b");
    assert.match(await page.getByRole("link", { name: "To a" }).getAttribute("href"), /#\/a$/);
    await follow(page, "a");
    assert.deepEqual([hashOf(page), await page.title()], ["#/a", "a"]);
    await page.evaluate(() => (location.hash = "#/b"));
    await shows(page, "b");

    const narrow = await open("split", "", { viewport: { width: 390, height: 600 } });
    await follow(narrow, "a");
    await narrow.goBack();
    await shows(narrow, "Side");
    assert.deepEqual([hashOf(narrow), await narrow.evaluate(() => model.chosen)], ["#/", undefined]);
    await narrow.goForward();
    await shows(narrow, "a");
    assert.equal(hashOf(narrow), "#/a");
  });

  it("shows the root for an address that does not parse", async () => {
    for (const hash of ["#nonsense", "#/a%E0%A4%A"]) {
      const page = await open("routed", hash);
      await shows(page, "A");
      await page.evaluate(() => (model.path = ["a"]));
      await page.evaluate((bad) => (location.hash = bad), hash);
      await shows(page, "A");
      assert.equal(hashOf(page), "#/");
    }
  });

  it("reports an address that is not on the page's origin, and navigates without it", async () => {
    const page = await open("foreign");
    assert.equal(await page.getByRole("link", { name: "To A1" }).getAttribute("href"), null);
    await follow(page, "A1");
    await shows(page, "A1");
    assert.match(page.errors.splice(0).join(), /on this page's origin/);
  });
});

describe("scenePhase", () => {
  it("follows the window's focus and the page's visibility", async () => {
    const page = await open("phase");
    await page.getByText("active", { exact: true }).waitFor();
    await page.evaluate(() => dispatchEvent(new Event("blur")));
    await page.getByText("inactive").waitFor();
    await page.evaluate(() => {
      Object.defineProperty(document, "visibilityState", { value: "hidden" });
      document.dispatchEvent(new Event("visibilitychange"));
    });
    await page.getByText("background").waitFor();
  });
});
