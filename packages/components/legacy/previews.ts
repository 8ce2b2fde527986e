import { caseOf, DEVELOPMENT, extendView, View, type Content, type Size } from "martlet/core";
import { checkedSize, PreviewSettingsNode, TRAITS, type InterfaceOrientation } from "../previews/preview.js";

/**
 * The base of a class whose `static get previews()` is shown on the previews page. Each member of a `Group` or a
 * `ForEach` there is a preview of its own.
 *
 * @deprecated Use `Preview`.
 */
export abstract class PreviewProvider {
  /** The views to show. */
  static get previews(): Content {
    return undefined;
  }
}

/** @deprecated Use a `PreviewTrait`. */
export type PreviewLayout = "device" | "sizeThatFits" | Size;

/** @deprecated Use `PreviewTrait.fixedLayout`. */
export const PreviewLayout = {
  /** A frame of this size, in place of a device. */
  fixed: (size: Size): PreviewLayout => checkedSize(size),
};

/** @deprecated Choose a device on the previews page. */
export type PreviewDevice = string;

/** @deprecated Choose a device on the previews page. */
export function PreviewDevice(name: string | { readonly rawValue: string }): PreviewDevice {
  return typeof name === "string" ? name : name.rawValue;
}

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `Preview`'s `traits`. */
    previewLayout(layout: PreviewLayout): View;
    /** @deprecated Give `Preview` a name. */
    previewDisplayName(name: string | null | undefined): View;
    /** @deprecated Choose a device on the previews page. */
    previewDevice(device: PreviewDevice | null | undefined): View;
    /** @deprecated Use `Preview`'s `traits`. */
    previewInterfaceOrientation(orientation: InterfaceOrientation): View;
  }
}

const LAYOUTS = { device: "device", sizeThatFits: "sizeThatFits" } as const;

extendView({
  previewLayout(given): View {
    if (!DEVELOPMENT) return this;
    const layout = typeof given === "string" ? caseOf(LAYOUTS, given, "preview layout") : checkedSize(given);
    return new View(PreviewSettingsNode, { layout }, this);
  },
  previewDisplayName(name): View {
    if (!DEVELOPMENT) return this;
    return new View(PreviewSettingsNode, name ? { name } : {}, this);
  },
  previewDevice(device): View {
    if (!DEVELOPMENT) return this;
    return new View(PreviewSettingsNode, device ? { device } : {}, this);
  },
  previewInterfaceOrientation(orientation): View {
    if (!DEVELOPMENT) return this;
    return new View(PreviewSettingsNode, caseOf(TRAITS, orientation, "orientation"), this);
  },
});
