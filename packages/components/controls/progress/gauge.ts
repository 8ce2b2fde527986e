import { describeValue, extendView, View, type Content } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { withOverlay } from "../../layout/secondary.js";
import { Spacer } from "../../stacks/spacer.js";
import { HStack, VStack } from "../../stacks/stacks.js";
import { asRow, labelOf, parseArguments, rowIfAny } from "../shared/arguments.js";
import { builtIn, control, styledBody } from "../shared/control.js";
import { labelsHiddenKey } from "../shared/environment.js";
import { naming, visibleLabel, withHiddenLabel } from "../shared/label.js";
import { checkBounds, fractionOf, type Bounds } from "../shared/range.js";
import { StyleConfiguration, styleProtocol, withStyle } from "../shared/style.js";
import type { Style, StyleKey, StyleProtocol } from "../shared/style.js";
import { MeterBox, type MeterProps } from "./meter-box.js";

/** Labelled arguments of `Gauge`. */
export interface GaugeOptions {
  /** The number that it shows. */
  readonly value: number;
  /** The least and the greatest value; by default 0 and 1. */
  readonly in?: Bounds;
  /** What it measures, in place of the remaining arguments. */
  readonly label?: Content;
  /** The value, in words. */
  readonly currentValueLabel?: Content;
  /** Shown at the start of the scale. */
  readonly minimumValueLabel?: Content;
  /** Shown at the end of the scale. */
  readonly maximumValueLabel?: Content;
}

/** What a `GaugeStyle` is given. */
export class GaugeStyleConfiguration extends StyleConfiguration {
  /** Where the value lies in its range, from 0 to 1. */
  readonly value: number;
  /** What the gauge measures. */
  readonly label: View;
  /** The value, in words. */
  readonly currentValueLabel: View | undefined;
  /** For the start of the scale. */
  readonly minimumValueLabel: View | undefined;
  /** For the end of the scale. */
  readonly maximumValueLabel: View | undefined;

  /** @internal */
  constructor(readonly parts: GaugeOptions & { readonly in: Bounds }) {
    super();
    this.value = fractionOf(parts.value, parts.in);
    this.label = asRow(parts.label);
    this.currentValueLabel = rowIfAny(parts.currentValueLabel);
    this.minimumValueLabel = rowIfAny(parts.minimumValueLabel);
    this.maximumValueLabel = rowIfAny(parts.maximumValueLabel);
  }
}

/** A look for gauges. */
export interface GaugeStyle extends Style<GaugeStyleConfiguration> {}

/** Makes a look for gauges. */
export const GaugeStyle: StyleProtocol<GaugeStyleConfiguration, GaugeStyle> = /* @__PURE__ */ styleProtocol();

const gaugeStyleKey: StyleKey<GaugeStyle> = { defaultValue: undefined };

interface DialProps extends Pick<MeterProps, "shape" | "length"> {
  readonly configuration: GaugeStyleConfiguration;
}

const Dial = /* @__PURE__ */ control<DialProps>("Dial", ({ configuration, shape, length }, scope) => {
  const { currentValueLabel: current, minimumValueLabel: least, maximumValueLabel: most } = configuration;
  const { value, in: bounds, label } = configuration.parts;
  const props: MeterProps = { ...naming(scope, label), role: "meter", shape, length, value, bounds };
  const isRound = shape === "ring" || shape === "arc";
  const hasRoom = shape === "bar" || (shape === "arc" && !least && !most) || (shape === "ring" && !current);
  const title = hasRoom && !scope.read(labelsHiddenKey) && hasContent(label) && visibleLabel(scope, label);
  const meter = withHiddenLabel(scope, !title && label, new View(MeterBox, props));
  if (!isRound) return VStack({ spacing: 6 }, title, HStack(least, meter, most), shape === "bar" && current);

  const squeezed = (part: View, font: "title3" | "caption2"): View =>
    part.font(font).dynamicTypeSize([undefined, "large"]).lineLimit(1).minimumScaleFactor(0.5);
  const middle = current ?? (shape === "ring" && title);
  const foot = shape === "arc" && (title || HStack({ spacing: 0 }, least, Spacer({ minLength: 2 }), most));
  const filled = withOverlay(meter, [middle && squeezed(middle, "title3").padding(9)]);
  return withOverlay(filled, [foot && squeezed(foot, "caption2").padding("horizontal", 9)], "bottom");
});

/* @__NO_SIDE_EFFECTS__ */
function dial(shape: MeterProps["shape"], length: number): GaugeStyle {
  return builtIn((configuration) => Dial({ configuration, shape, length }));
}

const STYLES = {
  automatic: undefined,
  linearCapacity: /* @__PURE__ */ dial("bar", 16),
  accessoryLinearCapacity: /* @__PURE__ */ dial("bar", 5),
  accessoryLinear: /* @__PURE__ */ dial("scale", 8),
  accessoryCircular: /* @__PURE__ */ dial("arc", 58),
  accessoryCircularCapacity: /* @__PURE__ */ dial("ring", 58),
};

/** The name of a built-in gauge style. */
export type GaugeStyleName = keyof typeof STYLES;

const GaugeView = /* @__PURE__ */ control<GaugeOptions>("Gauge", (props, scope) => {
  const bounds = checkBounds(scope.node, "Gauge", props.in ?? [0, 1]);
  const isNumber = typeof props.value === "number" && !Number.isNaN(props.value);
  if (bounds && !isNumber)
    scope.node.report("invalid-value", `Gauge's value is ${describeValue(props.value)}. Pass a number.`);
  const parts = bounds && isNumber ? { ...props, in: bounds } : { ...props, value: 0, in: [0, 1] as const };
  return styledBody(scope, gaugeStyleKey, STYLES.linearCapacity, new GaugeStyleConfiguration(parts));
});

/**
 * Shows a value within a range.
 *
 * ```ts
 * Gauge({ value: 72, in: [0, 100], currentValueLabel: Text("72") }, Text("Battery")).gaugeStyle("accessoryCircular");
 * ```
 */
export function Gauge(options: GaugeOptions, ...label: Content[]): View;
export function Gauge(...args: unknown[]): View {
  const parsed = parseArguments<GaugeOptions>(args);
  return GaugeView({ ...(parsed.options as GaugeOptions), label: labelOf(parsed, parsed.content) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the gauges inside. */
    gaugeStyle(style: GaugeStyleName | GaugeStyle): View;
  }
}

extendView({
  gaugeStyle(style): View {
    return withStyle(this, gaugeStyleKey, style, STYLES, "gauge style");
  },
});
