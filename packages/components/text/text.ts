import { describeValue, MartletError, View, type Environment, type EnvironmentKey } from "martlet/core";
import type { DateFormatLike, FormatStyle, NumberFormatLike } from "../format/format-value.js";
import { Color, type ColorLike } from "../paint/color.js";
import { foregroundKey, type ShapeStyle } from "../paint/style.js";
import {
  FormattedText,
  TimerText,
  type FormatOptions,
  type TextDateStyle,
  type TimerOptions,
} from "./formatted-text.js";
import { InlineText } from "./inline-text.js";
import type { InlineView } from "./paragraph.js";
import { TextBox } from "./text-box.js";
import { applySettings, runsOf, TextSource, type TextSettings } from "./text-source.js";

/** What a title may be: a string, shown as it is, or `` localized`…` ``. */
export type TextContent = string | TextSource;

/** The description of a Text. Its own modifiers return another, so that it can still be joined with `plus`. */
export class TextView extends View {
  declare readonly props: TextContent;
  declare readonly settings: TextSettings | undefined;

  constructor(content: TextContent, settings?: TextSettings) {
    super(TextBox, content);
    this.settings = settings;
  }

  /** Sets the colour or gradient of this text. */
  override foregroundStyle(primary: ShapeStyle, secondary?: ShapeStyle, tertiary?: ShapeStyle): Text {
    const styles = [primary, secondary, tertiary].filter((style) => style != null);
    return styles.length > 0 ? (withTextValue<unknown>(this, foregroundKey, styles) as Text) : this;
  }

  /** @deprecated Use `foregroundStyle`. Here `undefined` leaves the colour as it is. */
  override foregroundColor(color: ColorLike | undefined | null): Text {
    return color ? this.foregroundStyle(Color(color)) : this;
  }
}

/** A view that shows text. */
export type Text = TextView;

/**
 * Shows a string exactly as it is, or `` localized`…` `` translated and with its Markdown applied.
 * It wraps to the width that it is offered, and is truncated if it is offered too little height.
 *
 * ```ts
 * Text("Priority: ").plus(Text("High").bold()).font("title2");
 * ```
 */
export function Text(content: TextContent | { verbatim: string }): Text;
/** Shows a number in the environment's locale. */
export function Text(value: number | bigint, options: { format: NumberFormatLike }): Text;
/** Shows a date in the environment's locale. */
export function Text(date: Date, options: { format: DateFormatLike } | { style: TextDateStyle }): Text;
/** Shows any value through a format style, or through a formatter such as an `Intl.NumberFormat`. */
export function Text<Value>(
  value: Value,
  options: { format: FormatStyle<NoInfer<Value>> } | { formatter: { format(value: NoInfer<Value>): string } },
): Text;
/** Shows a timer that runs between two dates. */
export function Text(timer: TimerOptions): Text;
/** Makes an image part of a line of text. */
export function Text(image: InlineView): Text;
export function Text(content: unknown, options?: FormatOptions): Text {
  // `names.map(Text)` passes an index too.
  if (typeof options === "object") return new TextView(new FormattedText(content, options));
  return new TextView(typeof content === "string" ? content : sourceFor(content));
}

function sourceFor(content: unknown): TextContent {
  if (content instanceof TextSource) return content;
  if (typeof content === "number") return String(content);
  if (typeof content === "object" && content !== null) {
    if ("verbatim" in content) return String(content.verbatim);
    if ("timerInterval" in content) return new TimerText(content as TimerOptions);
    if ("inlineIn" in content) return new InlineText(content as InlineView);
  }
  return new BadText(describeValue(content));
}

/** Fails where the Text is, so that the rest of the body that made it is still shown. */
class BadText extends TextSource {
  constructor(private readonly description: string) {
    super();
  }

  runs(): never {
    const remedy = "Pass a string, or a value with a format.";
    throw new MartletError("bad-text", `Text was given ${this.description}. ${remedy}`);
  }
}

/** Whether an argument is a title: a string or `` localized`…` ``. */
export function isTextContent(value: unknown): value is TextContent {
  return typeof value === "string" || value instanceof TextSource;
}

/** The view for an argument that is a title or already a view. */
export function textLabel<Label extends View = Text>(title: TextContent | Label): Text | Label {
  return title instanceof View ? title : Text(title);
}

/** The characters of a title or a Text, translated and without styles: for an attribute or the document's title. */
export function plainString(title: TextContent | Text, environment: Environment): string {
  const runs =
    title instanceof TextView
      ? runsOf(title.props, applySettings(environment, title.settings))
      : runsOf(title, environment);
  return runs.map((run) => run.text).join("");
}

/** Sets a value for the text in a view. A Text carries it itself, and so stays a Text. */
export function withTextValue<T>(view: View, key: EnvironmentKey<T>, value: T): View {
  if (view instanceof TextView) return new TextView(view.props, { key, value, inner: view.settings });
  return view.environment(key, value);
}
