import { expect } from "chai";
import {
  Button,
  Color,
  Component,
  Environment,
  HStack,
  mount,
  observable,
  Spacer,
  Text,
  view,
  VStack,
  WindowGroup,
  ZStack,
} from "martlet";
import { settled } from "martlet/testing";
import { pages } from "../../../packages/core/render/page.js";
import { cdp, click, emulateMedia, nextFrame, pinchPage, until } from "../../support/browser.js";
import { identified } from "../../support/elements.js";
import { skipInFirefox } from "../../support/firefox.js";
import { addElement, show, takeErrorCodes, unmount } from "../../support/stage.js";
import { square } from "../../support/views.js";
import { isCollected } from "../../support/watch.js";
import { boxOf, showInHost } from "./support.js";

const Reads = (name) =>
  view(
    class extends Component {
      @Environment(name) accessor value;
      get body() {
        return square(this.value, 20);
      }
    },
  )();

describe("mount", () => {
  it("centres the view in the content box before it returns", () => {
    showInHost(() => square("a", 20), { padding: "10px 0 0 30px", border: "2px solid", boxSizing: "border-box" });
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
    const host = addElement("main");
    expect([roleOn(document.body), roleOn(host)]).to.eql([null, null]);
  });

  it("offers the viewport on the body, and names the document", () => {
    const { title } = document;
    show(WindowGroup("Notes", Color.red.accessibilityIdentifier("a")));
    expect([boxOf("a"), document.title]).to.eql([[0, 0, innerWidth, innerHeight], "Notes"]);
    unmount();
    expect(document.title).to.equal(title);
  });

  it("gives an element with no height its content's, until it has one of its own", async () => {
    const state = observable({ side: 20 });
    const host = showInHost(() => square("a", state.side), { height: "" });
    state.side = 50;
    await settled();
    expect(host.offsetHeight).to.equal(50);
    host.style.height = "150px";
    await until(() => boxOf("a")[1] === 50);
  });

  it("lays out again when its element is resized, and changes size class", async () => {
    const host = showInHost(() => HStack(Spacer(), Reads("horizontalSizeClass")));
    expect(boxOf("compact")[0]).to.equal(180);
    host.style.width = "700px";
    await until(() => identified("regular"));
    expect(boxOf("regular")[0]).to.equal(680);
  });

  it("follows the colour scheme and the direction", async () => {
    const host = showInHost(() => HStack(Reads("colorScheme"), Spacer()));
    await emulateMedia({ colorScheme: "dark" });
    host.dir = "rtl";
    await until(() => identified("dark") && boxOf("dark")[0] === 180);
    await emulateMedia({ colorScheme: "light" });
  });

  it("keeps clear of the device's insets, unless a view ignores them", async () => {
    skipInFirefox("it cannot emulate a safe area");
    await cdp("Emulation.setSafeAreaInsetsOverride", { insets: { top: 40, bottom: 10 } });
    show(
      ZStack(Color.red.accessibilityIdentifier("all").ignoresSafeArea(), Color.blue.accessibilityIdentifier("safe")),
    );
    const boxes = [boxOf("all"), boxOf("safe")];
    await cdp("Emulation.setSafeAreaInsetsOverride", { insets: {} });
    expect(boxes).to.eql([
      [0, 0, innerWidth, innerHeight],
      [0, 40, innerWidth, innerHeight - 50],
    ]);
  });

  it("moves no frame when the page is pinched", async () => {
    show(HStack(Spacer(), square("a", 20)));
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
    const fail = () => expect.fail("broken");
    const host = showInHost(() => VStack(Button("Go", fail)));
    await click(host.querySelector("button"));
    await click(host.querySelector("button"));
    expect(takeErrorCodes()).to.eql(["action-threw", "action-threw"]);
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
    const host = showInHost(() => Watched());
    await settled();
    unmount();
    expect([host.childNodes.length, document.adoptedStyleSheets.length, pages.size]).to.eql([0, sheets, 0]);
    // Freeing the browser's own objects can take a collection more than freeing those of scripts.
    let isGone = false;
    for (let round = 0; round < 10 && !isGone; round++) isGone = (await nextFrame(), await isCollected(instance));
    expect(isGone).to.equal(true);
  });
});
