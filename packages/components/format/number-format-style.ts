import { describeValue, MartletError, ValueType } from "martlet/core";
import type { ParseableFormatStyle } from "./format-value.js";
import { intl } from "./intl.js";
import { parseNumber } from "./parse-number.js";

/** An exact number of digits, or the least and the most. */
type Digits = number | readonly [number, number];

/** How many digits a number shows. Write the object, or call {@link Precision}'s functions as in Swift. */
export interface Precision {
  readonly fractionLength?: Digits;
  readonly significantDigits?: Digits;
  /** The least number of digits before the separator, padded with zeros. */
  readonly integerLength?: number;
}

/** Makes the argument of a number format's `precision`. */
export const Precision = {
  /** Digits after the separator. */
  fractionLength: (fractionLength: Digits): Precision => ({ fractionLength }),
  /** Digits in all, not counting leading zeros. */
  significantDigits: (significantDigits: Digits): Precision => ({ significantDigits }),
  /** The least number of digits before the separator. */
  integerLength: (integerLength: number): Precision => ({ integerLength }),
};

const ROUNDING = {
  up: "ceil",
  down: "floor",
  towardZero: "trunc",
  awayFromZero: "expand",
  toNearestOrAwayFromZero: "halfExpand",
  toNearestOrEven: "halfEven",
} as const;

/** Formats and reads numbers, percentages, amounts of money and measurements. Start from `FormatStyle`. */
export class NumberFormatStyle extends ValueType implements ParseableFormatStyle<number> {
  constructor(
    /** What is handed to `Intl.NumberFormat`. */
    readonly options: Intl.NumberFormatOptions,
    private readonly fixedLocale?: string,
  ) {
    super();
  }

  /** Sets how many digits are shown. */
  precision({ fractionLength, significantDigits, integerLength }: Precision): NumberFormatStyle {
    const options: Intl.NumberFormatOptions = {};
    if (fractionLength !== undefined)
      [options.minimumFractionDigits, options.maximumFractionDigits] = bounds(fractionLength);
    if (significantDigits !== undefined)
      [options.minimumSignificantDigits, options.maximumSignificantDigits] = bounds(significantDigits);
    if (integerLength !== undefined) options.minimumIntegerDigits = integerLength;
    return this.with(options);
  }

  /** Whether thousands are separated. */
  grouping(grouping: "automatic" | "never"): NumberFormatStyle {
    return this.with({ useGrouping: grouping === "never" ? false : undefined });
  }

  /** Shows 1,200 as "1.2K" or "1.2E3". */
  notation(notation: "automatic" | "compactName" | "scientific"): NumberFormatStyle {
    if (notation !== "compactName") return this.with({ notation: notation === "automatic" ? "standard" : notation });
    const hasPrecision = this.options.minimumFractionDigits !== undefined;
    return this.with(
      hasPrecision ? { notation: "compact" } : { notation: "compact", maximumFractionDigits: undefined },
    );
  }

  /** When the sign is shown. */
  sign({ strategy }: { strategy: "automatic" | "always" | "never" }): NumberFormatStyle {
    return this.with({ signDisplay: strategy === "automatic" ? "auto" : strategy });
  }

  /** Which way digits that are not shown are rounded. */
  rounded({ rule }: { rule: keyof typeof ROUNDING }): NumberFormatStyle {
    return this.with({ roundingMode: ROUNDING[rule] });
  }

  /** Uses this locale, whatever the environment's is. */
  locale(locale: string): NumberFormatStyle {
    return new NumberFormatStyle(this.options, locale);
  }

  /** The number as text; without a locale, in the browser's. */
  format(value: number | bigint, locale?: string): string {
    try {
      return intl(Intl.NumberFormat, this.fixedLocale ?? locale, this.options).format(value);
    } catch (cause) {
      throw new MartletError(
        "bad-format",
        `The number format ${describeValue(this.options)} is not valid (${String(cause)}). ` +
          `Check its digit counts, its three-letter currency code or unit, and its locale.`,
        { cause },
      );
    }
  }

  /** The number that a person typed, or `undefined` if the text is not clearly one. */
  parse(text: string, locale?: string): number | undefined {
    return parseNumber(text, this.fixedLocale ?? locale, this.options);
  }

  private with(options: Intl.NumberFormatOptions): NumberFormatStyle {
    return new NumberFormatStyle({ ...this.options, ...options }, this.fixedLocale);
  }
}

function bounds(digits: Digits): readonly [number, number] {
  return typeof digits === "number" ? [digits, digits] : digits;
}
