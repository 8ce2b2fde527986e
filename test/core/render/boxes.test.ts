import { expect } from "chai";
import fc from "fast-check";
import { mount, Text, view } from "martlet";
import { observe } from "martlet/core";
import { settled } from "martlet/testing";
import { pages } from "../../../packages/core/render/page.js";
import { layoutIn } from "../../../packages/core/testing/layout-of.js";
import { changes, knobs, plans, viewOf } from "../../support/random-views.js";
import { show, unmount } from "../../support/stage.js";

const WORDS = "A martlet is a heraldic bird that has no feet and so never lands".split(" ");
const TEXTS = { text: (n) => Text(WORDS.slice(0, 1 + (n % 11)).join(" ")).font(n % 3 ? "body" : "title") };

function open(plan, numbers) {
  const host = document.body.appendChild(document.createElement("div"));
  Object.assign(host.style, { position: "fixed", left: "0", top: "0", width: "321px", height: "400px" });
  const state = observe([...numbers]);
  const app = mount(view(() => viewOf(plan, state, TEXTS))(), host);
  const page = [...pages].at(-1);
  return { state, host, page, close: () => (app.unmount(), host.remove()) };
}

/** Each identified element, in document order, and its edges. */
const edgesIn = (host) =>
  [...host.querySelectorAll("[data-testid]")].map((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return [element.dataset.testid, left, top, right, bottom];
  });

// Inside a run that it is skipping, Firefox may answer the first pass from before it laid the elements out.
const drawn = (host) => (edgesIn(host), edgesIn(host));

describe("the DOM of random trees", () => {
  it("has the engine's boxes, and a fresh mount's, after any run of changes", async function () {
    this.timeout(120_000);
    show(Text("Load the font"));
    await settled();
    unmount();
    const property = fc.property(plans(TEXTS), knobs, changes, (plan, start, frames) => {
      const live = open(plan, start);
      try {
        for (const writes of frames) {
          writes.forEach(([index, value]) => (live.state[index] = value));
          live.page.flush();
          const engine = layoutIn(live.page.window).frames;
          const boxes = drawn(live.host);
          expect([...new Set(boxes.map(([id]) => id))]).to.eql(Object.keys(engine));
          for (const [id, ...edges] of new Map(boxes.map((box) => [box[0], box])).values()) {
            const { x, y, width, height } = engine[id];
            [x, y, x + width, y + height].forEach((edge, side) => expect(edges[side], id).to.be.closeTo(edge, 0.501));
          }
          const fresh = open(plan, live.state);
          const expected = drawn(fresh.host);
          fresh.close();
          expect(boxes).to.eql(expected);
        }
      } finally {
        live.close();
      }
    });
    fc.assert(property, { seed: 3, numRuns: 100, includeErrorInReport: true });
  });
});
