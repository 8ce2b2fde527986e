import { expect } from "chai";
import {
  Binding,
  Button,
  Color,
  ForEach,
  HStack,
  observable,
  range,
  Spacer,
  Text,
  Toggle,
  VStack,
  ZStack,
} from "martlet";
import { settled } from "martlet/testing";
import { spy } from "../../support/stubs.js";
import { square } from "../../support/views.js";
import { boxOf, showInHost } from "./support.js";

describe("drawing", () => {
  it("makes no element for stacks, padding or frames", () => {
    const host = showInHost(() => VStack(HStack(Color.red.padding().frame({ width: 50 }))));
    expect([...host.querySelectorAll("ml-window *")].map((element) => element.localName)).to.eql(["ml-color"]);
  });

  it("rounds each edge on its own, so that neighbours stay flush", () => {
    showInHost(() =>
      HStack(
        { spacing: 0 },
        ForEach(range(0, 3), (n) => Color.red.accessibilityIdentifier(`c${n}`)),
      ),
    );
    expect([0, 1, 2].map((n) => boxOf(`c${n}`)).map(([x, , width]) => [x, width])).to.eql([
      [0, 67],
      [67, 66],
      [133, 67],
    ]);
  });

  it("raises a view with its overlay by zIndex, among its siblings only and in reading order", async () => {
    const state = observable({ level: 1 });
    const host = showInHost(() =>
      ZStack(
        ZStack(square("low", 20).zIndex(state.level).overlay(square("mark", 10)), square("high", 20)),
        square("outer", 4),
      ),
    );
    const topAt = (x) => document.elementFromPoint(x, 50).closest("[data-testid]").dataset.testid;
    expect([topAt(92), topAt(96), topAt(100)]).to.eql(["low", "mark", "outer"]);
    expect([...host.querySelectorAll("[data-testid]")].map((element) => element.dataset.testid)).to.eql([
      "low",
      "mark",
      "high",
      "outer",
    ]);
    state.level = -1;
    await settled();
    expect(topAt(96)).to.equal("high");
  });

  it("keeps both texts of a row at their natural width, with the second at the trailing edge", async () => {
    const label = (text) => Text(text).accessibilityIdentifier(text);
    showInHost(() =>
      VStack(
        HStack(label("Left"), Spacer(), label("Right side")),
        Text("Right side").fixedSize().accessibilityIdentifier("natural"),
      ),
    );
    await settled();
    const [x, , width] = boxOf("Right side");
    expect([boxOf("Left")[0], x + width]).to.eql([0, 200]);
    expect(width).to.be.closeTo(boxOf("natural")[2], 1);
  });

  it("gives two identical toggles their ideal sizes in a stack that is given its own ideal width", async () => {
    const toggle = (id) => Toggle("Wi-Fi calling", { isOn: Binding.constant(true) }).accessibilityIdentifier(id);
    const pair = (name) => HStack(toggle(`${name} 1`), toggle(`${name} 2`));
    showInHost(() => VStack(toggle("alone").fixedSize(), pair("ideal").fixedSize().hidden().overlay(pair("given"))), {
      width: "600px",
    });
    await settled();
    for (const n of [1, 2]) {
      expect(boxOf(`given ${n}`)).to.eql(boxOf(`ideal ${n}`));
      expect(boxOf(`given ${n}`)[2]).to.be.closeTo(boxOf("alone")[2], 1);
      expect(boxOf(`given ${n}`)[3]).to.equal(boxOf("alone")[3]);
    }
  });

  it("truncates no child of a stack that is given its own ideal width", async () => {
    const pair = (id) => HStack(Text("Wi-Fi calling").accessibilityIdentifier(id), Text("Wi-Fi calling"), Text("On"));
    showInHost(() => VStack(pair("ideal").fixedSize(), pair("inner").fixedSize().hidden().overlay(pair("given"))), {
      width: "400px",
    });
    await settled();
    expect(boxOf("given").slice(2)).to.eql(boxOf("ideal").slice(2));
  });
});

for (const count of [20, 1000]) {
  describe(`${count} keyed rows`, () => {
    let state, built, host;
    const order = () => [...host.querySelectorAll("button")].map((button) => Number(button.textContent.split(" ")[0]));
    beforeEach(async () => {
      state = observable({ rows: Array.from({ length: count }, (_, id) => ({ id, label: "row" })) });
      const row = ({ id, label }) => (built++, HStack(Button(`${id} ${label}`, () => {})));
      host = showInHost(() => VStack(ForEach(state.rows, row)).fixedSize().frame({ height: 100, alignment: "top" }));
      await settled();
      built = 0;
    });

    it("swap with two moves, and keep the focus", async () => {
      const focused = host.querySelectorAll("button")[1];
      focused.focus();
      let moves = 0;
      const observer = new MutationObserver((records) =>
        records.forEach((record) => (moves += record.addedNodes.length)),
      );
      observer.observe(host, { childList: true, subtree: true });
      const { rows } = state;
      [rows[1], rows[count - 2]] = [rows[count - 2], rows[1]];
      await settled();
      expect([moves, built, order()]).to.eql([2, 0, rows.map(({ id }) => id)]);
      expect(document.activeElement === focused).to.equal(true);
    });

    it("evaluate one row and measure no other's text when one changes", async () => {
      const contexts = [OffscreenCanvasRenderingContext2D, CanvasRenderingContext2D];
      const measured = contexts.map(({ prototype }) => spy(prototype, "measureText"));
      state.rows[7].label = "zebra";
      await settled();

      expect(built).to.equal(1);
      expect(measured.flat().filter((text) => !"7 zebra".includes(text))).to.eql([]);
      expect(host.querySelectorAll("button")[7].textContent).to.equal("7 zebra");
    });
  });
}
