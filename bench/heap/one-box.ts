// The least that any design with a node for each row could keep: the whole row is one box, drawn by hand.
import { ScrollView, view, VStack } from "martlet";
import { Box, sharedSize, View, type Page, type Proposed, type Size } from "martlet/core";
import { showTable, type RowInputs } from "../rows/contestants/martlet.js";

interface RowProps {
  readonly id: string;
  readonly label: string;
  readonly select: () => void;
  readonly remove: () => void;
}

class RowBox extends Box<RowProps> {
  protected override measure(width: Proposed): Size {
    return sharedSize(width ?? 0, 38);
  }

  override createElement(page: Page): HTMLElement {
    const cell = (tag: string, textContent: string): HTMLElement =>
      Object.assign(page.createElement(tag), { textContent });
    const row = page.createGroup();
    row.append(cell("span", this.props.id), cell("button", this.props.label), cell("button", "×"));
    return row;
  }
}

const OneBox = view(({ row, table }: RowInputs) => {
  const props: RowProps = {
    id: `${row.id}`,
    label: row.label,
    select: () => table.select(row.id),
    remove: () => table.remove(row),
  };
  return new View(RowBox, props);
});

showTable((rows) => ScrollView(VStack({ spacing: 0 }, rows)), OneBox);
