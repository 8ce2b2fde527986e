import { describeValue, systemKeys, warnOnce } from "martlet/core";

let last: readonly [given: string, tag: string] | undefined;

/** A locale as `Intl` takes it. Swift's "fr_CA" is accepted, and what is no locale gives one warning and the default. */
export function languageTag(locale: string): string {
  if (last?.[0] === locale) return last[1];
  let tag = systemKeys.locale.defaultValue;
  try {
    [tag] = Intl.getCanonicalLocales(locale.replaceAll("_", "-"));
  } catch {
    warnOnce("invalid-locale", `${describeValue(locale)} is no locale, so ${tag} is used. Pass one such as "fr-CA".`);
  }
  last = [locale, tag];
  return tag;
}

/** A language tag, such as `"fr-CA"`. */
export type Locale = string;

/** The language tag of an identifier, which may be in Swift's form: `Locale({ identifier: "fr_CA" })`. */
export function Locale({ identifier }: { readonly identifier: string }): Locale {
  return languageTag(identifier);
}
