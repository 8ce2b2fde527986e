import {
  caseOf,
  extendView,
  Group,
  View,
  wrap,
  type Binding,
  type Content,
  type EnvironmentKey,
  type ContentOption,
} from "martlet/core";
import { hasContent } from "../../common/content.js";
import { VStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { contentOf, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { checkBinding, control } from "../shared/control.js";
import { controlContextKey, labelsHiddenKey } from "../shared/environment.js";
import { labelledRow, naming, visibleLabel, withHiddenLabel } from "../shared/label.js";
import { LinkPicker, type PickerProps } from "./link-picker.js";
import { LIST_LAYOUTS, OptionListBox } from "./option-list-box.js";
import { RadioBox, type OptionLayout } from "./radio-box.js";
import { SEGMENT, SegmentedBox } from "./segmented-box.js";
import { SelectBox } from "./select-box.js";
import { WHEEL_ROW, WheelBox } from "./wheel-box.js";

const STYLES = {
  automatic: "menu",
  menu: "menu",
  segmented: "segmented",
  palette: "segmented",
  inline: "inline",
  radioGroup: "radioGroup",
  wheel: "wheel",
} as const;

/** The name of a picker style. */
export type PickerStyle = keyof typeof STYLES | "navigationLink";

/** The link style is held as its view, so that an app that sets no style carries no navigation. */
const pickerStyleKey: EnvironmentKey<(typeof STYLES)[keyof typeof STYLES] | typeof LinkPicker> = {
  defaultValue: "menu",
};

const PickerView = /* @__PURE__ */ control<PickerProps>("Picker", ({ selection, label, options }, scope) => {
  const props = { ...naming(scope, label), value: checkBinding(selection, "Picker's selection") };
  const radios = (layout: OptionLayout): View => wrap(Group(options), RadioBox, layout);
  const context = scope.read(controlContextKey);
  const style = scope.read(pickerStyleKey);
  if (context !== "menu" && typeof style === "function") return style({ selection, label, options });
  if (context !== "menu" && style === "menu") {
    return (context === "row" ? labelledRow : withHiddenLabel)(scope, label, new View(SelectBox, props, options));
  }
  if (context !== "menu" && (style === "segmented" || style === "wheel")) {
    const [type, layout] = style === "wheel" ? [WheelBox, WHEEL_ROW] : [SegmentedBox, SEGMENT];
    return withHiddenLabel(scope, label, new View(type, props, radios(layout)));
  }
  const kind = context === "menu" ? "menu" : (style as "inline" | "radioGroup");
  const list = new View(OptionListBox, { ...props, kind }, radios(LIST_LAYOUTS[kind]));
  if (kind === "menu" || scope.read(labelsHiddenKey) || !hasContent(label)) return withHiddenLabel(scope, label, list);
  return VStack({ alignment: "leading", spacing: 4 }, visibleLabel(scope, label), list);
});

/** Labelled arguments of `Picker`. */
export interface PickerOptions<Value> extends LabelOptions, ContentOption {
  /** The tag of the chosen option. */
  readonly selection: Binding<Value>;
}

/**
 * Picks one of several options. Each stands for its `tag`, or else for the id of its `ForEach` row.
 *
 * ```ts
 * Picker("Size", { selection: $(this).size }, Text("Small").tag("s"), Text("Large").tag("l")).pickerStyle("segmented");
 * ```
 */
export function Picker<Value>(title: TextContent, options: PickerOptions<Value>, ...content: Content[]): View;
export function Picker<Value>(options: PickerOptions<Value>, ...content: Content[]): View;
export function Picker(...args: unknown[]): View {
  const parsed = parseArguments<PickerOptions<unknown>>(args);
  return PickerView({
    selection: parsed.options.selection!,
    label: labelOf(parsed),
    options: contentOf(parsed),
  });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the pickers inside. In a menu, a picker is always a group of its items. */
    pickerStyle(style: PickerStyle): View;
  }
}

extendView({
  pickerStyle(style): View {
    return this.environment(pickerStyleKey, caseOf({ ...STYLES, navigationLink: LinkPicker }, style, "picker style"));
  },
});
