import { expect } from "chai";
import { Binding, DisclosureGroup, List, Section, Text } from "martlet";
import { showInBox } from "../../support/stage.js";

/** The sine of the turn that an element has from those around it: 1 for a quarter turn clockwise. */
function turnOf(element) {
  let matrix = new DOMMatrix();
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    matrix = new DOMMatrix(getComputedStyle(outer).transform).multiply(matrix);
  }
  return Math.round(matrix.b);
}

describe("an open disclosure's chevron", () => {
  const isExpanded = Binding.constant(true);
  const containers = {
    group: DisclosureGroup("Fruit", { isExpanded }, Text("Lime")),
    row: List(DisclosureGroup("Fruit", { isExpanded }, Text("Lime"))),
    section: List(Section("Fruit", { isExpanded }, Text("Lime"))).listStyle("sidebar"),
  };
  for (const [name, content] of Object.entries(containers)) {
    it(`turns down from whichever side it pointed to, in a ${name}`, async () => {
      const turns = [];
      for (const direction of ["leftToRight", "rightToLeft"]) {
        const { host } = await showInBox(content.environment("layoutDirection", direction));
        turns.push(turnOf(host.querySelector("svg")));
      }
      expect(turns).to.eql([1, -1]);
    });
  }
});
