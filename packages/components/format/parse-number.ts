import { intl } from "./intl.js";

const INVISIBLE = /[\u200b-\u200f\u061c\u202a-\u202e\u2066-\u2069\ufeff]/g;
const COMPACT_LIMIT = 15;

/**
 * Reads a number as a person writes it in a locale: with its digits and separators, and with or without the format's
 * currency, percent sign or unit. Text that could be misread, such as "1,5" in English, gives `undefined`.
 */
export function parseNumber(
  input: string,
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): number | undefined {
  let text = clean(input);
  const digits = intl(Intl.NumberFormat, locale, { useGrouping: false });
  for (let digit = 0; digit < 10; digit++) text = text.replaceAll(digits.format(digit), String(digit));

  let exponent = options.style === "percent" ? -2 : 0;
  let group = "";
  let decimal = ".";
  const { style, currency, currencyDisplay, unit } = options;
  const sample = intl(Intl.NumberFormat, locale, { style, currency, currencyDisplay, unit, minimumFractionDigits: 1 });
  for (const { type, value } of sample.formatToParts(1234567.5)) {
    if (type === "group") group = clean(value);
    else if (type === "decimal") decimal = value;
    else if (type === "currency" || type === "percentSign" || type === "unit") text = text.replace(clean(value), "");
  }
  if (currency) text = text.replace(currency.toLowerCase(), "");
  if (style === "percent") text = text.replace("%", "");
  if (options.notation === "compact") [text, exponent] = withoutCompactName(text.trim(), exponent, locale);

  const match = /^([+-]?) ?(\d[^e]*|[^e ]\d+)(?:e([+-]?\d+))?$/.exec(text.trim().replace(/^\((.*)\)$/, "-$1"));
  if (!match) return undefined;
  const [, sign, number = "", power = "0"] = match;
  // A keypad often has only a full stop. It is unambiguous wherever it does not also separate thousands.
  const [whole = "", fraction = "", extra] = number.split(group === "." || number.includes(decimal) ? decimal : ".");
  if (extra !== undefined || !/^\d*$/.test(fraction)) return undefined;
  const grouped = group ? whole.replaceAll(group, " ") : whole;
  if (!/^(\d*|[1-9]\d{0,2}( \d{2,3})* \d{3})$/.test(grouped)) return undefined;
  // Shifting the exponent in the text keeps 7% at exactly 0.07.
  const value = Number(`${sign}0${grouped.replaceAll(" ", "")}.${fraction}e${Number(power) + exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

function clean(text: string): string {
  return text
    .normalize("NFKC")
    .replace(INVISIBLE, "")
    .replace(/[\u2212\u2012\u2013]/g, "-")
    .replace(/\u2019/g, "'")
    .replace(/\s/g, " ")
    .toLowerCase();
}

/** Takes "K", "Mio." or the like off the end, and adds its power of ten to the exponent. */
function withoutCompactName(text: string, exponent: number, locale: string | undefined): [string, number] {
  const name = /[^\d ][^\d]*$/.exec(text.slice(-COMPACT_LIMIT))?.[0];
  const compact = intl(Intl.NumberFormat, locale, { notation: "compact" });
  for (let power = 3; name && power < COMPACT_LIMIT; power++) {
    const part = compact.formatToParts(10 ** power).find(({ type }) => type === "compact");
    if (part && clean(part.value) === name) return [text.slice(0, -name.length), exponent + power];
  }
  return [text, exponent];
}
