import assert from "node:assert/strict";
import { test } from "node:test";
import { formatSpan, formatTimer } from "../../../packages/components/format/elapsed.js";
import { formatValue } from "../../../packages/components/format/format-value.js";
import { FormatStyle, Precision } from "../../../packages/components/format/index.js";

const { number, percent } = FormatStyle;
const euros = FormatStyle.currency({ code: "EUR" });

test("numbers follow the locale and the chained options", () => {
  assert.equal(formatValue(1234.5, "number", "de"), "1.234,5");
  assert.equal(formatValue(0.255, "percent", "en"), "25.5%");
  assert.equal(euros.format(3, "en"), "€3.00");
  assert.equal(number.precision(Precision.fractionLength(2)).format(1, "en"), "1.00");
  assert.equal(number.precision({ significantDigits: 2 }).format(1234, "en"), "1,200");
  assert.equal(number.notation("compactName").format(1234, "en"), "1.2K");
  assert.equal(number.grouping("never").sign({ strategy: "always" }).format(1234, "en"), "+1234");
  assert.equal(number.precision({ fractionLength: 0 }).rounded({ rule: "down" }).format(1.9, "en"), "1");
  assert.equal(number.locale("de").format(1.5, "en"), "1,5");
  assert.equal(FormatStyle.byteCount({ style: "file" }).format(1_500_000, "en"), "1.5 MB");
  assert.equal(FormatStyle.list({ type: "or" }).format(["a", "b"], "en"), "a or b");
});

test("whatever a number format writes, it reads back", () => {
  for (const locale of ["en", "de", "fr", "de-CH", "de-AT", "en-IN", "ar-EG", "fa", "he", "sv", "ja", "es", "nl"])
    for (const style of [number, percent, euros, FormatStyle.measurement({ unit: "meter" })])
      for (const value of [0, 0.07, -12.5, 1234567.25])
        assert.equal(
          style.parse(style.format(value, locale), locale),
          value,
          `${locale} ${style.format(value, locale)}`,
        );
});

test("numbers are read as people type them", () => {
  const typed = {
    " 12 ": 12,
    "+5": 5,
    ".5": 0.5,
    "5.": 5,
    "−3": -3,
    "１２": 12,
    "1 000": 1000,
    "1e3": 1000,
    "(4)": -4,
  };
  for (const [text, value] of Object.entries(typed)) assert.equal(number.parse(text, "en"), value, text);
  assert.equal(number.parse("1.5", "fr"), 1.5);
  assert.equal(percent.parse("7", "en"), 0.07);
  assert.equal(euros.parse("EUR 5", "en"), 5);
  assert.equal(number.notation("compactName").parse("1.2k", "en"), 1200);
});

test("text that is not clearly a number is refused, not guessed", () => {
  for (const text of ["", "-", ".", "abc", "12abc", "1,5", "0,500", "1.2.3", "0x10", "Infinity", "1e999", "$5"])
    assert.equal(number.parse(text, "en"), undefined, text);
  assert.equal(number.parse("1.5", "de"), undefined);
});

test("dates show the fields that were asked for", () => {
  const date = new Date(2024, 2, 5, 14, 7);
  assert.equal(FormatStyle.dateTime.month("wide").day().format(date, "en"), "March 5");
  assert.equal(FormatStyle.date({ date: "long" }).format(date, "de"), "5. März 2024");
  assert.equal(formatValue(new Date(0), "iso8601", "en"), "1970-01-01T00:00:00Z");
  const yesterday = new Date(Date.now() - 86_500_000);
  assert.equal(FormatStyle.relative({ presentation: "named" }).format(yesterday, "en"), "yesterday");
});

test("dates are read in the locale's order, and impossible ones are refused", () => {
  const date = new Date(2024, 2, 5, 14, 7);
  const styles = [FormatStyle.dateTime, FormatStyle.date({ date: "long", time: "shortened", timeZone: "Asia/Tokyo" })];
  for (const locale of ["en-US", "en-GB", "de", "fr", "ja", "ko", "ru"])
    for (const style of styles) assert.deepEqual(style.parse(style.format(date, locale), locale), date, locale);
  assert.deepEqual(FormatStyle.dateTime.parse(date.toISOString(), "de"), date);
  for (const text of ["2/30/2024", "13/1/2024", "1/1/2024 25:00", "1/1", "soon", ""])
    assert.equal(FormatStyle.dateTime.parse(text, "en-US"), undefined, text);
});

test("spans of time show their longest units", () => {
  assert.equal(formatSpan(7500, "en", false), "2 hr, 5 min");
  assert.equal(formatSpan(-7500, "en", true), "-2 hours");
  assert.equal(formatTimer(3845, "en"), "1:04:05");
  assert.equal(formatTimer(3845, "en", false), "64:05");
});

test("a bad format, currency or date gets an error that says what to do", () => {
  assert.throws(() => formatValue("a", "number", "en"), { code: "bad-format" });
  assert.throws(() => FormatStyle.currency({ code: "euros" }).format(1, "en"), /three-letter currency code/);
  assert.throws(() => formatValue(new Date(NaN), "dateTime", "en"), { code: "bad-date" });
});
