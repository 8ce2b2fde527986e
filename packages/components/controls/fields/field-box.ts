import { isComposing, isRightToLeft, shrink, systemKeys, VerticalAlignment } from "martlet/core";
import type { Binding, EnvironmentKey, Guide, Page, Proposed, Size, Surface } from "martlet/core";
import { cssColorOf } from "../../paint/draw.js";
import { runDeclarations, textAppearance } from "../../text/appearance.js";
import { PlainParagraph } from "../../text/paragraph.js";
import { plainString, type Text, type TextContent } from "../../text/text.js";
import { BoundBox } from "../shared/bound-box.js";
import { isEnabled } from "../shared/environment.js";
import type { Naming } from "../shared/label.js";
import { FOCUS_RING } from "../shared/look.js";
import { inputAttributes } from "./input-traits.js";
import { submit } from "./submit.js";

const STYLE = `.ml-field{appearance:none;display:block;border:0;border-radius:0;outline:0;background:none;box-shadow:none;
min-width:0;min-height:0;resize:none;-webkit-user-select:text;user-select:text;scrollbar-width:thin}
input.ml-field{text-overflow:ellipsis}.ml-field::placeholder{color:var(--placeholder);opacity:1;unicode-bidi:plaintext}
.ml-field:disabled{opacity:.45}.ml-field[data-redacted]{filter:blur(6px)}
.ml-field[data-bordered]{border-radius:6px;background:light-dark(#fff,#000);--edge:light-dark(#0003,#fff3);
box-shadow:inset 0 0 0 1px var(--edge)}
@media(hover:hover){.ml-field[data-bordered]:enabled:hover{--edge:light-dark(#0005,#fff5)}}
@media(prefers-contrast:more){.ml-field[data-bordered]{--edge:light-dark(#6c6c70,#aeaeb2)}}
.ml-field[data-bordered]:focus-visible{${FOCUS_RING};outline-offset:-1px}
.ml-field[aria-invalid]{box-shadow:inset 0 -2px light-dark(#d70015,#ff6961)}
.ml-field[aria-invalid][data-bordered]{box-shadow:inset 0 0 0 2px light-dark(#d70015,#ff6961);outline-color:light-dark(#d70015,#ff6961)}
@media(forced-colors:active){.ml-field[data-bordered]{outline:1px solid}}`;

const EVENTS = ["input", "change", "keydown", "focus", "blur", "compositionstart", "compositionend"];
const CARET_WIDTH = 2;

/** Whether fields here have a border. */
export const borderedFieldKey: EnvironmentKey<boolean> = { defaultValue: false };

/** What a native text field is configured with. */
export interface FieldProps<Value> extends Naming {
  readonly value: Binding<Value>;
  /** A `"growing"` field is as tall as its text; an `"editor"` takes all the room that it is offered. */
  readonly kind: "line" | "secure" | "growing" | "editor";
  readonly title?: TextContent | Text;
  readonly prompt?: TextContent | Text;
  readonly onEditingChanged?: (isEditing: boolean) => void;
  readonly onCommit?: () => void;
}

type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** A native `<input>` or `<textarea>`. Subclasses say how its text and the binding's value stand to each other. */
export abstract class FieldBox<Value, Props extends FieldProps<Value> = FieldProps<Value>> extends BoundBox<
  Value,
  Props
