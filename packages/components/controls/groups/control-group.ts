import {
  caseOf,
  extendView,
  Group,
  type Content,
  type ContentOption,
  type EnvironmentKey,
  type View,
} from "martlet/core";
import { hasContent } from "../../common/content.js";
import { systemImage } from "../../images/system-image.js";
import { RoundedRectangle } from "../../shapes/basic-shapes.js";
import { HStack } from "../../stacks/stacks.js";
import { ROW_LABEL_KEYS } from "../../text/label-layout.js";
import type { TextContent } from "../../text/text.js";
import type { ButtonStyleConfiguration } from "../button/button-style.js";
import { Menu } from "../menu/menu.js";
import { contentOf, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { control } from "../shared/control.js";
import { controlContextKey } from "../shared/environment.js";
import type { Titled } from "./titled-content.js";

const STYLES = { automatic: "bar", palette: "bar", navigation: "plain", menu: "menu", compactMenu: "menu" } as const;

/** The name of a control group style. */
export type ControlGroupStyle = keyof typeof STYLES;

const styleKey: EnvironmentKey<(typeof STYLES)[ControlGroupStyle]> = { defaultValue: "bar" };

const SEGMENT = {
  dims: true,
  makeBody: ({ label }: ButtonStyleConfiguration) => label.frame({ maxWidth: Infinity, minHeight: 32 }),
};

const ControlGroupView = /* @__PURE__ */ control<Titled>("ControlGroup", ({ label, content }, { read }) => {
  const style = read(styleKey);
  if (style === "menu") return Menu({ label: hasContent(label) ? label : systemImage("ellipsis.circle") }, content);
  if (read(controlContextKey) === "menu") return content;
  if (style === "plain") return HStack({ spacing: 16 }, content);
  const segments = Group(content).frame({ maxWidth: Infinity, minHeight: 32 });
  return ROW_LABEL_KEYS.reduce((bar, key) => bar.environment(key, undefined), HStack({ spacing: 0 }, segments))
    .buttonStyle(SEGMENT)
    .toggleStyle("button")
    .font("subheadline")
    .dynamicTypeSize([undefined, "xxxLarge"])
    .background("tertiarySystemFill", { in: RoundedRectangle({ cornerRadius: 9 }) });
});

/** Related buttons, toggles and menus in one bar. In a menu they are its items. */
export function ControlGroup(title: TextContent, options: LabelOptions & ContentOption, ...content: Content[]): View;
export function ControlGroup(title: TextContent, ...content: Content[]): View;
export function ControlGroup(options: LabelOptions & ContentOption, ...content: Content[]): View;
export function ControlGroup(...content: Content[]): View;
export function ControlGroup(...args: unknown[]): View {
  const parsed = parseArguments<ContentOption>(args);
  return ControlGroupView({ label: labelOf(parsed), content: contentOf(parsed) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the control groups inside. As a menu, a group shows its label. */
    controlGroupStyle(style: ControlGroupStyle): View;
  }
}

extendView({
  controlGroupStyle(style): View {
    return this.environment(styleKey, caseOf(STYLES, style, "control group style"));
  },
});
