import { describeValue, MartletError, systemKeys, type Environment, type EnvironmentKey } from "martlet/core";
import { intl } from "../format/intl.js";
import { languageKey } from "./text-environment.js";

/** A translation in each of a language's plural forms. `zero` is used for 0 in any language. */
export type PluralForms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>>> & {
  readonly other: string;
  /** Which interpolated value picks the form, counting from 1. By default, the first number. */
  readonly argument?: number;
};

/**
 * An app's translations: by language tag, then by the source text with `%@` for each interpolated value.
 * A translation takes the values in order with `%@`, or by position with `%2$@`; `%%` is a percent sign.
 *
 * ```ts
 * const catalog: StringCatalog = {
 *   fr: { "Hi %@": "Salut %@", "%@ files": { one: "%@ fichier", other: "%@ fichiers" } },
 * };
 * ```
 */
export type StringCatalog = Readonly<Record<string, Readonly<Record<string, string | PluralForms>>>>;

/** What `stringCatalog` sets. */
export const catalogKey: EnvironmentKey<StringCatalog | undefined> = { defaultValue: undefined };

/** `%@`, the numeric specifiers that Xcode writes, and `%%`. */
const PLACEHOLDER = /%(?:%|(?:([1-9]\d*)\$)?(?:@|ll?[duf]|[df]\b))/g;

/** Replaces each placeholder with what `textOf` gives for the index of its value. */
export function fillPlaceholders(template: string, textOf: (index: number) => string): string {
  let unnumbered = 0;
  return template.replace(PLACEHOLDER, (match, position?: string) =>
    match === "%%" ? "%" : textOf(position ? Number(position) - 1 : unnumbered++),
  );
}

/** The template to show for a source text, translated if the catalog can, and the environment to show it in. */
export function lookUp(
  strings: readonly string[],
  values: readonly unknown[],
  outer: Environment,
): [template: string, environment: Environment] {
  const locale = outer.get(systemKeys.locale);
  const catalog = outer.get(catalogKey);
  const translation = catalog && translate(catalog, locale, strings.join("%@"), values);
  if (translation !== undefined) return [translation, outer.with(languageKey, locale)];
  return [strings.map((string) => string.replaceAll("%", "%%")).join("%@"), outer];
}

type Table = Map<string, string | PluralForms>;
const indexes = new WeakMap<StringCatalog, Map<string, Table>>();

/** The translation of a key for a locale or its nearest parent ("pt-BR", then "pt"), in the right plural form. */
function translate(
  catalog: StringCatalog,
  locale: string,
  key: string,
  values: readonly unknown[],
): string | undefined {
  const tables = indexes.get(catalog) ?? index(catalog);
  for (let tag = locale.toLowerCase(); tag; tag = tag.slice(0, Math.max(0, tag.lastIndexOf("-")))) {
    const entry = tables.get(tag)?.get(key);
    if (entry === undefined) continue;
    if (typeof entry === "string") return entry;
    const count = entry.argument ? values[entry.argument - 1] : values.find((value) => typeof value === "number");
    if (typeof count !== "number") return entry.other;
    return (count === 0 ? entry.zero : undefined) ?? entry[intl(Intl.PluralRules, locale).select(count)] ?? entry.other;
  }
  return undefined;
}

function index(catalog: StringCatalog): Map<string, Table> {
  const tables = new Map<string, Table>();
  for (const [tag, entries] of Object.entries(catalog)) {
    const table: Table = new Map();
    for (const [key, entry] of Object.entries(entries)) {
      // An empty string is what translation tools write for a text that nobody has translated yet.
      if (entry === "") continue;
      if (typeof entry !== "string" && typeof entry?.other !== "string")
        throw new MartletError(
          "bad-catalog",
          `The ${tag} translation of ${describeValue(key)} is ${describeValue(entry)}. ` +
            `Give a string, or plural forms that include "other".`,
        );
      table.set(
        key.replace(PLACEHOLDER, (match) => (match === "%%" ? "%" : "%@")),
        entry,
      );
    }
    tables.set(tag.toLowerCase().replaceAll("_", "-"), table);
  }
  indexes.set(catalog, tables);
  return tables;
}
