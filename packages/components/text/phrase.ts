import { systemKeys, type Environment } from "martlet/core";
import { formatValue } from "../format/format-value.js";
import type { Run } from "./paragraph.js";
import { catalogKey, PLACEHOLDER, translate } from "./string-catalog.js";
import { languageKey } from "./text-environment.js";
import { TextSource } from "./text-source.js";

class Phrase extends TextSource {
  constructor(
    private readonly key: string,
    private readonly numbers: readonly number[],
  ) {
    super();
  }

  runs(outer: Environment): Run[] {
    const { key, numbers } = this;
    const locale = outer.get(systemKeys.locale);
    const catalog = outer.get(catalogKey);
    const translation = catalog && translate(catalog, locale, key, numbers);
    let unnumbered = 0;
    const text = (translation ?? key).replace(PLACEHOLDER, (match, position?: string) => {
      if (match === "%%") return "%";
      const number = numbers[position ? Number(position) - 1 : unnumbered++] as number | undefined;
      return number === undefined ? "" : formatValue(number, "number", locale);
    });
    return [{ text, environment: translation === undefined ? outer : outer.with(languageKey, locale) }];
  }
}

/**
 * Words of the library's own, such as "Cancel", looked up in the app's catalog. Unlike `localized` they hold no
 * Markdown, so an alert or a list does not make an app download the parser and the line breaker for mixed styles.
 */
export function phrase(strings: TemplateStringsArray, ...numbers: number[]): TextSource {
  return new Phrase(strings.join("%@"), numbers);
}
