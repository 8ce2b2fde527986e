import { pageOf } from "martlet/core";
import { drawsElement, type Cell } from "./cells.js";
import type { LazyBox } from "./lazy-box.js";
import type { Line } from "./strip.js";

/** The cells that are in use though they lie outside the lines, whose own have the mark: pinned, focused or held. */
export function strayCells(box: LazyBox, mark: number): Cell[] {
  const { cells, strip, props } = box;
  const strays = new Set<Cell>();
  const pin = (line: Line | undefined, role: string, step: number): void => {
    for (let block = line?.cells[0].block; block?.section && block.role !== role;) {
      const index = step < 0 ? block.start - 1 : block.end;
      const next = index >= 0 && index < cells.items.count ? cells.items.spanAt(index).block : undefined;
      if (next?.section !== block.section) return;
      if (next.role === role) strays.add(cells.at(index));
      block = next;
    }
  };
  if (props.pinsHeaders) pin(strip.lines[0], "header", -1);
  if (props.pinsFooters) pin(strip.lines.at(-1), "footer", 1);
  const page = pageOf(box);
  const focused = page && (page.element.getRootNode() as Document).activeElement;
  const hasFocus = focused && box.port?.scroller?.origin.contains(focused);
  for (const cell of cells.live.values()) {
    if (cell.usedIn === mark) continue;
    if (cell.isHeld || (hasFocus && cell.boxes.some((own) => drawsElement(own, focused)))) strays.add(cell);
  }
  return [...strays].filter((cell) => cell.usedIn !== mark);
}
