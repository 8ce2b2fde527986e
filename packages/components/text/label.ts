import { describeValue, extendView, MartletError, View } from "martlet/core";
import type { Style } from "../controls/shared/style.js";
import { Image, type ImageSource } from "../images/image.js";
import { systemImage } from "../images/system-image.js";
import { labelIconWidthKey, labelSpacingKey, labelStyleKey, LabelStyleSetting, labelView } from "./label-layout.js";
import type { CustomLabelStyle, LabelStyleConfiguration, LabelStyleName } from "./label-layout.js";
import { isTextContent, textLabel, type TextContent } from "./text.js";

/** Decides how a Label shows its title and its icon. */
export type LabelStyle = CustomLabelStyle;

/**
 * Defines a label style. Any object with a `makeBody` method is one too, and a class may extend it.
 *
 * ```ts
 * const Stacked = LabelStyle(({ icon, title }) => VStack(icon, title));
 * ```
 */
export const LabelStyle = makeLabelStyle as ((style: LabelStyle | LabelStyle["makeBody"]) => LabelStyle) &
  (abstract new () => Style<Parameters<LabelStyle["makeBody"]>[0]>);

function makeLabelStyle(style: LabelStyle | LabelStyle["makeBody"]): LabelStyle {
  // A subclass passes nothing, and so keeps its own instance.
  return typeof style === "function" ? { makeBody: style } : style;
}

/**
 * A title beside a symbol or a picture. `labelStyle` decides which of them show.
 *
 * ```ts
 * Label("Favourites", { systemImage: "star" })
 * ```
 */
export function Label(title: TextContent, options: { systemImage: string } | { image: ImageSource }): View;
/** A label of any two views. It also takes a style's configuration, and shows it in the style around that one. */
export function Label(parts: { title: View; icon: View }): View;
/** A label of any two views, with the title as its content. */
export function Label(options: { icon: View }, title: View): View;
export function Label(first: unknown, second?: unknown): View {
  type Parts = { title?: TextContent | View; icon?: View; systemImage?: string; image?: ImageSource };
  const parts = (
    isTextContent(first) ? { ...(second as Parts), title: first } : { title: second, ...(first as Parts) }
  ) as Parts;
  const { title, image } = parts;
  let { icon } = parts;
  // The title says what the icon means, so screen readers skip the icon.
  if (parts.systemImage !== undefined) icon = systemImage(parts.systemImage, "");
  else if (image !== undefined) icon = Image({ decorative: image });
  if (icon instanceof View && (title instanceof View || isTextContent(title))) return labelView(textLabel(title), icon);
  const remedy = 'Write Label("Title", { systemImage: "star" }), or Label({ title, icon }) with two views.';
  throw new MartletError(
    "bad-label",
    `Label was given ${describeValue(first)} and ${describeValue(second)}. ${remedy}`,
  );
}

declare module "martlet/core" {
  interface View {
    /** Sets how the Labels in this view are shown. With `"iconOnly"`, screen readers still get the title. */
    labelStyle(style: LabelStyleName | LabelStyle | LabelStyle["makeBody"]): View;
    /** Sets the gap between a Label's icon and its title. */
    labelIconToTitleSpacing(spacing: number): View;
    /** Centres each Label's icon in at least this width, so that the titles of a column line up. */
    labelReservedIconWidth(width: number): View;
  }
}

extendView({
  labelStyle(style): View {
    const chosen = typeof style === "string" ? style : LabelStyle(style);
    return this.transformEnvironment(labelStyleKey, (outer) => new LabelStyleSetting(chosen, outer));
  },
  labelIconToTitleSpacing(spacing): View {
    return this.environment(labelSpacingKey, spacing);
  },
  labelReservedIconWidth(width): View {
    return this.environment(labelIconWidthKey, width);
  },
});

/** Swift's nested types. */
export declare namespace LabelStyle {
  type Configuration = LabelStyleConfiguration;
}
