import { systemKeys, type Environment } from "martlet/core";
import { formatValue } from "../format/format-value.js";
import type { Run } from "./paragraph.js";
import { fillPlaceholders, lookUp } from "./string-catalog.js";
import { TextSource } from "./text-source.js";

class Phrase extends TextSource {
  constructor(
    private readonly strings: readonly string[],
    private readonly numbers: readonly number[],
  ) {
    super();
  }

  runs(outer: Environment): Run[] {
    const { strings, numbers } = this;
    const [template, environment] = lookUp(strings, numbers, outer);
    const text = fillPlaceholders(template, (index) =>
      index < numbers.length ? formatValue(numbers[index], "number", outer.get(systemKeys.locale)) : "",
    );
    return [{ text, environment }];
  }
}

/**
 * Words of the library's own, such as "Cancel", looked up in the app's catalog. Unlike `localized` they hold no
 * Markdown, so an alert or a list does not make an app download the parser and the line breaker for mixed styles.
 */
export function phrase(strings: TemplateStringsArray, ...numbers: number[]): TextSource {
  return new Phrase(strings, numbers);
}
