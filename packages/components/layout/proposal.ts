import { withComputed, type ProposedViewSize as Sides, type Size } from "martlet/core";

/** The size that a parent offers a child. A side that is left out asks for the child's ideal. */
export type ProposedViewSize = Sides;

/** A proposal as a `Layout` is handed it. */
export interface LayoutProposal extends Sides {
  /** A size in which each side that has no proposal is that of `by`, or 10. */
  replacingUnspecifiedDimensions(options?: { readonly by: Size }): Size;
}

const MEMBERS: PropertyDescriptorMap = {
  replacingUnspecifiedDimensions: {
    configurable: true,
    value(this: Sides, options?: { by: Size }): Size {
      return { width: this.width ?? options?.by.width ?? 10, height: this.height ?? options?.by.height ?? 10 };
    },
  },
};

/** A plain `{ width, height }` that has the method of a proposal. */
export function layoutProposal({ width, height }: { width?: number | null; height?: number | null }): LayoutProposal {
  return withComputed({ width: width ?? undefined, height: height ?? undefined }, MEMBERS) as LayoutProposal;
}

/** Makes a proposal. `zero`, `infinity` and `unspecified` ask for a view's least, greatest and ideal size. */
export const ProposedViewSize = /* @__PURE__ */ Object.assign(
  (sides: Parameters<typeof layoutProposal>[0]): LayoutProposal => layoutProposal(sides),
  {
    zero: /* @__PURE__ */ layoutProposal({ width: 0, height: 0 }),
    infinity: /* @__PURE__ */ layoutProposal({ width: Infinity, height: Infinity }),
    unspecified: /* @__PURE__ */ layoutProposal({}),
  },
);
