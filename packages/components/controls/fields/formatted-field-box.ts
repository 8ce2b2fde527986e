import { equalValues, systemKeys, type Surface } from "martlet/core";
import type { ParseableFormatStyle } from "../../format/format-value.js";
import { FieldBox, type FieldProps } from "./field-box.js";

/** What a field with a format is configured with. */
export interface FormattedFieldProps extends FieldProps<unknown> {
  readonly format: ParseableFormatStyle<unknown>;
}

/** What someone has typed. It shows in place of the formatted value until they finish, or the value changes. */
interface Draft {
  readonly text: string;
  readonly isValid: boolean;
  /** What the binding held once it had been given this text. */
  readonly value: unknown;
}

/** A field whose binding holds a value. Text that the format cannot read never reaches the binding. */
export class FormattedFieldBox extends FieldBox<unknown, FormattedFieldProps> {
  private draft: Draft | undefined;
  /** The kind of nothing that the binding has been seen to hold, which shows that it may be emptied. */
  private nothing: { readonly value: null | undefined } | undefined;
  private formatted = "";

  protected override read(): unknown {
    const value = super.read();
    if (value == null) this.nothing = { value };
    if (this.draft && !equalValues(value, this.draft.value)) this.draft = undefined;
    const isBlank = value == null || Number.isNaN(value);
    this.formatted = isBlank ? "" : this.props.format.format(value, this.environment.get(systemKeys.locale));
    return value;
  }

  protected override get text(): string {
    return this.draft?.text ?? this.formatted;
  }

  protected override edited(text: string): void {
    const isEmpty = text.trim() === "";
    const { format } = this.props;
    const parsed = isEmpty ? undefined : this.run(() => format.parse(text, this.environment.get(systemKeys.locale)));
    const isRead = parsed != null && !Number.isNaN(parsed);
    if (isRead) this.write(parsed);
    else if (isEmpty && this.nothing) this.write(this.nothing.value);
    this.draft = { text, isValid: isRead || isEmpty, value: this.run(() => this.props.value.wrappedValue) };
    this.valueChanged();
  }

  protected override finish(): boolean {
    if (this.draft?.isValid === false) return false;
    this.draft = undefined;
    this.valueChanged();
    return true;
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("aria-invalid", this.draft?.isValid === false && "true");
  }

  protected override defaultAttributes(): Record<string, string | undefined> {
    return { autocomplete: "off", autocorrect: "off", spellcheck: "false" };
  }
}
