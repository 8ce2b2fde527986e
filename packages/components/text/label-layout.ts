import { caseOf, ElementWrapperBox, ValueType, VerticalAlignment, View, view, ViewNode, wrap } from "martlet/core";
import type { Content, Environment, EnvironmentKey, Surface } from "martlet/core";
import type { ShapeStyle } from "../paint/style.js";
import { HStack } from "../stacks/stacks.js";
import { resolvedFont } from "./resolved-font.js";
import { plainString, TextView } from "./text.js";
import { ornament } from "./type-limit.js";

/** The two parts of a Label, for a style to arrange. */
export interface LabelStyleConfiguration {
  readonly title: View;
  readonly icon: View;
}

/** Decides how a Label shows its title and its icon. */
export interface CustomLabelStyle {
  /** Its argument is the configuration, and also holds it under Swift's label. */
  makeBody(configuration: LabelStyleConfiguration & { readonly configuration: LabelStyleConfiguration }): Content;
}

/** The built-in ways to show a Label. */
export type LabelStyleName = "automatic" | "titleAndIcon" | "titleOnly" | "iconOnly";

/** A style and the one around it, which is in force for the Labels that the style itself makes. */
export class LabelStyleSetting extends ValueType {
  constructor(
    readonly style: LabelStyleName | CustomLabelStyle,
    readonly outer: LabelStyleSetting | undefined,
  ) {
    super();
  }
}

export const labelStyleKey: EnvironmentKey<LabelStyleSetting | undefined> = { defaultValue: undefined };
/** What `"automatic"` means here. A toolbar sets it. */
export const automaticLabelStyleKey: EnvironmentKey<Exclude<LabelStyleName, "automatic">> = {
  defaultValue: "titleAndIcon",
};
/** The width that icons are centred in, so that the titles of a column line up. */
export const labelIconWidthKey: EnvironmentKey<number | undefined> = { defaultValue: undefined };
export const labelSpacingKey: EnvironmentKey<number | undefined> = { defaultValue: undefined };
/** The foreground style of an icon beside its title. A list sets it to the tint. */
export const labelIconStyleKey: EnvironmentKey<ShapeStyle | undefined> = { defaultValue: undefined };

/** What a list asks of its rows' Labels. */
export const ROW_LABEL_KEYS: readonly EnvironmentKey<unknown>[] = [
  labelIconStyleKey,
  labelIconWidthKey,
  labelSpacingKey,
];

/** Takes back what a list asks of its rows' Labels, for those that stand on a control of their own. */
export function withPlainLabels(environment: Environment): Environment {
  if (environment.get(labelIconStyleKey) === undefined) return environment;
  return ROW_LABEL_KEYS.reduce((outer, key) => outer.with(key, undefined), environment);
}

/** The middle of a view's first line of text, or of the whole of a view that has none. */
const FIRST_LINE_CENTER = /* @__PURE__ */ VerticalAlignment({
  defaultValue: ({ height, firstTextBaseline, lastTextBaseline }) =>
    (height - lastTextBaseline + firstTextBaseline) / 2,
});

/** An icon that stands for a title, which screen readers are told. */
class NamedIconBox extends ElementWrapperBox<string> {
  override draw(surface: Surface): void {
    surface.setAttribute("role", this.props ? "img" : undefined);
    surface.setAttribute("aria-label", this.props || undefined);
  }
}

function textIn(content: Content, environment: Environment): string[] {
  if (content instanceof TextView) return [plainString(content, environment)];
  if (content instanceof View) return textIn(content.content, environment);
  return Array.isArray(content) ? content.flatMap((part: Content) => textIn(part, environment)) : [];
}

const BUILT_IN = {
  titleOnly: ({ title }: LabelStyleConfiguration): View => title,
  iconOnly: ({ title, icon }: LabelStyleConfiguration, environment: Environment): View =>
    wrap(icon, NamedIconBox, textIn(title, environment).join(" ")),
  titleAndIcon({ title, icon }: LabelStyleConfiguration, environment: Environment): View {
    const width = environment.get(labelIconWidthKey);
    const style = environment.get(labelIconStyleKey);
    const spacing = environment.get(labelSpacingKey) ?? Math.round(resolvedFont(environment).size * 0.45);
    if (style !== undefined) icon = icon.foregroundStyle(style);
    if (width !== undefined) icon = ornament(icon).frame({ minWidth: width });
    return HStack({ alignment: FIRST_LINE_CENTER, spacing }, icon, title);
  },
};

const StyledLabel = /* @__PURE__ */ view(
  ({ style, configuration }: { style: CustomLabelStyle; configuration: LabelStyleConfiguration }) =>
    style.makeBody({ ...configuration, configuration }),
  "LabelStyle",
);

class LabelNode extends ViewNode {
  override get name(): string {
    return "Label";
  }

  override update(): void {
    const { environment } = this;
    const [title, icon] = this.view.content as [View, View];
    const setting = environment.get(labelStyleKey);
    const style = setting?.style ?? "automatic";
    if (typeof style === "string") {
      const name = style === "automatic" ? environment.get(automaticLabelStyleKey) : style;
      this.setChild(0, caseOf(BUILT_IN, name, "label style")({ title, icon }, environment));
    } else {
      const inner = environment.with(labelStyleKey, setting!.outer);
      this.setChild(0, StyledLabel({ style, configuration: { title, icon } }), inner);
    }
  }
}

/** A Label of two views. Controls use this, which brings no image code along. */
export function labelView(title: View, icon: View): View {
  return new View(LabelNode, undefined, [title, icon]);
}
