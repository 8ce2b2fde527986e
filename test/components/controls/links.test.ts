import { expect } from "chai";
import { Link, localized, OpenURLAction, ShareLink, SharePreview, Text, VStack } from "martlet";
import { withRole } from "../../support/accessibility.js";
import { click, until } from "../../support/browser.js";
import { showInBox } from "../../support/stage.js";
import { captureWarnings, stub } from "../../support/stubs.js";

describe("links", () => {
  it("are anchors, and only another site opens in a new tab", async () => {
    const { all } = await showInBox(() =>
      VStack(Link("Out", { destination: new URL("https://example.com/a") }), Link("In", { destination: "#in" })),
    );
    expect(all("a").map((a) => [a.getAttribute("href"), a.target])).to.deep.equal([
      ["https://example.com/a", "_blank"],
      ["#in", ""],
    ]);
    await click(all("a")[1]);
    expect(location.hash).to.equal("#in");
  });

  it("refuse script URLs, as openURL does", async () => {
    const results = [];
    const warnings = captureWarnings();
    const { one } = await showInBox(() => Link("Bad", { destination: " Java\tScript:void 0" }));
    expect(one("a").hasAttribute("href")).to.equal(false);
    OpenURLAction(() => void results.push("ran"))("javascript:void 1", (accepted) => results.push(accepted));
    expect(results).to.deep.equal([false]);
    expect(warnings).to.have.length(2);
  });

  it("go to the openURL in force, from Link and from Markdown", async () => {
    const opened = [];
    const openURL = OpenURLAction((url) => (opened.push(url.hash), "handled"));
    const { all } = await showInBox(() =>
      VStack(Link("A", { destination: "#a" }), Text(localized`[B](#b)`)).environment("openURL", openURL),
    );
    const before = location.href;
    for (const anchor of all("a")) await click(anchor);
    expect([opened, location.href]).to.deep.equal([["#a", "#b"], before]);
  });

  it("share through the system, or else copy", async () => {
    const calls = [];
    let canShare = true;
    stub(navigator, "canShare", () => canShare);
    stub(navigator, "share", async (data) => calls.push(data.url));
    stub(navigator.clipboard, "writeText", async (text) => void calls.push(text));
    const { one } = await showInBox(() => ShareLink({ item: new URL("https://example.com/"), message: "Look" }));
    await click(one("button"));
    canShare = false;
    await click(one("button"));
    await until(() => one("button").textContent === "Copied");
    expect(calls).to.deep.equal(["https://example.com/", "Look\nhttps://example.com/"]);
  });

  it("share under their preview's title", async () => {
    const titles = [];
    stub(navigator, "canShare", () => true);
    stub(navigator, "share", async (data) => titles.push(data.title));
    const { one } = await showInBox(() => ShareLink({ item: "Flour, eggs", preview: SharePreview("Pancakes") }));
    await click(one("button"));
    expect(titles).to.deep.equal(["Pancakes"]);
  });

  it("are described by help", async () => {
    const { one } = await showInBox(() => Link("A", { destination: "#a" }).help("Goes to A"));
    expect(one("a").closest("[title]").title).to.equal("Goes to A");
    expect((await withRole("link"))[0]).to.include({ name: "A", description: "Goes to A" });
  });
});
