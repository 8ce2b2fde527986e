import { expect } from "chai";
import { ForEach, GridItem, LazyVGrid, LazyVStack, List, range, ScrollView } from "martlet";
import { clock, settled } from "martlet/testing";
import { nextFrame, until } from "../../support/browser.js";
import { identified, opacity, rect } from "../../support/elements.js";
import { slowly, stage } from "../../support/motion.js";
import { scroller } from "../../support/rows.js";
import { square } from "../../support/views.js";

const rows = (ids) => ForEach(ids, (id: number) => square(`r${id}`, 40));
const columns = [0, 1].map(() => GridItem.fixed(40, { spacing: 0 }));
const containers = {
  LazyVStack: (ids) => ScrollView(LazyVStack({ spacing: 0 }, rows(ids))),
  LazyVGrid: (ids) => ScrollView(LazyVGrid({ columns, spacing: 0 }, rows(ids))),
  List: (ids) => List(rows(ids)),
};

const corner = (id) => ({ x: rect(id).x, y: rect(id).y });

function expectHalfway(id, from, to) {
  expect(corner(id).x).to.be.closeTo((from.x + to.x) / 2, 0.5);
  expect(corner(id).y).to.be.closeTo((from.y + to.y) / 2, 0.5);
}

for (const [name, container] of Object.entries(containers)) {
  describe(`the rows of a ${name}`, () => {
    const shown = (count) => stage({ ids: [...range(0, count)] }, ({ ids }) => container(ids));

    it("glide to new places", () => {
      const state = shown(4);
      const [first, last] = [corner("r0"), corner("r3")];
      slowly(() => state.ids.reverse());
      clock.advance(500);
      expectHalfway("r0", first, last);
      clock.advance(500);
      expect([corner("r0"), corner("r3")]).to.deep.equal([last, first]);
    });

    it("fade in and out, while their neighbours make room", () => {
      const state = shown(4);
      const [second, third] = [corner("r1"), corner("r2")];
      slowly(() => state.ids.splice(1, 1));
      clock.advance(500);
      expect([corner("r1"), Math.round(opacity("r1") * 100)]).to.deep.equal([second, 50]);
      expectHalfway("r2", third, second);
      clock.advance(500);
      expect(identified("r1") === null).to.equal(true);
      slowly(() => state.ids.splice(1, 0, 9));
      clock.advance(500);
      expect([corner("r9"), Math.round(opacity("r9") * 100)]).to.deep.equal([second, 50]);
      expectHalfway("r2", second, third);
    });

    it("fade out when a sort sends them out of sight", () => {
      const state = shown(500);
      slowly(() => state.ids.sort((a, b) => ((a + 250) % 499) - ((b + 250) % 499)));
      clock.advance(500);
      expect([opacity("r1"), opacity("r250")].map((n) => Math.round(n * 100))).to.deep.equal([50, 50]);
      clock.advance(500);
      expect(identified("r1") === null).to.equal(true);
    });

    it("hold still when rows are inserted above the visible ones", async () => {
      const state = shown(500);
      scroller().scrollTop = 3000;
      await until(() => !identified("r0"));
      await nextFrame();
      await settled();
      const id = [...document.querySelectorAll("[data-testid]")].find((row) => row.getBoundingClientRect().y > 100)
        .dataset.testid;
      const before = corner(id);
      slowly(() => state.ids.unshift(1000, 1001));
      for (const step of [0, 500, 500]) {
        clock.advance(step);
        expect(corner(id)).to.deep.equal(before);
      }
    });
  });
}
