import { extendView, systemKeys, type Environment, type View } from "martlet/core";
import { formatValue } from "../format/format-value.js";
import { withForegroundStyle } from "../paint/style.js";
import { safeURL } from "../url/safe-url.js";
import { parseMarkdown, type MarkdownSpan } from "./markdown.js";
import { MixedSource } from "./mixed-paragraph.js";
import type { InlineView, Run } from "./paragraph.js";
import { catalogKey, fillPlaceholders, lookUp, type StringCatalog } from "./string-catalog.js";
import * as keys from "./text-environment.js";
import { applySettings, runsOf, TextSource } from "./text-source.js";
import { TextView, type Text } from "./text.js";

/** What `` localized`…` `` can interpolate. Numbers and dates are formatted for the locale. */
export type Interpolation = string | number | bigint | Date | URL | Text | LocalizedStringKey | InlineView;

/** A stretch of a parsed template: its text and its link's destination, as strings and the indexes of values. */
interface TemplateSpan {
  readonly style: MarkdownSpan;
  readonly parts: (string | number)[];
  readonly destination: (string | number)[] | undefined;
}

/** Stands on both sides of a value's number while Markdown is parsed. */
const SLOT = "\ufffc";
const PLAIN_LINE = /* @__PURE__ */ new keys.Line();

/** Text that is looked up in the app's catalog and may hold inline Markdown. */
class LocalizedText extends MixedSource {
  constructor(
    private readonly strings: readonly string[],
    private readonly values: readonly Interpolation[],
  ) {
    super();
  }

  runs(outer: Environment): Run[] {
    const { strings, values } = this;
    const locale = outer.get(systemKeys.locale);
    const [source, base] = lookUp(strings, values, outer);
    const runs: Run[] = [];
    for (const { style, parts, destination } of parseTemplate(source)) {
      const link = destination && safeURL(destination.map((part, index) => this.urlPart(part, index)).join(""));
      const environment = styled(base, style, link !== undefined);
      for (const part of parts) {
        for (const run of runsFor(typeof part === "string" ? part : (values[part] ?? ""), environment, locale))
          append(runs, link === undefined ? run : { ...run, link });
      }
    }
    return runs.length > 0 ? runs : [{ text: "", environment: base }];
  }

  /** A value is a whole URL only at the start of a destination. Further on it is one component. */
  private urlPart(part: string | number, index: number): string {
    if (typeof part === "string") return part;
    const value = this.values[part];
    const text = typeof value !== "object" || value instanceof URL ? String(value ?? "") : "";
    return index === 0 ? text : encodeURIComponent(text);
  }
}

function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  const isText = ({ inline, expiresIn }: Run): boolean => !inline && expiresIn === undefined;
  if (last?.environment === run.environment && last.link === run.link && isText(last) && isText(run))
    runs[runs.length - 1] = { ...last, text: last.text + run.text };
  else runs.push(run);
}

function styled(environment: Environment, style: MarkdownSpan, isLink: boolean): Environment {
  if (style.bold) environment = environment.with(keys.weightKey, true);
  if (style.italic) environment = environment.with(keys.italicKey, true);
  if (style.code) environment = environment.with(keys.monospacedKey, true);
  if (style.strikethrough) environment = environment.with(keys.strikethroughKey, PLAIN_LINE);
  if (!isLink) return environment;
  // Colour alone does not mark a link for those who have asked for more contrast.
  const needsLine = environment.get(systemKeys.colorSchemeContrast) === "increased";
  return withForegroundStyle(needsLine ? environment.with(keys.underlineKey, PLAIN_LINE) : environment, "tint");
}

function runsFor(value: Interpolation, environment: Environment, locale: string): Run[] {
  if (value instanceof TextView) return runsOf(value.props, applySettings(environment, value.settings));
  if (value instanceof TextSource) return value.runs(environment);
  if (typeof value === "object" && "inlineIn" in value) return [{ text: "", environment, inline: value }];
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Date)
    return [{ text: formatValue(value, value instanceof Date ? "dateTime" : "number", locale), environment }];
  return [{ text: String(value), environment }];
}

/** Bounds the memory of an app that shows Markdown from its data. */
const REMEMBERED_TEMPLATES = 500;
const LONGEST_REMEMBERED = 2000;
const templates = /* @__PURE__ */ new Map<string, TemplateSpan[]>();

/** Parses Markdown with slots where the placeholders are, so that no value is ever read as Markdown. */
function parseTemplate(source: string): TemplateSpan[] {
  const known = templates.get(source);
  if (known) return known;
  const slots: number[] = [];
  const marked = fillPlaceholders(source.replaceAll(SLOT, ""), (index) => {
    slots.push(index);
    // The slot carries its number, since a link's destination is read before its text, and an address twice.
    return `${SLOT}${slots.length - 1}${SLOT}`;
  });
  const partsOf = (text: string): (string | number)[] =>
    text.split(SLOT).flatMap<string | number>((part, index) => (index % 2 ? slots[Number(part)] : part || []));
  const spans = parseMarkdown(marked).map((style) => ({
    style,
    parts: partsOf(style.text),
    destination: style.link && partsOf(style.link.destination),
  }));
  if (templates.size >= REMEMBERED_TEMPLATES) templates.clear();
  if (source.length <= LONGEST_REMEMBERED) templates.set(source, spans);
  return spans;
}

/** Text that is looked up in the app's catalog and may hold inline Markdown. */
export type LocalizedStringKey = LocalizedText;

/** Makes a string that is only known at run time into a key: it is looked up, and its Markdown is applied. */
export function LocalizedStringKey(key: string): LocalizedStringKey {
  return new LocalizedText([String(key)], []);
}

/**
 * Marks text to be looked up in the app's catalog. It may hold inline Markdown; interpolated values never do.
 *
 * ```ts
 * Text(localized`Hi **${name}**, you have ${count} messages`);
 * ```
 */
export function localized(strings: TemplateStringsArray, ...values: Interpolation[]): LocalizedStringKey {
  return new LocalizedText(strings, values);
}

declare module "martlet/core" {
  interface View {
    /** Gives the `` localized`…` `` text in this view its translations. The environment's locale picks the language. */
    stringCatalog(catalog: StringCatalog): View;
  }
}

extendView({
  stringCatalog(catalog): View {
    return this.environment(catalogKey, catalog);
  },
});
