import { extendView, type View } from "../view/view.js";
import type { Box, TraitKey } from "./box.js";
import { withTrait } from "./wrapper.js";

/** Wrapped, so that a tag of `undefined` differs from no tag. */
export const tagKey: TraitKey<{ readonly value: unknown } | undefined> = { defaultValue: undefined };

/** The value that `.tag(…)` gave a box, if any. */
export function tagOf(box: Box): unknown {
  return box.trait(tagKey)?.value;
}

declare module "../view/view.js" {
  interface View {
    /** Gives the view a value by which its container knows it: a picker's option, a tab, a canvas's symbol. */
    tag(value: unknown): View;
  }
}

extendView({
  tag(value: unknown): View {
    return withTrait(this, tagKey, { value });
  },
});
