import { extendView, Group, View, type Binding, type Content } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { HStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { bezelStyle } from "../button/built-in-styles.js";
import { buttonHostKey } from "../button/button-style.js";
import { button } from "../button/button.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { builtIn, checkBinding, control, styledBody } from "../shared/control.js";
import { controlContextKey, labelsHiddenKey } from "../shared/environment.js";
import { labelledRow, naming, visibleLabel, withHiddenLabel } from "../shared/label.js";
import { StyleConfiguration, styleProtocol, withStyle } from "../shared/style.js";
import type { Style, StyleKey, StyleProtocol } from "../shared/style.js";
import { SwitchBox, type SwitchProps } from "./switch-box.js";

interface ToggleProps {
  readonly isOn: Binding<boolean>;
  readonly label: Content;
}

/** What a `ToggleStyle` is given. `Toggle(configuration)` shows it in the next style out. */
export class ToggleStyleConfiguration extends StyleConfiguration {
  /** What the toggle is called. */
  readonly label: View;

  /** @internal */
  constructor(readonly parts: ToggleProps) {
    super();
    this.label = asRow(parts.label);
  }

  /** Whether the toggle is on. Assign to it to change that; `$(configuration).isOn` is a binding. */
  get isOn(): boolean {
    return this.parts.isOn.wrappedValue;
  }

  set isOn(isOn: boolean) {
    this.parts.isOn.wrappedValue = isOn;
  }
}

/** A look for toggles. */
export interface ToggleStyle extends Style<ToggleStyleConfiguration> {}

/** Makes a look for toggles. A `Button` in its body is announced as a switch, with the toggle's state. */
export const ToggleStyle: StyleProtocol<ToggleStyleConfiguration, ToggleStyle> = /* @__PURE__ */ styleProtocol();

const toggleStyleKey: StyleKey<ToggleStyle> = { defaultValue: undefined };

const NativeToggle = /* @__PURE__ */ control<ToggleProps & Pick<SwitchProps, "kind">>(
  "Switch",
  ({ isOn, label, kind }, scope) => {
    const input = new View(SwitchBox, { ...naming(scope, label), value: isOn, kind });
    if (kind === "switch") return labelledRow(scope, label, input);
    if (scope.read(labelsHiddenKey) || !hasContent(label)) return withHiddenLabel(scope, label, input);
    return HStack(input, visibleLabel(scope, label));
  },
);

const SELECTED = /* @__PURE__ */ bezelStyle("selected");
const CLEAR = /* @__PURE__ */ bezelStyle("clear");

const STYLES = {
  automatic: undefined,
  switch: /* @__PURE__ */ builtIn<ToggleStyleConfiguration>(({ parts }) => NativeToggle({ ...parts, kind: "switch" })),
  checkbox: /* @__PURE__ */ builtIn<ToggleStyleConfiguration>(({ parts }) =>
    NativeToggle({ ...parts, kind: "checkbox" }),
  ),
  button: /* @__PURE__ */ builtIn<ToggleStyleConfiguration>((configuration) => {
    const { isOn, label } = configuration;
    const action = (): void => void (configuration.isOn = !configuration.isOn);
    return button({ action, attributes: { "aria-pressed": String(!!isOn) } }, label).buttonStyle(
      isOn ? SELECTED : CLEAR,
    );
  }),
};

/** The name of a built-in toggle style. */
export type ToggleStyleName = keyof typeof STYLES;

/** The room that a menu's item leaves for its tick. */
const TICK_WIDTH = 22;

function menuItem({ isOn, label }: ToggleProps): View {
  const attributes = { role: "menuitemcheckbox", "aria-checked": String(!!isOn.wrappedValue) };
  const action = (): boolean => (isOn.wrappedValue = !isOn.wrappedValue);
  return button({ action, attributes }, asRow(label).padding("leading", TICK_WIDTH));
}

const ToggleView = /* @__PURE__ */ control<ToggleProps>("Toggle", (props, scope) => {
  const isOn = checkBinding(props.isOn, "Toggle's isOn");
  if (scope.read(controlContextKey) === "menu") return menuItem(props);
  const body = styledBody(scope, toggleStyleKey, STYLES.switch, new ToggleStyleConfiguration(props));
  const style = scope.read(toggleStyleKey)?.style;
  if (!style || "isBuiltIn" in style) return body;
  const attributes = { role: "switch", "aria-checked": String(!!isOn.wrappedValue) };
  return Group(body).transformEnvironment(buttonHostKey, (outer) => ({ ...outer, attributes }));
});

/** Labelled arguments of `Toggle`. */
export interface ToggleOptions extends LabelOptions {
  /** Whether it is on. */
  readonly isOn: Binding<boolean>;
}

/**
 * A control that is on or off. As a switch, it fills the width with its label at the leading edge.
 *
 * ```ts
 * Toggle("Wi-Fi", { isOn: $(this).wifi });
 * ```
 */
export function Toggle(title: TextContent, options: ToggleOptions): View;
export function Toggle(options: ToggleOptions, ...label: Content[]): View;
/** Inside a style: the same toggle, in the next style out. */
export function Toggle(configuration: ToggleStyleConfiguration): View;
export function Toggle(...args: unknown[]): View {
  if (args[0] instanceof ToggleStyleConfiguration) return ToggleView(args[0].parts);
  const parsed = parseArguments<ToggleOptions>(args);
  return ToggleView({ isOn: parsed.options.isOn!, label: labelOf(parsed, parsed.content) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the toggles inside. */
    toggleStyle(style: ToggleStyleName | ToggleStyle): View;
  }
}

extendView({
  toggleStyle(given): View {
    return withStyle(this, toggleStyleKey, given, STYLES, "toggle style");
  },
});

/** Swift's nested types. */
export declare namespace ToggleStyle {
  type Configuration = ToggleStyleConfiguration;
}
