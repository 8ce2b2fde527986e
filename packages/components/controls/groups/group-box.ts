import { extendView, type Content, type ContentOption, type EnvironmentKey, type View } from "martlet/core";
import { backgroundKey } from "../../paint/style.js";
import { RoundedRectangle } from "../../shapes/basic-shapes.js";
import { VStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { asRow, contentOf, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { builtIn, control, styledBody } from "../shared/control.js";
import { styleProtocol, withStyle, type Style, type StyleKey, type StyleProtocol } from "../shared/style.js";
import { TitledConfiguration, type Titled } from "./titled-content.js";

/** What a `GroupBoxStyle` is given. */
export type GroupBoxStyleConfiguration = TitledConfiguration;

/** A look for group boxes. */
export interface GroupBoxStyle extends Style<TitledConfiguration> {}

/** Makes a look for group boxes. */
export const GroupBoxStyle: StyleProtocol<TitledConfiguration, GroupBoxStyle> = /* @__PURE__ */ styleProtocol();

const styleKey: StyleKey<GroupBoxStyle> = { defaultValue: undefined };

/** Boxes inside one another take turns between two backgrounds. */
const isOnCardKey: EnvironmentKey<boolean> = { defaultValue: false };

const Card = /* @__PURE__ */ control<{ configuration: TitledConfiguration }>("Card", ({ configuration }, { read }) => {
  const { hasLabel, parts } = configuration;
  const isOnCard = read(isOnCardKey);
  const fill = read(backgroundKey) ? "background" : isOnCard ? "tertiarySystemBackground" : "secondarySystemBackground";
  const title = hasLabel && asRow(parts.label).font("headline").frame({ maxWidth: Infinity, alignment: "leading" });
  return VStack({ spacing: 8 }, title, VStack(parts.content).environment(isOnCardKey, !isOnCard))
    .padding()
    .background(fill, { in: RoundedRectangle({ cornerRadius: 10 }) });
});

const CARD = /* @__PURE__ */ builtIn<TitledConfiguration>((configuration) => Card({ configuration }));

const GroupBoxView = /* @__PURE__ */ control<Titled>("GroupBox", (props, scope) =>
  styledBody(scope, styleKey, CARD, new TitledConfiguration(props)),
);

/** Related views on a card, under a label. `.backgroundStyle` sets the card's colour. */
export function GroupBox(title: TextContent, options: LabelOptions & ContentOption, ...content: Content[]): View;
export function GroupBox(title: TextContent, ...content: Content[]): View;
/** Inside a style: the same box, in the next style out. */
export function GroupBox(configuration: TitledConfiguration): View;
export function GroupBox(options: LabelOptions & ContentOption, ...content: Content[]): View;
export function GroupBox(...content: Content[]): View;
export function GroupBox(...args: unknown[]): View {
  if (args[0] instanceof TitledConfiguration) return GroupBoxView(args[0].parts);
  const parsed = parseArguments<ContentOption>(args);
  return GroupBoxView({ label: labelOf(parsed), content: contentOf(parsed) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the group boxes inside. */
    groupBoxStyle(style: "automatic" | GroupBoxStyle): View;
  }
}

extendView({
  groupBoxStyle(style): View {
    return withStyle(this, styleKey, style, { automatic: undefined }, "group box style");
  },
});

/** Swift's nested types. */
export declare namespace GroupBoxStyle {
  type Configuration = TitledConfiguration;
}
