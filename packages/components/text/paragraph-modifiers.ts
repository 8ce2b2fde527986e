import { extendView, type View } from "martlet/core";
import { checkedCase } from "../common/checked-arguments.js";
import { LastLineElision } from "./elision.js";
import * as keys from "./text-environment.js";
import type { TextAlignment, TruncationMode } from "./text-environment.js";
import { withTextValue } from "./text.js";

declare module "martlet/core" {
  interface View {
    /** Truncates text after this many lines. With `reservesSpace`, shorter text is as tall as if it had them all. */
    lineLimit(limit: number | undefined | null, options?: { reservesSpace: boolean }): View;
    /** Makes room for at least `min` lines, and truncates after `max`. */
    lineLimit(limits: readonly [min: number, max: number]): View;
    /** Adds pixels between lines. */
    lineSpacing(spacing: number): View;
    /** Picks the part of the last line that gives way to the ellipsis. */
    truncationMode(mode: TruncationMode): View;
    /** Lets text shrink to this fraction of its size before it is truncated. */
    minimumScaleFactor(factor: number): View;
    /** Lets a line's letters move a little closer before it is truncated. */
    allowsTightening(allows: boolean): View;
    /** Lines up the lines of a Text with each other. To move a whole Text, use `frame`. */
    multilineTextAlignment(alignment: TextAlignment): View;
    /** Says whether text can be selected. Outside controls it can, unless this says otherwise. */
    textSelection(selection: "enabled" | "disabled"): View;
  }
}

declare module "./text.js" {
  interface TextView {
    /** Truncates text after this many lines. With `reservesSpace`, shorter text is as tall as if it had them all. */
    lineLimit(limit: number | undefined | null, options?: { reservesSpace: boolean }): Text;
    /** Makes room for at least `min` lines, and truncates after `max`. */
    lineLimit(limits: readonly [min: number, max: number]): Text;
    /** Adds pixels between lines. */
    lineSpacing(spacing: number): Text;
    /** Picks the part of the last line that gives way to the ellipsis. */
    truncationMode(mode: TruncationMode): Text;
    /** Lets text shrink to this fraction of its size before it is truncated. */
    minimumScaleFactor(factor: number): Text;
    /** Lets a line's letters move a little closer before it is truncated. */
    allowsTightening(allows: boolean): Text;
    /** Lines up the lines of a Text with each other. To move a whole Text, use `frame`. */
    multilineTextAlignment(alignment: TextAlignment): Text;
    /** Says whether text can be selected. Outside controls it can, unless this says otherwise. */
    textSelection(selection: "enabled" | "disabled"): Text;
  }
}

extendView({
  lineLimit(limit?: number | null | readonly [number, number], options?: { reservesSpace: boolean }): View {
    const [min, max] = typeof limit === "object" && limit ? limit : [options?.reservesSpace ? limit : undefined, limit];
    const limited = withTextValue(this, keys.lineLimitKey, max ?? undefined);
    return typeof min === "number" ? withTextValue(limited, keys.reservedLinesKey, min) : limited;
  },
  lineSpacing(spacing): View {
    return withTextValue(this, keys.lineSpacingKey, spacing);
  },
  truncationMode(mode): View {
    const part = checkedCase(mode, ["head", "middle", "tail"], "truncationMode") ?? "tail";
    return withTextValue(this, keys.elisionKey, part === "tail" ? undefined : new LastLineElision(part));
  },
  minimumScaleFactor(factor): View {
    return withTextValue(this, keys.minimumScaleKey, factor);
  },
  allowsTightening(allows): View {
    return withTextValue(this, keys.tighteningKey, allows);
  },
  multilineTextAlignment(alignment): View {
    return withTextValue(
      this,
      keys.alignmentKey,
      checkedCase(alignment, ["leading", "center", "trailing"], "multilineTextAlignment") ?? "leading",
    );
  },
  textSelection(selection): View {
    return withTextValue(this, keys.selectionKey, checkedCase(selection, ["enabled", "disabled"], "textSelection"));
  },
});