> {
  /** How a list knows a field, without importing this class. */
  readonly isField = true;
  private isComposing = false;
  private isSizedByText = false;
  private lastTyped: string | undefined;
  private writtenName: string | undefined;

  /** The text that the field should hold now. */
  protected abstract get text(): string;

  /** Takes what was typed or filled in. */
  protected abstract edited(text: string): void;

  /** Called on Enter and on leaving the field. Returns whether what it holds may be submitted. */
  protected finish(): boolean {
    return true;
  }

  override accepts(next: { props: unknown }): boolean {
    return (next.props as Props).kind === this.props.kind;
  }

  private get isMultiline(): boolean {
    return this.props.kind === "growing" || this.props.kind === "editor";
  }

  private get padding(): readonly [across: number, down: number] {
    if (this.props.kind === "editor") return [5, 8];
    return this.environment.get(borderedFieldKey) ? [8, 6] : [0, 0];
  }

  private get placeholder(): string {
    return plainString(this.props.prompt ?? this.props.title ?? "", this.environment);
  }

  protected override valueChanged(): void {
    if (this.isSizedByText) this.invalidate();
    else this.redraw();
  }

  protected override measure(width: Proposed, height: Proposed, isUnlimited = false): Size {
    const { kind } = this.props;
    const appearance = textAppearance(this.environment);
    const [across, down] = this.padding;
    let lines = 1;
    if (width === undefined || kind === "growing" || (kind === "editor" && height === undefined)) {
      this.isSizedByText = true;
      const text = (kind === "secure" ? "•".repeat(this.text.length) : this.text) || this.placeholder;
      // The line breaker counts no line after a final newline, but the caret stands on one.
      const paragraph = new PlainParagraph(text.endsWith("\n") ? `${text}.` : text, appearance);
      width ??= Math.ceil(paragraph.width) + CARET_WIDTH + 2 * across;
      if (this.isMultiline) lines = paragraph.wrap(shrink(width, 2 * across)!).lineCount;
    }
    const pitch = appearance.font.lineHeight + appearance.lineSpacing;
    if (kind === "editor") return { width, height: height ?? lines * pitch + 2 * down };
    if (kind === "growing" && !isUnlimited) {
      const fitting = Math.max(1, Math.floor(((height ?? Infinity) - 2 * down) / pitch));
      lines = Math.max(appearance.minLines, Math.min(lines, appearance.maxLines, fitting));
    }
    return { width, height: lines * pitch + 2 * down };
  }

  override definesGuide(guide: Guide): boolean {
    return guide === VerticalAlignment.firstTextBaseline || guide === VerticalAlignment.lastTextBaseline;
  }

  protected override computeGuide(guide: Guide, size: Size): number {
    const { font } = textAppearance(this.environment);
    const down = this.padding[1];
    const top = guide === VerticalAlignment.firstTextBaseline ? down : size.height - down - font.lineHeight;
    return top + font.baseline;
  }

  override createElement(page: Page): HTMLElement {
    const field = page.createElement(this.isMultiline ? "textarea" : "input", STYLE);
    field.className = "ml-field";
    if (field instanceof HTMLInputElement) field.type = this.props.kind === "secure" ? "password" : "text";
    for (const type of EVENTS) field.addEventListener(type, this);
    return field;
  }

  override draw(surface: Surface): void {
    this.drawAttributes(surface);
    this.drawLook(surface);
    // Writing to a field ends the composition in it, and loses what was typed.
    if (!this.isComposing) this.drawText(surface.element as FieldElement);
  }

  /** The attributes that apply where no modifier sets them. */
  protected defaultAttributes(): Record<string, string | undefined> {
    return this.props.kind === "secure" ? { autocomplete: "current-password" } : {};
  }

  private drawAttributes(surface: Surface): void {
    const { environment } = this;
    const { id, labelledBy, title, kind } = this.props;
    const defaults = this.defaultAttributes();
    const attributes = inputAttributes(environment);
    for (const name in attributes) surface.setAttribute(name, (attributes[name] ??= defaults[name]));
    const name = plainString(title ?? "", environment) || this.placeholder || undefined;
    surface.setAttribute("id", id);
    surface.setAttribute("name", kind === "secure" ? "password" : (attributes.autocomplete ?? name ?? id));
    surface.setAttribute("placeholder", this.placeholder || undefined);
    // A text runs in its own direction, as a Text does. Against it, a long one is cut at its start and loses the caret.
    surface.setAttribute("dir", this.text ? "auto" : isRightToLeft(environment) ? "rtl" : "ltr");
    surface.setAttribute("disabled", !isEnabled(environment));
    if (labelledBy) surface.setAttribute("aria-labelledby", labelledBy);
    // Only on a change, so that a name from `.accessibilityLabel` stands.
    if (name !== this.writtenName) surface.setAttribute("aria-label", (this.writtenName = name));
  }

  private drawLook(surface: Surface): void {
    const { environment } = this;
    const appearance = textAppearance(environment);
    const [across, down] = this.padding;
    const declarations = {
      ...runDeclarations(appearance),
      padding: `${down}px ${across}px`,
      color: cssColorOf("foreground", environment),
      "caret-color": cssColorOf("tint", environment),
      "--placeholder": cssColorOf("placeholder", environment),
      "color-scheme": environment.get(systemKeys.colorScheme),
      "text-align": appearance.alignment === 0.5 ? "center" : appearance.alignment ? "right" : "left",
    };
    for (const [property, value] of Object.entries(declarations)) surface.setStyle(property, value);
    // Tall letters reach past their line, which must not bring a scroll bar to a field that shows all its text.
    const showsAll =
      this.props.kind === "growing" && this.measure(this.size.width, undefined, true).height <= this.size.height;
    surface.setStyle("scrollbar-width", showsAll ? "none" : undefined);
    surface.setAttribute("data-bordered", environment.get(borderedFieldKey));
    surface.setAttribute("data-redacted", appearance.isRedacted);
  }

  private drawText(field: FieldElement): void {
    // As the element itself would hold it. Writing an equal text would move the caret and clear the undo stack.
    const text = this.isMultiline ? this.text.replace(/\r\n?/g, "\n") : this.text.replace(/[\r\n]/g, "");
    const old = field.value;
    if (old === text) return;
    const caret = field.selectionEnd ?? old.length;
    field.value = text;
    if (!field.matches(":focus")) return;
    const keepsStart = caret < old.length && text.startsWith(old.slice(0, caret));
    const position = keepsStart ? caret : Math.max(0, text.length - (old.length - caret));
    field.setSelectionRange(position, position);
  }

  /** @internal */
  handleEvent(event: Event): void {
    if (this.isDisposed) return;
    const field = event.currentTarget as FieldElement;
    switch (event.type) {
      case "compositionstart":
        this.isComposing = true;
        this.lastTyped = field.value;
        return;
      case "compositionend":
        this.isComposing = false;
        // Safari sends the last input event after this one, and Chromium before it.
        if (field.value !== this.lastTyped) this.edited(field.value);
        return this.redraw();
      case "input":
        return this.edited((this.lastTyped = field.value));
      case "change":
        // Some password managers send only this.
        if (field.value !== this.text && !this.isComposing) this.edited(field.value);
        if (!field.matches(":focus")) this.finish();
        return;
      case "keydown":
        return this.keyPressed(event as KeyboardEvent);
      case "blur":
        this.isComposing = false;
        this.finish();
    }
    this.run(this.props.onEditingChanged, event.type === "focus");
  }

  private keyPressed(event: KeyboardEvent): void {
    if (event.key !== "Enter" || isComposing(event) || this.isComposing || event.defaultPrevented) return;
    const { kind, onCommit } = this.props;
    if (kind === "editor" || (kind === "growing" && (event.shiftKey || event.altKey))) return;
    if (event.metaKey || event.ctrlKey) return;
    if (!this.finish()) return event.preventDefault();
    this.run(onCommit);
    // With no action of the app's, Enter is left to a default button or to the page's own form.
    if (submit(this, "text") || onCommit) event.preventDefault();
  }
}

/** A field whose binding holds its text. */
export class StringFieldBox extends FieldBox<string> {
  protected override read(): string {
    const value: unknown = super.read() ?? "";
    if (typeof value === "string") return value;
    this.report("invalid-value", `A field's text is a ${typeof value}. Bind a string, or pass value and format.`);
    return "";
  }

  protected override get text(): string {
    return this.value ?? "";
  }

  protected override edited(text: string): void {
    this.write(text);
  }
}
