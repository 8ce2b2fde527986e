import { extendView, innermost, RowNode, withTrait, type Box, type TraitKey, type View } from "martlet/core";

/** What `.tag` set. The value is wrapped, since `undefined` is a tag too. */
export const tagTrait: TraitKey<{ readonly value: unknown } | undefined> = { defaultValue: undefined };

/** What a child of `container` stands for in a selection: its tag, or else the id of its `ForEach` row. */
export function tagOf(child: Box, container: Box): { readonly value: unknown } | undefined {
  const tag = child.trait(tagTrait);
  const row = tag ? undefined : innermost(child).closest(RowNode, container);
  return row ? { value: row.id } : tag;
}

declare module "martlet/core" {
  interface View {
    /** The value that this view stands for in a picker, a tab view or a list. Rows of a `ForEach` have their ids. */
    tag(value: unknown): View;
  }
}

extendView({
  tag(value: unknown): View {
    return withTrait(this, tagTrait, { value });
  },
});
