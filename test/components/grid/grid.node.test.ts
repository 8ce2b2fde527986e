import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Color, Divider, ForEach, Grid, GridRow, Spacer } from "martlet";
import { layoutOf } from "martlet/testing";
import { block, rect, warningsOf } from "../../support/tree.js";

const flush = { horizontalSpacing: 0, verticalSpacing: 0 };
const room = { width: 120, height: 60 };

describe("Grid", () => {
  it("sizes tracks by their largest cell, with rows from ForEach and modifiers on rows", () => {
    const rows = ForEach([14, 26], (n) => GridRow(block(`a${n}`, n, n), block(`b${n}`, 40 - n)).padding(1));
    const { size, frames } = layoutOf(Grid(rows));
    assert.deepEqual(size, { width: 28 + 8 + 28, height: 16 + 8 + 28 });
    assert.deepEqual(rect(frames.b26), [43, 33, 14, 10]);
  });

  it("gives a flexible cell what the settled tracks leave", () => {
    const grid = Grid(
      flush,
      GridRow(block("a", 25), Color.red.accessibilityIdentifier("b")),
      GridRow(block("c", 5, 15)),
    );
    assert.deepEqual(rect(layoutOf(grid, room).frames.b), [25, 0, 95, 45]);
  });

  it("keeps subtracting a settled column from a spacer that comes to it later", () => {
    const grid = Grid(flush, GridRow(Spacer().accessibilityIdentifier("s"), block("a", 30)), GridRow(block("b", 20)));
    assert.equal(layoutOf(grid, room).frames.s.width, 70);
  });

  it("spreads a span's shortfall over the columns that have no cell of their own", () => {
    const grid = Grid(
      flush,
      GridRow(block("a"), block("b", 50).gridCellColumns(2)),
      GridRow(block("c"), block("d", 20)),
    );
    assert.deepEqual([layoutOf(grid).size.width, layoutOf(grid).frames.d.x], [60, 10]);
  });

  it("lets an unsized divider span the grid without widening it", () => {
    const line = Divider().accessibilityIdentifier("line");
    const widthOf = (divider) =>
      layoutOf(Grid(flush, GridRow(block("a"), block("b")), divider), room).frames.line.width;
    assert.deepEqual([widthOf(line), widthOf(line.gridCellUnsizedAxes("horizontal"))], [120, 20]);
  });

  it("aligns by anchor first, then by column or row, then by the grid", () => {
    const { frames } = layoutOf(
      Grid(
        { ...flush, alignment: "topLeading" },
        GridRow(
          { alignment: "bottom" },
          block("row"),
          block("column").gridColumnAlignment("trailing"),
          block("tall", 10, 30),
        ),
        GridRow(block("wide", 30), block("wider", 50, 30), block("grid")),
        GridRow(block("anchor").gridCellAnchor({ x: 0.25, y: 0 })),
      ),
    );
    assert.deepEqual([frames.row.x, frames.row.y, frames.column.x, frames.grid.y, frames.anchor.x], [0, 20, 70, 30, 5]);
  });

  it("warns of a span that is no count", () => {
    assert.match(warningsOf(() => block("a").gridCellColumns(-2)).join(), /gridCellColumns is -2/);
  });
});
