import { View, type Binding, type Content } from "martlet/core";
import { HStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { labelOf, parseArguments } from "../shared/arguments.js";
import { checkBinding, control } from "../shared/control.js";
import { naming, withHiddenLabel } from "../shared/label.js";
import { checkBounds, checkStep, type Bounds } from "../shared/range.js";
import { SliderBox } from "./slider-box.js";

/** Labelled arguments of `Slider`. */
export interface SliderOptions {
  /** The number that it shows and sets. */
  readonly value: Binding<number>;
  /** The least and the greatest value; by default 0 and 1. */
  readonly in?: Bounds;
  /** The distance between the values that it can take; by default there is none. */
  readonly step?: number | null;
  /** What screen readers call it. It is not shown. */
  readonly label?: Content;
  /** Shown before the track. */
  readonly minimumValueLabel?: Content;
  /** Shown after the track. */
  readonly maximumValueLabel?: Content;
  /** Called with `true` before a drag or a key changes the value, and with `false` after. */
  readonly onEditingChanged?: (isEditing: boolean) => void;
}

const SliderView = /* @__PURE__ */ control<SliderOptions>("Slider", (props, scope) => {
  const { label, minimumValueLabel, maximumValueLabel, onEditingChanged } = props;
  const bounds = checkBounds(scope.node, "Slider", props.in ?? [0, 1]);
  const step = bounds && checkStep(scope.node, "Slider", props.step);
  const value = checkBinding(props.value, "Slider's value");
  const track = new View(SliderBox, { ...naming(scope, label), value, bounds, step, onEditingChanged });
  const named = withHiddenLabel(scope, label, track);
  return minimumValueLabel || maximumValueLabel ? HStack(minimumValueLabel, named, maximumValueLabel) : named;
});

/**
 * Picks a number from a range. It takes the width that it is offered.
 *
 * ```ts
 * Slider({ value: $(this).volume, in: [0, 11], step: 1 }, Text("Volume"));
 * ```
 */
export function Slider(options: SliderOptions, ...label: Content[]): View;
export function Slider(options: SliderOptions, onEditingChanged: (isEditing: boolean) => void): View;
export function Slider(options: SliderOptions, label: Content, onEditingChanged: (isEditing: boolean) => void): View;
export function Slider(title: TextContent, options: SliderOptions): View;
export function Slider(...args: unknown[]): View {
  const parsed = parseArguments<SliderOptions>(args);
  const options = parsed.options as SliderOptions;
  const onEditingChanged = options.onEditingChanged ?? (parsed.trailing as SliderOptions["onEditingChanged"]);
  return SliderView({ ...options, label: labelOf(parsed, parsed.content), onEditingChanged });
}
