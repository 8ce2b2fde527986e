import { caseOf, describeValue, MartletError, TransparentNode } from "martlet/core";
import type { ComponentClass, Content, Size } from "martlet/core";

/** Which way up a device is held. */
export type InterfaceOrientation = "portrait" | "portraitUpsideDown" | "landscapeLeft" | "landscapeRight";

/** How a preview is framed. What it leaves out follows the switches of the previews page. */
export interface PreviewSettings {
  readonly name?: string;
  readonly layout?: "device" | "sizeThatFits" | Size;
  readonly device?: string;
  readonly isLandscape?: boolean;
}

/** A preview's layout or orientation. */
export type PreviewTrait = "defaultLayout" | "sizeThatFitsLayout" | InterfaceOrientation | { readonly layout: Size };

/** Makes the traits that take arguments. */
export const PreviewTrait = {
  /** A frame of this size, in place of a device. */
  fixedLayout(size: Size): PreviewTrait {
    return { layout: checkedSize(size) };
  },
};

/** What `Preview` accepts besides a name and the content. */
export interface PreviewOptions {
  /** Its layout, its orientation, or both. */
  readonly traits?: PreviewTrait | readonly PreviewTrait[];
}

/** What a preview shows: a function that returns views, or a `Component` class if it has state. */
export type PreviewContent = (() => Content) | ComponentClass;

/** A view to show on the previews page. */
export interface Preview {
  readonly settings: PreviewSettings;
  readonly content: PreviewContent;
}

/** The settings that each trait without arguments stands for. */
export const TRAITS: Readonly<Record<Extract<PreviewTrait, string>, PreviewSettings>> = {
  defaultLayout: { layout: "device" },
  sizeThatFitsLayout: { layout: "sizeThatFits" },
  portrait: { isLandscape: false },
  portraitUpsideDown: { isLandscape: false },
  landscapeLeft: { isLandscape: true },
  landscapeRight: { isLandscape: true },
};

/** Carries settings on a description, for the previews page to find. It does not affect the view. */
export class PreviewSettingsNode extends TransparentNode<PreviewSettings> {}

/** The size of a fixed layout. Throws unless both sides are positive and finite. */
export function checkedSize(size: Size): Size {
  if ([size?.width, size?.height].every((side) => Number.isFinite(side) && side > 0)) return size;
  const message = `A preview cannot have the size ${describeValue(size)}. Give a width and a height above 0.`;
  throw new MartletError("bad-preview", message);
}

/**
 * Shows a view on the dev server's previews page. Call it at the top level of any module; builds leave it out.
 *
 * ```ts
 * Preview("Badge", { traits: "sizeThatFitsLayout" }, () => Badge({ count: 3 }));
 * ```
 */
export function Preview(name: string, options: PreviewOptions, content: PreviewContent): Preview;
export function Preview(nameOrOptions: string | PreviewOptions, content: PreviewContent): Preview;
export function Preview(content: PreviewContent): Preview;
/* @__NO_SIDE_EFFECTS__ */
export function Preview(...args: unknown[]): Preview {
  const content = args.pop() as PreviewContent;
  const name = typeof args[0] === "string" ? (args.shift() as string) : undefined;
  if (typeof content !== "function") {
    const remedy = "Pass a function that returns the view, or a class that extends Component.";
    throw new MartletError("bad-preview", `The preview ${describeValue(name ?? "")} has no content. ${remedy}`);
  }
  let settings: PreviewSettings = { name };
  for (const trait of [(args[0] as PreviewOptions | undefined)?.traits ?? []].flat()) {
    const added =
      typeof trait === "string" ? caseOf(TRAITS, trait, "preview trait") : { layout: checkedSize(trait.layout) };
    settings = { ...settings, ...added };
  }
  return { settings, content };
}
