import { Arrangement, ContainerBox, systemKeys, View } from "martlet/core";
import type { Content, Parent, Placer, Proposed, Size } from "martlet/core";
import { Spacer } from "../../stacks/spacer.js";
import { rowArrangement } from "../../stacks/stacks.js";
import { isAccessibilitySize } from "../../text/type-limit.js";
import type { ControlScope } from "./control.js";

const GAP = 6;

/** A label, a spacer and a value: a row where that fits without wrapping, and otherwise a column. */
class RowOrColumn extends Arrangement {
  constructor(private readonly row: Arrangement) {
    super();
  }

  /** The row's, so that a control keeps its element and its focus when the type size changes. */
  override get name(): string {
    return this.row.name;
  }

  override get axis(): "horizontal" {
    return "horizontal";
  }

  /** The sizes of the label and the value, if they stand one above the other. */
  private stacked(container: Parent, width: Proposed): Size[] | undefined {
    if (width === undefined || this.row.measure(container, undefined, undefined).width <= width) return undefined;
    const [label, , value] = container.children;
    return value && [label.sizeThatFits(width, undefined), value.sizeThatFits(width, undefined)];
  }

  override measure(container: Parent, width: Proposed, height: Proposed): Size {
    const sizes = this.stacked(container, width);
    if (!sizes) return this.row.measure(container, width, height);
    const [label, value] = sizes;
    return { width: Math.max(width!, label.width, value.width), height: label.height + GAP + value.height };
  }

  override arrange(container: Parent, size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const sizes = this.stacked(container, width);
    if (!sizes) return this.row.arrange(container, size, width, height, place);
    const [label, spacer, value] = container.children;
    place(label, 0, 0, sizes[0], width, undefined);
    place(spacer, 0, 0, spacer.sizeThatFits(0, 0), 0, 0);
    place(value, 0, sizes[0].height + GAP, sizes[1], width, undefined);
  }
}

/**
 * A label at the leading edge and a value at the other. The value may go below instead at the accessibility sizes, and
 * at any size if it `isWide`.
 */
export function labelRow(scope: ControlScope, label: Content, value: View, isWide = false): View {
  const row = rowArrangement({ spacing: 0 });
  const mayStack = isWide || isAccessibilitySize(scope.read(systemKeys.dynamicTypeSize));
  return new View(ContainerBox, mayStack ? new RowOrColumn(row) : row, [label, Spacer(), value]);
}
