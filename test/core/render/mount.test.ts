import { expect } from "chai";
import {
  Binding,
  Button,
  Color,
  Component,
  Environment,
  ForEach,
  HStack,
  mount,
  observable,
  range,
  Spacer,
  Text,
  Toggle,
  view,
  VStack,
  WindowGroup,
  ZStack,
} from "martlet";
import { pages } from "../../../packages/core/render/page.js";
import { settled } from "martlet/testing";
import { cdp, click, emulateMedia, nextFrame, pinchPage, until } from "../../support/browser.js";
import { skipInFirefox } from "../../support/firefox.js";
import { isCollected } from "../state/watch.js";

const find = (id) => document.querySelector(`[data-testid="${id}"]`);
const boxOf = (id) => (({ x, y, width, height }) => [x, y, width, height])(find(id).getBoundingClientRect());
const square = (id, side = 20) => Color.red.frame({ width: side, height: side }).accessibilityIdentifier(id);

let app;
let host;
function show(content, style = {}, options?) {
  host = document.body.appendChild(document.createElement("div"));
  Object.assign(host.style, { position: "absolute", left: "0", top: "0", width: "200px", height: "100px" }, style);
  app = mount(view(content)(), host, options);
}
afterEach(() => {
  app?.unmount();
  host?.remove();
});

const Reads = (name) =>
  view(
    class extends Component {
      @Environment(name) accessor value;
      get body() {
        return square(this.value);
      }
    },
  )();

describe("mount", () => {
  it("centres the view in the content box before it returns", () => {
    show(() => square("a"), { padding: "10px 0 0 30px", border: "2px solid", boxSizing: "border-box" });
    expect(boxOf("a")).to.eql([32 + (166 - 20) / 2, 12 + (86 - 20) / 2, 20, 20]);
  });

  it("is the page's main landmark on the body, unless the page has one", () => {
    const roleOn = (element) => {
      const mounted = mount(Color.red, element);
      const { role } = document.querySelector("ml-root");
      mounted.unmount();
      return role;
    };
    expect(roleOn(document.body)).to.equal("main");
    host = document.body.appendChild(document.createElement("main"));
    expect([roleOn(document.body), roleOn(host)]).to.eql([null, null]);
  });

  it("offers the viewport on the body, and names the document", () => {
    const { title } = document;
    app = mount(WindowGroup("Notes", Color.red.accessibilityIdentifier("a")), document.body);
    expect([boxOf("a"), document.title]).to.eql([[0, 0, innerWidth, innerHeight], "Notes"]);
    app.unmount();
    expect(document.title).to.equal(title);
  });

  it("gives an element with no height its content's, until it has one of its own", async () => {
    const state = observable({ side: 20 });
    show(() => square("a", state.side), { height: "" });
    state.side = 50;
    await settled();
    expect(host.offsetHeight).to.equal(50);
    host.style.height = "150px";
    await until(() => boxOf("a")[1] === 50);
  });

  it("lays out again when its element is resized, and changes size class", async () => {
    show(() => HStack(Spacer(), Reads("horizontalSizeClass")));
    expect(boxOf("compact")[0]).to.equal(180);
    host.style.width = "700px";
    await until(() => find("regular"));
    expect(boxOf("regular")[0]).to.equal(680);
  });

  it("follows the colour scheme and the direction", async () => {
    show(() => HStack(Reads("colorScheme"), Spacer()));
    await emulateMedia({ colorScheme: "dark" });
    host.dir = "rtl";
    await until(() => find("dark") && boxOf("dark")[0] === 180);
    await emulateMedia({ colorScheme: "light" });
  });

  it("keeps clear of the device's insets, unless a view ignores them", async () => {
    skipInFirefox("it cannot emulate a safe area");
    await cdp("Emulation.setSafeAreaInsetsOverride", { insets: { top: 40, bottom: 10 } });
    app = mount(
      ZStack(Color.red.accessibilityIdentifier("all").ignoresSafeArea(), Color.blue.accessibilityIdentifier("safe")),
      document.body,
    );
    const boxes = [boxOf("all"), boxOf("safe")];
    await cdp("Emulation.setSafeAreaInsetsOverride", { insets: {} });
    expect(boxes).to.eql([
      [0, 0, innerWidth, innerHeight],
      [0, 40, innerWidth, innerHeight - 50],
    ]);
  });

  it("moves no frame when the page is pinched", async () => {
    app = mount(HStack(Spacer(), square("a")), document.body);
    const frames = () => [...document.querySelectorAll("ml-root, ml-root *")].map(({ style }) => style.cssText).join();
    const before = frames();
    await pinchPage(2);
    await nextFrame();
    await nextFrame();
    const after = frames();
    await pinchPage(1);
    expect(after).to.equal(before);
  });

  it("hands a throwing action to onError each time, and goes on", async () => {
    const errors = [];
    const fail = () => expect.fail("broken");
    show(() => VStack(Button("Go", fail)), {}, { onError: (error) => errors.push(error.code) });
    await click(host.querySelector("button"));
    await click(host.querySelector("button"));
    expect(errors).to.eql(["action-threw", "action-threw"]);
  });

  it("leaves no element, sheet or page behind, and lets the views be collected", async () => {
    const sheets = document.adoptedStyleSheets.length;
    const state = observable({ n: 1 });
    let instance;
    const Watched = view(
      class extends Component {
        get body() {
          instance = new WeakRef(this);
          return Text(`${state.n}`);
        }
      },
    );
    show(() => Watched());
    await settled();
    app.unmount();
    expect([host.childNodes.length, document.adoptedStyleSheets.length, pages.size]).to.eql([0, sheets, 0]);
    // Freeing the browser's own objects can take a collection more than freeing those of scripts.
    let isGone = false;
    for (let round = 0; round < 10 && !isGone; round++) isGone = (await nextFrame(), await isCollected(instance));
    expect(isGone).to.equal(true);
  });
});

