import { expect } from "chai";
import { EditButton, localized, LocalizedStringKey, observable, OpenURLAction, TabView, Text, VStack } from "martlet";
import { view } from "martlet";
import { settled } from "martlet/testing";
import { click } from "../../support/browser.js";
import { showInBox, takeErrors } from "../../support/stage.js";
import { captureWarnings } from "../../support/stubs.js";
import { runs, shown } from "./support.js";

describe("localized", () => {
  const catalog = {
    fr: { "Hi %@": "Salut **%@**", "%@ gave %@": "%2$@ vient de %1$@", "100% of %lld": "100 %% de %lld" },
    pl: { "%@ files": { zero: "brak", one: "%@ plik", few: "%@ pliki", many: "%@ plików", other: "%@ pliku" } },
  };
  const inLocale = (locale, ...keys) =>
    shown(
      VStack(keys.map((key) => Text(key)))
        .stringCatalog(catalog)
        .environment("locale", locale),
    );

  it("applies Markdown to the template and never to its values", async () => {
    const { text } = await showInBox(Text(localized`**${"*a* [b](/c)"}** and \`${"%@"}\``));
    expect(runs(text, "fontWeight")).to.eql(["*a* [b](/c):600", " and :400", "%@:400"]);
    expect(text.querySelector("a")).to.equal(null);
  });

  it("translates by the nearest locale, reorders values and falls back to the source", async () => {
    const keys = [
      localized`Hi ${"Ann"}`,
      localized`${"A"} gave ${"B"}`,
      localized`100% of ${3}`,
      localized`50%d constructor`,
      "Hi %@",
    ];
    expect(await inLocale("fr-CA", ...keys)).to.eql([
      "Salut Ann",
      "B vient de A",
      "100 % de 3",
      "50%d constructor",
      "Hi %@",
    ]);
    expect(await inLocale("de", localized`${1234.5} files`, LocalizedStringKey("constructor"))).to.eql([
      "1.234,5 files",
      "constructor",
    ]);
  });

  it("picks the language's plural form, and marks the language for screen readers", async () => {
    expect(await inLocale("pl", ...[0, 1, 3, 5].map((count) => localized`${count} files`))).to.eql([
      "brak",
      "1 plik",
      "3 pliki",
      "5 plików",
    ]);
    expect(document.querySelector("ml-text").lang).to.equal("pl");
  });

  it("reports a malformed catalog with the key at fault", async () => {
    await showInBox(Text(localized`a`).stringCatalog({ en: { a: { one: "b" } } }));
    expect(takeErrors()[0].message).to.include('The en translation of "a"');
  });

  it("translates the library's own words, with their numbers and no Markdown", async () => {
    const pages = TabView(Text("a"), Text("b")).tabViewStyle("page");
    const own = { fr: { Edit: "*Modifier*", "Page %@ of %@": "Sur %2$@, la page %1$@" } };
    const { one, all } = await showInBox(VStack(EditButton(), pages).stringCatalog(own).environment("locale", "fr"));
    expect([one("button").textContent, one("[lang]").lang]).to.eql(["*Modifier*", "fr"]);
    expect(all("[role=tab]").map((tab) => tab.ariaLabel)).to.eql(["Sur 2, la page 1", "Sur 2, la page 2"]);
  });

  it("makes links into anchors, and leaves out those that could run script", async () => {
    const warnings = captureWarnings();
    const key = localized`[a **b**](https://example.com/${"x/y?"}) [c](${"/d"}) [e](javascript:f()) [g](${" JAVASCRIPT:f()"}) <javascript:f>`;
    const { text } = await showInBox(Text(key));
    expect([...text.querySelectorAll("a")].map((a) => [a.textContent, a.getAttribute("href")])).to.eql([
      ["a b", "https://example.com/x%2Fy%3F"],
      ["c", "/d"],
    ]);
    expect([text.textContent, warnings.length]).to.eql(["a b c e g javascript:f", 3]);
  });

  it("offers a click on a link to the openURL action around it", async () => {
    const opened = [];
    const action = OpenURLAction((url) => (opened.push(url.pathname), "handled"));
    const { text } = await showInBox(Text(localized`See [help](/help)`).environment("openURL", action));
    await click(text.querySelector("a"));
    expect(opened).to.eql(["/help"]);
  });

  it("keeps a focused link while the views around it change", async () => {
    const model = observable({ count: 0 });
    const { text } = await showInBox(view(() => VStack(Text(localized`[a](/b)`), Text(`${model.count}`)))());
    text.querySelector("a").focus();
    model.count++;
    await settled();
    expect(document.activeElement).to.equal(text.querySelector("a"));
  });
});
