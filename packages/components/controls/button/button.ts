import { View, type Content, Deferred } from "martlet/core";
import type { TextContent } from "../../text/text.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { ButtonBox, type ButtonProps } from "./button-box.js";
import type { ButtonRole, PrimitiveButtonStyleConfiguration } from "./button-style.js";

/** Labelled arguments of `Button`. */
export interface ButtonOptions extends LabelOptions {
  /** What the button is for. */
  readonly role?: ButtonRole | null;
  /** What it does. If it throws or rejects, that is reported. */
  readonly action?: () => unknown;
}

/**
 * A control that performs an action.
 *
 * ```ts
 * Button("Delete", { role: "destructive" }, remove);
 * Button({ action: add }, Image({ systemName: "plus" }));
 * ```
 */
export function Button(title: TextContent, action: () => unknown): View;
export function Button(title: TextContent, options: ButtonOptions, action: () => unknown): View;
export function Button(title: TextContent, options: ButtonOptions & { readonly action: () => unknown }): View;
export function Button(options: ButtonOptions & { readonly action: () => unknown }, ...label: Content[]): View;
export function Button(options: ButtonOptions & { readonly action: () => unknown }, label: () => Content): View;
export function Button(options: ButtonOptions, action: () => unknown): View;
/** Inside a primitive style: the same button, in the next style out. */
export function Button(configuration: PrimitiveButtonStyleConfiguration): View;
export function Button(...args: unknown[]): View {
  const parsed = parseArguments<ButtonOptions & { trigger: () => void }>(args);
  const { action, trigger, role } = parsed.options;
  const isTitled = parsed.title !== undefined;
  const props = { action: action ?? trigger ?? parsed.trailing, role: role ?? undefined, isTitled };
  // With the action labelled, a closure that trails is the label, as in Swift.
  const later = action && parsed.trailing && Deferred(parsed.trailing as () => Content);
  return button(props, labelOf(parsed, later ?? parsed.content));
}

/** A button for components, which may give its element attributes. */
export function button(props: ButtonProps, label: Content): View {
  return new View(ButtonBox, props, asRow(label));
}
