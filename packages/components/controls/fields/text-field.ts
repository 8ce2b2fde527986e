import { caseOf, describeValue, extendView, MartletError, View, type Axis, type Binding } from "martlet/core";
import type { Content } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { parseableFormat } from "../../format/format-style.js";
import type { ParseableFormatStyle } from "../../format/format-value.js";
import { TextView, type Text, type TextContent } from "../../text/text.js";
import { parseArguments } from "../shared/arguments.js";
import { checkBinding, control } from "../shared/control.js";
import { naming, withHiddenLabel } from "../shared/label.js";
import { borderedFieldKey, StringFieldBox, type FieldProps } from "./field-box.js";
import { FormattedFieldBox } from "./formatted-field-box.js";

/** The labelled arguments that every field has. */
export interface FieldOptions {
  /** Shown while the field is empty. By default, the title. */
  readonly prompt?: TextContent | Text | null;
  /** What screen readers call it, in place of a title. */
  readonly label?: Content;
  /** Called with `true` when the field gains focus, and with `false` when it loses it. */
  readonly onEditingChanged?: (isEditing: boolean) => void;
  /** Called on Enter, before any `onSubmit`. */
  readonly onCommit?: () => void;
}

/** Labelled arguments of a `TextField` that edits a string. */
export interface TextFieldOptions extends FieldOptions {
  readonly text: Binding<string>;
  /** With `"vertical"` the text wraps, and the field grows within its `lineLimit`. */
  readonly axis?: Axis;
}

/** Labelled arguments of a `TextField` that edits a value. */
export interface ValueFieldOptions<Value> extends FieldOptions {
  readonly value: Binding<Value>;
  /** Writes and reads the value in the environment's locale. */
  readonly format: "number" | "percent" | "dateTime" | ParseableFormatStyle<NoInfer<NonNullable<Value>>>;
}

interface Props extends FieldOptions {
  readonly name: string;
  readonly kind: FieldProps<unknown>["kind"];
  readonly title: TextContent | undefined;
  readonly text?: Binding<string>;
  readonly value?: Binding<unknown>;
  readonly format?: "number" | ParseableFormatStyle<unknown>;
}

function checkedFormat(given: Props["format"]): ParseableFormatStyle<unknown> {
  const format = given && parseableFormat(given);
  if (typeof format?.parse === "function") return format;
  const remedy = 'Pass "number", "percent", or a FormatStyle that has parse.';
  throw new MartletError("bad-format", `TextField cannot read the format ${describeValue(given)}. ${remedy}`);
}

const FieldView = /* @__PURE__ */ control<Props>("TextField", (props, scope) => {
  const { name, kind, prompt, onCommit, onEditingChanged } = props;
  const only: unknown = Array.isArray(props.label) && props.label.length === 1 ? props.label[0] : props.label;
  const title = props.title ?? (only instanceof TextView ? only : undefined);
  const label = title === undefined ? props.label : undefined;
  const common = { ...naming(scope, label), kind, title, prompt: prompt ?? undefined, onCommit, onEditingChanged };
  const field =
    "value" in props
      ? new View(FormattedFieldBox, {
          ...common,
          value: checkBinding(props.value, `${name}'s value`),
          format: checkedFormat(props.format),
        })
      : new View(StringFieldBox, { ...common, value: checkBinding(props.text, `${name}'s text`) });
  return hasContent(label) ? withHiddenLabel(scope, label, field) : field;
});

function field(name: string, kind: Props["kind"], args: readonly unknown[]): View {
  const { title, options, content, trailing } = parseArguments<TextFieldOptions>(args);
  const grows = options.axis && caseOf({ horizontal: false, vertical: true }, options.axis, "axis");
  return FieldView({
    ...options,
    name,
    kind: grows && kind === "line" ? "growing" : kind,
    title,
    label: options.label ?? content,
    onCommit: options.onCommit ?? trailing,
  });
}

/**
 * A native text field. It always shows what its binding holds, so a binding may refuse or rewrite what is typed.
 *
 * ```ts
 * TextField("Name", { text: $(this).name }).onSubmit(save);
 * ```
 */
export function TextField(title: TextContent, options: TextFieldOptions, onCommit?: () => void): View;
export function TextField(options: TextFieldOptions, ...label: Content[]): View;
/**
 * A field for a value. Text that the format cannot read leaves the value as it was, and marks the field invalid.
 *
 * ```ts
 * TextField("Price", { value: $(this).price, format: FormatStyle.currency({ code: "EUR" }) });
 * ```
 */
export function TextField<Value>(title: TextContent, options: ValueFieldOptions<Value>, onCommit?: () => void): View;
export function TextField<Value>(options: ValueFieldOptions<Value>, ...label: Content[]): View;
export function TextField(...args: unknown[]): View {
  return field("TextField", "line", args);
}

/** A field that hides what is typed, and that password managers fill in. */
export function SecureField(title: TextContent, options: Omit<TextFieldOptions, "axis">, onCommit?: () => void): View;
export function SecureField(options: Omit<TextFieldOptions, "axis">, ...label: Content[]): View;
export function SecureField(...args: unknown[]): View {
  return field("SecureField", "secure", args);
}

/** A scrolling field for long text. It takes all the room that it is offered. Name it with `.accessibilityLabel`. */
export function TextEditor(options: { readonly text: Binding<string> }): View {
  return field("TextEditor", "editor", [options]);
}

const STYLES = { automatic: false, plain: false, roundedBorder: true };

/** The name of a text field style. */
export type TextFieldStyle = keyof typeof STYLES;

declare module "martlet/core" {
  interface View {
    /** Sets the look of the text fields inside. */
    textFieldStyle(style: TextFieldStyle): View;
  }
}

extendView({
  textFieldStyle(style): View {
    return this.environment(borderedFieldKey, caseOf(STYLES, style, "text field style"));
  },
});