describe("drawing", () => {
  it("makes no element for stacks, padding or frames", () => {
    show(() => VStack(HStack(Color.red.padding().frame({ width: 50 }))));
    expect([...host.querySelectorAll("ml-window *")].map((element) => element.localName)).to.eql(["ml-color"]);
  });

  it("rounds each edge on its own, so that neighbours stay flush", () => {
    show(() =>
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
    show(() =>
      ZStack(ZStack(square("low").zIndex(state.level).overlay(square("mark", 10)), square("high")), square("outer", 4)),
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
    show(() =>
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
    show(() => VStack(toggle("alone").fixedSize(), pair("ideal").fixedSize().hidden().overlay(pair("given"))), {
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
    show(() => VStack(pair("ideal").fixedSize(), pair("inner").fixedSize().hidden().overlay(pair("given"))), {
      width: "400px",
    });
    await settled();
    expect(boxOf("given").slice(2)).to.eql(boxOf("ideal").slice(2));
  });
});

for (const count of [20, 1000]) {
  describe(`${count} keyed rows`, () => {
    let state;
    let built;
    const order = () => [...host.querySelectorAll("button")].map((button) => Number(button.textContent.split(" ")[0]));
    beforeEach(async () => {
      state = observable({ rows: Array.from({ length: count }, (_, id) => ({ id, label: "row" })) });
      const row = ({ id, label }) => (built++, HStack(Button(`${id} ${label}`, () => {})));
      show(() => VStack(ForEach(state.rows, row)).fixedSize().frame({ height: 100, alignment: "top" }));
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
      const measured = [];
      const prototypes = [OffscreenCanvasRenderingContext2D.prototype, CanvasRenderingContext2D.prototype];
      const originals = prototypes.map((prototype) => prototype.measureText);
      prototypes.forEach((prototype, index) => {
        prototype.measureText = function (text) {
          measured.push(text);
          return originals[index].call(this, text);
        };
      });
      state.rows[7].label = "zebra";
      await settled();
      prototypes.forEach((prototype, index) => (prototype.measureText = originals[index]));
      expect(built).to.equal(1);
      expect(measured.filter((text) => !"7 zebra".includes(text))).to.eql([]);
      expect(host.querySelectorAll("button")[7].textContent).to.equal("7 zebra");
    });
  });
}
