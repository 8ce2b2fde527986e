import { describeValue, View, type Binding, type Content } from "martlet/core";
import type { TextContent } from "../../text/text.js";
import { labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { checkBinding, control, type ControlScope } from "../shared/control.js";
import { labelledRow, naming } from "../shared/label.js";
import { checkBounds, checkStep, type Bounds } from "../shared/range.js";
import { StepperBox, type StepperButtonsProps } from "./stepper-box.js";

interface ValueOptions {
  /** The number that it changes. */
  readonly value: Binding<number>;
  /** The least and the greatest value; by default there are none. */
  readonly in?: Bounds;
  /** How much each press adds or takes; by default 1. */
  readonly step?: number;
}

interface ActionOptions {
  /** What the plus button does. Without it, that button is disabled. */
  readonly onIncrement: (() => unknown) | null | undefined;
  /** What the minus button does. Without it, that button is disabled. */
  readonly onDecrement: (() => unknown) | null | undefined;
}

interface CommonOptions extends LabelOptions {
  /** Called with `true` before a press changes the value, and with `false` after. */
  readonly onEditingChanged?: (isEditing: boolean) => void;
}

/** Labelled arguments of `Stepper`: a value, or two actions. */
export type StepperOptions = CommonOptions & (ValueOptions | ActionOptions);

type StepperProps = Partial<CommonOptions & ValueOptions & ActionOptions>;
type Steps = Pick<StepperButtonsProps, "decrement" | "increment">;

function stepsOfValue(props: StepperProps, { node }: ControlScope): Partial<Steps> {
  const binding = checkBinding(props.value, "Stepper's value");
  const bounds = checkBounds(node, "Stepper", props.in ?? [-Infinity, Infinity], true);
  if (!bounds) return {};
  const value = binding.wrappedValue;
  if (!Number.isFinite(value)) {
    node.report("invalid-value", `Stepper's value is ${describeValue(value)}. Bind it to a finite number.`);
    return {};
  }
  const [lower, upper] = bounds;
  const step = checkStep(node, "Stepper", props.step) ?? 1;
  const moveBy = (change: number) => (): void => {
    binding.wrappedValue = Math.min(upper, Math.max(lower, addExactly(binding.wrappedValue, change)));
  };
  return { decrement: value > lower ? moveBy(-step) : undefined, increment: value < upper ? moveBy(step) : undefined };
}

/** Adds as decimals do: 0.1 + 0.2 is 0.3. */
function addExactly(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return a + b;
  const wholeDigits = Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return Number((a + b).toFixed(Math.min(100, Math.max(0, 14 - wholeDigits)))) + 0;
}

const StepperView = /* @__PURE__ */ control<StepperProps>("Stepper", (props, scope) => {
  const { label, onEditingChanged, onDecrement, onIncrement } = props;
  const hasActions = "onIncrement" in props || "onDecrement" in props;
  const steps = hasActions ? { decrement: onDecrement, increment: onIncrement } : stepsOfValue(props, scope);
  return labelledRow(scope, label, new View(StepperBox, { ...naming(scope, label), ...steps, onEditingChanged }));
});

/**
 * Minus and plus buttons, at the end of a row that starts with the label.
 *
 * ```ts
 * Stepper(`Guests: ${this.guests}`, { value: $(this).guests, in: [1, 8] });
 * ```
 */
export function Stepper(title: TextContent, options: StepperOptions, onEditingChanged?: (is: boolean) => void): View;
export function Stepper(options: StepperOptions, ...label: Content[]): View;
export function Stepper(...args: unknown[]): View {
  const parsed = parseArguments<StepperProps>(args);
  const onEditingChanged = parsed.options.onEditingChanged ?? (parsed.trailing as CommonOptions["onEditingChanged"]);
  return StepperView({ ...parsed.options, label: labelOf(parsed, parsed.content), onEditingChanged });
}
