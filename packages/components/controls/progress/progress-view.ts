import { describeValue, extendView, View, type Content } from "martlet/core";
import { VStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { labelOf, parseArguments, rowIfAny } from "../shared/arguments.js";
import { builtIn, control, styledBody } from "../shared/control.js";
import { labelsHiddenKey } from "../shared/environment.js";
import { naming, visibleLabel, withHiddenLabel } from "../shared/label.js";
import { StyleConfiguration, styleProtocol, withStyle } from "../shared/style.js";
import type { Style, StyleKey, StyleProtocol } from "../shared/style.js";
import { MeterBox, type MeterProps } from "./meter-box.js";

/** What a `ProgressViewStyle` is given. `ProgressView(configuration)` shows it in the next style out. */
export class ProgressViewStyleConfiguration extends StyleConfiguration {
  constructor(
    /** From 0 to 1; `undefined` where the progress is not known. */
    readonly fractionCompleted: number | undefined,
    /** What is in progress. */
    readonly label: View | undefined,
    /** How far it has come, in words. */
    readonly currentValueLabel: View | undefined,
  ) {
    super();
  }
}

/** A look for progress views. */
export interface ProgressViewStyle extends Style<ProgressViewStyleConfiguration> {}

/** Makes a look for progress views. */
export const ProgressViewStyle: StyleProtocol<ProgressViewStyleConfiguration, ProgressViewStyle> =
  /* @__PURE__ */ styleProtocol();

const progressStyleKey: StyleKey<ProgressViewStyle> = { defaultValue: undefined };

interface IndicatorProps {
  readonly configuration: ProgressViewStyleConfiguration;
  readonly isLinear: boolean;
}

const Indicator = /* @__PURE__ */ control<IndicatorProps>("Indicator", ({ configuration, isLinear }, scope) => {
  const { fractionCompleted: value, label, currentValueLabel } = configuration;
  const shape = isLinear ? "bar" : value === undefined ? "spinner" : "ring";
  const length = isLinear ? 4 : undefined;
  const props: MeterProps = { ...naming(scope, label), role: "progressbar", shape, length, value, bounds: [0, 1] };
  const meter = new View(MeterBox, props);
  if (scope.read(labelsHiddenKey)) return withHiddenLabel(scope, label, meter);
  const title = label && visibleLabel(scope, label);
  const detail = currentValueLabel?.font("caption").foregroundStyle("secondary");
  if (isLinear) return VStack({ alignment: "leading", spacing: 5 }, title, meter, detail);
  return VStack({ spacing: 8 }, meter, title?.foregroundStyle("secondary"), detail);
});

const AUTOMATIC = /* @__PURE__ */ builtIn<ProgressViewStyleConfiguration>((configuration) =>
  Indicator({ configuration, isLinear: configuration.fractionCompleted !== undefined }),
);

const STYLES = {
  automatic: undefined,
  linear: /* @__PURE__ */ builtIn<ProgressViewStyleConfiguration>((configuration) =>
    Indicator({ configuration, isLinear: true }),
  ),
  circular: /* @__PURE__ */ builtIn<ProgressViewStyleConfiguration>((configuration) =>
    Indicator({ configuration, isLinear: false }),
  ),
};

/** The name of a built-in progress view style. */
export type ProgressViewStyleName = keyof typeof STYLES;

/** Labelled arguments of `ProgressView`. */
export interface ProgressViewOptions {
  /** How much is done. Without it, the view only shows that work is going on. */
  readonly value?: number | null;
  /** How much there is to do; by default 1. */
  readonly total?: number;
  /** What is in progress, in place of a title. */
  readonly label?: Content;
  /** How far it has come, in words. */
  readonly currentValueLabel?: Content;
}

const Progress = /* @__PURE__ */ control<ProgressViewOptions>("ProgressView", (props, scope) => {
  const { value, total = 1 } = props;
  let fraction: number | undefined;
  if (value != null && !Number.isNaN(value) && total >= 0) {
    // Nothing done of nothing to do is an empty bar, not a mistake.
    fraction = Math.min(1, Math.max(0, value / total || 0));
  } else if (value != null) {
    const given = `value ${describeValue(value)} of total ${describeValue(total)}`;
    scope.node.report("invalid-value", `ProgressView was given ${given}. Pass numbers, with a total of 0 or more.`);
  }
  const [label, detail] = [props.label, props.currentValueLabel].map(rowIfAny);
  return styledBody(scope, progressStyleKey, AUTOMATIC, new ProgressViewStyleConfiguration(fraction, label, detail));
});

/**
 * A spinner, or with a `value`, a bar.
 *
 * ```ts
 * ProgressView("Uploading", { value: sent, total: size });
 * ```
 */
export function ProgressView(title: TextContent, options?: ProgressViewOptions): View;
/** Inside a style: the same progress, in the next style out. */
export function ProgressView(configuration: ProgressViewStyleConfiguration): View;
export function ProgressView(options: ProgressViewOptions, ...label: Content[]): View;
export function ProgressView(...label: Content[]): View;
export function ProgressView(...args: unknown[]): View {
  const parsed = parseArguments<ProgressViewOptions & { fractionCompleted: number }>(args);
  const { fractionCompleted, value = fractionCompleted, total, currentValueLabel } = parsed.options;
  return Progress({ value, total, currentValueLabel, label: labelOf(parsed, parsed.content) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the progress views inside. */
    progressViewStyle(style: ProgressViewStyleName | ProgressViewStyle): View;
  }
}

extendView({
  progressViewStyle(style): View {
    return withStyle(this, progressStyleKey, style, STYLES, "progress view style");
  },
});

/** Swift's nested types. */
export declare namespace ProgressViewStyle {
  type Configuration = ProgressViewStyleConfiguration;
}
