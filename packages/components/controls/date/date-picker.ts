import { Binding, caseOf, describeValue, extendView, systemKeys, View, wrap } from "martlet/core";
import type { Content, EnvironmentKey, ViewNode } from "martlet/core";
import { AttributesBox } from "../../common/elements.js";
import { isValidDate } from "../../format/format-value.js";
import { VStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { checkBinding, control } from "../shared/control.js";
import { labelledRow, naming, withHiddenLabel } from "../shared/label.js";
import { clampDate, type DateBounds } from "./calendar.js";
import { DateFieldBox, type DateProps } from "./date-field-box.js";
import { dateWheels } from "./date-wheels.js";
import { MonthBox } from "./month-box.js";
import { languageTag } from "../../format/locale.js";

const STYLES = { automatic: "compact", compact: "compact", field: "compact", graphical: "graphical", wheel: "wheel" };

/** The name of a date picker style. */
export type DatePickerStyle = keyof typeof STYLES;

/** The parts of a date that a picker edits. */
export type DatePickerComponents = "date" | "hourAndMinute" | readonly ("date" | "hourAndMinute")[];

const styleKey: EnvironmentKey<string> = { defaultValue: "compact" };

/** Labelled arguments of `DatePicker`. */
export interface DatePickerOptions extends LabelOptions {
  /** The date that it shows and sets, in the device's time zone. */
  readonly selection: Binding<Date>;
  /** The earliest and the latest date. `undefined` leaves that end open. */
  readonly in?: DateBounds;
  /** The parts to edit; by default both. The others stay as they are. */
  readonly displayedComponents?: DatePickerComponents;
}

function checkDateBounds(node: ViewNode, bounds: DateBounds): boolean {
  const [earliest, latest] = bounds;
  const areDates = bounds.every((bound) => bound == null || isValidDate(bound));
  if (areDates && !(earliest && latest && earliest > latest)) return true;
  const fault = areDates ? "is reversed" : "holds something that is no valid Date";
  const remedy = "Pass [earliest, latest], with undefined for an open end.";
  node.report("invalid-range", `DatePicker's range ${describeValue(bounds)} ${fault}. ${remedy}`);
  return false;
}

const DatePickerView = /* @__PURE__ */ control<DatePickerOptions>("DatePicker", (props, scope) => {
  const { label, displayedComponents = ["date", "hourAndMinute"] } = props;
  const selection = checkBinding(props.selection, "DatePicker's selection");
  const hasBounds = checkDateBounds(scope.node, props.in ?? [undefined]);
  const bounds: DateBounds = (hasBounds && props.in) || [undefined];
  let value = selection;
  if (!isValidDate(selection.wrappedValue)) {
    scope.node.report("bad-date", `DatePicker's selection is ${String(selection.wrappedValue)}. Bind a valid Date.`);
    const now = clampDate(new Date(), bounds);
    value = Binding({ get: () => now, set: (date) => void (selection.wrappedValue = date) });
  }
  const shown = [displayedComponents]
    .flat()
    .map((name) => caseOf({ date: 1, hourAndMinute: 2 }, name, "date component"));
  const parts = { date: shown.includes(1) || shown.length === 0, time: shown.includes(2) };
  const common: DateProps = { ...naming(scope, label), value, bounds, parts };
  const style = scope.read(styleKey);
  let body: View;
  if (style === "wheel") {
    const wheels = dateWheels(common, languageTag(scope.read(systemKeys.locale)));
    body = withHiddenLabel(
      scope,
      label,
      wrap(wheels, AttributesBox, { role: "group", "aria-labelledby": common.labelledBy }),
    );
  } else if (style === "graphical" && parts.date) {
    const time =
      parts.time && DatePicker("Time", { selection: value, in: bounds, displayedComponents: "hourAndMinute" });
    body = VStack(withHiddenLabel(scope, label, new View(MonthBox, common)), time && time.padding("leading", 8));
  } else {
    body = labelledRow(scope, label, new View(DateFieldBox, common), parts.date && parts.time);
  }
  return body.disabled(!hasBounds);
});

/**
 * Picks a date, a time or both.
 *
 * ```ts
 * DatePicker("Due", { selection: $(this).due, in: [new Date(), undefined], displayedComponents: "date" });
 * ```
 */
export function DatePicker(title: TextContent, options: DatePickerOptions): View;
export function DatePicker(options: DatePickerOptions, ...label: Content[]): View;
export function DatePicker(...args: unknown[]): View {
  const parsed = parseArguments<DatePickerOptions>(args);
  return DatePickerView({ ...(parsed.options as DatePickerOptions), label: labelOf(parsed, parsed.content) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the date pickers inside: a field, a month of days, or wheels. */
    datePickerStyle(style: DatePickerStyle): View;
  }
}

extendView({
  datePickerStyle(style): View {
    return this.environment(styleKey, caseOf(STYLES, style, "date picker style"));
  },
});
