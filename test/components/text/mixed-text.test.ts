import { expect } from "chai";
import {
  Component,
  Font,
  FormatStyle,
  Image,
  localized,
  LocalizedStringKey,
  observable,
  OpenURLAction,
  ScaledMetric,
  Text,
  view,
  VStack,
} from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { click, until } from "../../support/browser.js";
import { frame, ink, show, warningsOf } from "./support.js";

const runs = (text, property) =>
  [...text.querySelectorAll("span span")].map((run) => `${run.textContent}:${getComputedStyle(run)[property]}`);
const shown = async (content) => (await show(content)).texts().map((text) => text.textContent);

describe("joined Text", () => {
  it("keeps each part's style, and fills in the rest from around it", async () => {
    const { text } = await show(
      Text("Priority: ").plus(Text("High").bold().foregroundStyle("#ff0000")).foregroundStyle("#0000ff").font("title"),
    );
    expect(runs(text, "fontWeight")).to.eql(["Priority: :400", "High:700"]);
    expect(runs(text, "color")).to.eql(["Priority: :rgb(0, 0, 255)", "High:rgb(255, 0, 0)"]);
    expect(frame(text).height).to.equal(34);
    expect(frame(text).width).to.be.closeTo(ink(text).width, 1);
  });

  it("makes each line as tall as what lies on it, as the page does", async () => {
    const mixed = Text("Big title\n\n")
      .font("largeTitle")
      .plus(Text("small words that wrap, x").font("caption"))
      .plus(Text("2").baselineOffset(6))
      .plus(Text(Image({ systemName: "star" })));
    for (const width of [70, 120, 400]) {
      for (const spacing of [0, 6]) {
        const { text } = await show(mixed.lineSpacing(spacing), { width });
        expect(frame(text).height + spacing, `${width}`).to.equal(text.firstChild.getBoundingClientRect().height);
      }
    }
  });

  it("truncates, and joins thousands of parts", async () => {
    const long = Array.from({ length: 20_000 }).reduce((joined) => joined.plus(Text("word ")), Text(""));
    expect(layoutOf(long.lineLimit(2), { width: 100 }).size).to.eql({ width: 100, height: 44 });
  });

  it("sets a symbol in the line without making the line taller", async () => {
    const star = Image({ systemName: "star.fill" });
    const { texts } = await show(VStack(Text(star), Text(localized`a ${star} b`)));
    for (const text of texts()) {
      const [box, symbol] = [text, text.querySelector("svg")].map((element) => element.getBoundingClientRect());
      expect(box.height).to.equal(22);
      expect(
        symbol.left >= box.left && symbol.right <= box.right && symbol.top >= box.top && symbol.bottom <= box.bottom,
      ).to.equal(true);
    }
  });

  it("says what is wrong when a part is no longer a Text", () => {
    expect(() => Text("a").padding().plus(Text("b"))).to.throw("after joining");
  });
});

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
    const { text } = await show(Text(localized`**${"*a* [b](/c)"}** and \`${"%@"}\``));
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
    const { errors } = await show(Text(localized`a`).stringCatalog({ en: { a: { one: "b" } } }));
    expect(errors[0].message).to.include('The en translation of "a"');
  });

  it("makes links into anchors, and leaves out those that could run script", async () => {
    let text;
    const warnings = await warningsOf(async () => {
      const key = localized`[a **b**](https://example.com/${"x/y?"}) [c](${"/d"}) [e](javascript:f()) [g](${" JAVASCRIPT:f()"}) <javascript:f>`;
      ({ text } = await show(Text(key)));
    });
    expect([...text.querySelectorAll("a")].map((a) => [a.textContent, a.getAttribute("href")])).to.eql([
      ["a b", "https://example.com/x%2Fy%3F"],
      ["c", "/d"],
    ]);
    expect([text.textContent, warnings.length]).to.eql(["a b c e g javascript:f", 3]);
  });

  it("offers a click on a link to the openURL action around it", async () => {
    const opened = [];
    const action = OpenURLAction((url) => (opened.push(url.pathname), "handled"));
    const { text } = await show(Text(localized`See [help](/help)`).environment("openURL", action));
    await click(text.querySelector("a"));
    expect(opened).to.eql(["/help"]);
  });

  it("keeps a focused link while the views around it change", async () => {
    const model = observable({ count: 0 });
    const { text } = await show(view(() => VStack(Text(localized`[a](/b)`), Text(`${model.count}`)))());
    text.querySelector("a").focus();
    model.count++;
    await settled();
    expect(document.activeElement).to.equal(text.querySelector("a"));
  });
});

describe("formatted Text", () => {
  it("follows the environment's locale", async () => {
    const date = new Date(2024, 2, 5, 14, 7);
    const values = VStack(
      Text(1234.5, { format: "number" }),
      Text(3, { format: FormatStyle.currency({ code: "EUR" }) }),
      Text(date, { style: "date" }),
      Text(date, { style: "time" }),
      Text(2, { formatter: new Intl.NumberFormat("en", { minimumFractionDigits: 1 }) }),
    );
    expect(await shown(values.environment("locale", "de"))).to.eql([
      "1.234,5",
      "3,00\u00a0€",
      "5. März 2024",
      "14:07",
      "2.0",
    ]);
  });

  it("keeps a timer running, and stops it at the end of its interval", async () => {
    const { text } = await show(Text({ timerInterval: [new Date(0), new Date(Date.now() + 600)] }));
    await until(() => text.textContent === "0:00");
    expect(await shown(Text({ timerInterval: [new Date(0), new Date(90_000)], countsDown: false }))).to.eql(["1:30"]);
  });

  it("leaves no timer behind", async () => {
    const { setTimeout, clearTimeout } = window;
    const pending = new Set();
    window.setTimeout = () => (pending.add(-1), -1);
    window.clearTimeout = (id) => pending.delete(id);
    try {
      const { app } = await show(Text(new Date(), { style: "relative" }));
      expect(pending.size).to.equal(1);
      app.unmount();
      expect(pending.size).to.equal(0);
    } finally {
      Object.assign(window, { setTimeout, clearTimeout });
    }
  });
});

describe("Dynamic Type", () => {
  it("scales a metric along with its text style, within the sizes that a view allows", async () => {
    const Metrics = view(
      class extends Component {
        @ScaledMetric accessor inset = 17;
        @ScaledMetric({ relativeTo: "title" }) accessor badge = 28;
        get body() {
          return Text(`${Math.round(this.inset)} ${Math.round(this.badge)}`).font(Font.body);
        }
      },
    );
    const limited = VStack(
      Metrics(),
      Metrics().dynamicTypeSize(["small", "xLarge"]),
      Metrics().dynamicTypeSize("large"),
    );
    expect(await shown(limited.dynamicTypeSize("accessibility3"))).to.eql(["40 48", "19 30", "17 28"]);
  });
});
