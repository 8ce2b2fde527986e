import { expect } from "chai";
import { range, Table, TableColumn } from "martlet";
import { settled } from "martlet/testing";
import { rectOf } from "../../support/elements.js";
import { screen } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";

const [WIDTH, HEIGHT] = [400, 200];
const column = (title) => TableColumn(title, { value: "id" });

/** Shows a table of a column that can be resized, one that cannot, and a last one. Gives its headings' frames. */
async function showTable(direction = "leftToRight") {
  const rows = range(0, 3).map((id) => ({ id }));
  const table = Table(rows, column("A"), column("B").width(100), column("C"));
  const host = showInCorner(table.environment("layoutDirection", direction), WIDTH, HEIGHT);
  await settled();
  return [...host.querySelectorAll("[role=columnheader]")].map(rectOf);
}

const isInked = ([red]) => red < 245;

describe("the lines of a table's header", () => {
  it("run under the headings from edge to edge, one pixel thick", async () => {
    const [{ bottom }] = await showTable();
    const pixels = await screen(WIDTH, HEIGHT);
    const inkedAcross = (y) =>
      range(0, WIDTH)
        .map((x) => pixels.at(x, y))
        .filter(isInked).length;
    const counts = range(bottom - 4, bottom + 4).map(inkedAcross);
    expect(counts.filter((count) => count > 0)).to.eql([WIDTH]);
  });

  for (const [direction, trailing] of [
    ["leftToRight", "right"],
    ["rightToLeft", "left"],
  ]) {
    it(`part each heading from the next once, whether or not it can be resized, ${direction}`, async () => {
      const headings = await showTable(direction);
      const pixels = await screen(WIDTH, HEIGHT);
      const linesAfter = (heading) => {
        const [edge, middle] = [Math.round(heading[trailing]), Math.round(heading.top + heading.height / 2)];
        return range(edge - 4, edge + 4)
          .map((x) => pixels.at(x, middle))
          .filter(isInked).length;
      };
      expect(headings.map(linesAfter)).to.eql([1, 1, 0]);
    });
  }
});
