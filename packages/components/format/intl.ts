import { languageTag } from "./locale.js";

/** Bounds the memory of an app that makes up new options for every value. */
const REMEMBERED_FORMATTERS = 200;
const formatters = new Map<string, unknown>();

/** A shared `Intl` object. Making one costs about as much as fifty uses of it. */
export function intl<Formatter, Options>(
  Kind: new (locale: string | undefined, options?: Options) => Formatter,
  locale: string | undefined,
  options?: NoInfer<Options>,
): Formatter {
  const key = `${Kind.name} ${locale} ${JSON.stringify(options)}`;
  let formatter = formatters.get(key) as Formatter | undefined;
  if (!formatter) {
    if (formatters.size >= REMEMBERED_FORMATTERS) formatters.clear();
    formatters.set(key, (formatter = new Kind(locale && languageTag(locale), options)));
  }
  return formatter;
}
