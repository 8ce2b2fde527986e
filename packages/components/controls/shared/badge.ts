import { extendView, withTrait, type TraitKey, type View } from "martlet/core";
import { Text, textLabel, type TextContent } from "../../text/text.js";

/** What `.badge` set, for a list or a tab view to show. */
export const badgeTrait: TraitKey<Text | undefined> = { defaultValue: undefined };

declare module "martlet/core" {
  interface View {
    /** Shows a count or a short text on the view's list row or tab. With 0 or nothing, there is no badge. */
    badge(badge: number | TextContent | Text | null | undefined): View;
  }
}

extendView({
  badge(badge): View {
    return withTrait(
      this,
      badgeTrait,
      badge ? (typeof badge === "number" ? Text(`${badge}`) : textLabel(badge)) : undefined,
    );
  },
});
