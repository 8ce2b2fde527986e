import { expect } from "chai";
import { Button, ButtonStyle, Color, Link, observable, OpenURLAction, PrimitiveButtonStyle, ShareLink } from "martlet";
import { localized, SharePreview, Text, VStack } from "martlet";
import { click, hover, press, sendKeys, sendMouse, touch, until } from "../../support/browser.js";
import { namesOf, showBody, warningsOf, withRole } from "./support.js";

describe("Button", () => {
  it("acts once for a click, a tap, Enter and Space", async () => {
    let count = 0;
    const { one } = await showBody(() => Button("Go", () => count++));
    await click(one("button"));
    await press("Enter");
    await press("Space");
    expect(count).to.equal(3);
    await touch("touchStart", one("button"));
    await touch("touchEnd");
    await until(() => count >= 4);
    expect(count).to.equal(4);
  });

  it("takes its action and label in every spelling", async () => {
    const log = [];
    const act = (name) => () => log.push(name);
    const { all } = await showBody(() =>
      VStack(
        Button("A", { action: act("a") }),
        Button("B", { role: "destructive", systemImage: "trash" }, act("b")),
        Button({ action: act("c") }, Text("C")),
        Button({ label: Text("D") }, act("d")),
      ),
    );
    for (const button of all("button")) await click(button);
    expect(log).to.deep.equal(["a", "b", "c", "d"]);
    expect(await namesOf("button")).to.deep.equal(["A", "B", "C", "D"]);
  });

  it("is one element around its label, and as large as that", async () => {
    const { one } = await showBody(() => Button("Go", () => {}));
    expect([...one("button").children].map((child) => child.localName)).to.deep.equal(["ml-text"]);
    expect(one("button").getBoundingClientRect().toJSON()).to.eql(one("ml-text").getBoundingClientRect().toJSON());
  });

  it("stays disabled under an inner disabled(false)", async () => {
    let count = 0;
    const { one } = await showBody(() => VStack(Button("Go", () => count++).disabled(false)).disabled(true));
    await click(one("button"));
    expect([count, one("button").disabled]).to.deep.equal([0, true]);
  });

  it("reports an action that throws, and goes on working", async () => {
    const { one, codes } = await showBody(() => Button("Go", () => JSON.parse("{")));
    await click(one("button"));
    await click(one("button"));
    expect(codes()).to.deep.equal(["action-threw", "action-threw"]);
  });

  it("fires only the inner of two nested buttons", async () => {
    const log = [];
    const inner = Button("In", () => log.push("in"));
    const { all } = await showBody(() => Button({ action: () => log.push("out") }, inner.padding()));
    await click(all("button")[1]);
    expect(log).to.deep.equal(["in"]);
  });

  it("keeps its element and focus when its style changes", async () => {
    const state = observable({ isOn: false });
    const { one } = await showBody(() =>
      Button("Go", () => (state.isOn = true)).buttonStyle(state.isOn ? "borderedProminent" : "automatic"),
    );
    const button = one("button");
    await click(button);
    expect(one("ml-bezel").parentElement).to.equal(button);
    expect(document.activeElement).to.equal(button);
  });

  it("names an unknown style and those that there are", async () => {
    const { errors } = await showBody(() => Button("Go", () => {}).buttonStyle("bordred"));
    expect(errors[0].message).to.match(/"bordred".*borderedProminent/);
  });
});

describe("button styles", () => {
  it("tell of a press by mouse or space bar, until the pointer leaves", async () => {
    const style = ButtonStyle(({ isPressed }) => Text(isPressed ? "down" : "up").padding());
    const { one } = await showBody(() => VStack(Button("Go", () => {})).buttonStyle(style));
    await hover(one("button"));
    await sendMouse({ type: "down" });
    expect(one("button").textContent).to.equal("down");
    await hover({ x: 1, y: 1 });
    expect(one("button").textContent).to.equal("up");
    await sendMouse({ type: "up" });
    await sendKeys({ down: "Space" });
    expect(one("button").textContent).to.equal("down");
    await sendKeys({ up: "Space" });
    expect(one("button").textContent).to.equal("up");
  });

  it("may be a subclass that keeps Swift's argument label", async () => {
    class Starred extends ButtonStyle {
      mark = "*";
      makeBody({ configuration }) {
        return VStack(configuration.label, Text(this.mark + configuration.role));
      }
    }
    const { one } = await showBody(() => Button("Go", { role: "cancel" }, () => {}).buttonStyle(new Starred()));
    expect(one("button").textContent).to.equal("Go*cancel");
  });

  it("when primitive, decide what the pointer does but leave the keyboard alone", async () => {
    let count = 0;
    const style = PrimitiveButtonStyle(({ label, trigger }) =>
      VStack(label, Color.red.frame({ width: 40, height: 40 }).onTapGesture(trigger)),
    );
    const { one } = await showBody(() => Button("Go", () => count++).buttonStyle(style));
    await click(one("ml-text"));
    expect(count).to.equal(0);
    await click(one("ml-color"));
    expect(count).to.equal(1);
    await press("Enter");
    expect(count).to.equal(2);
    expect(await withRole("button")).to.have.length(1);
  });

  it("when primitive, can hand the button on without nesting two", async () => {
    let count = 0;
    const style = PrimitiveButtonStyle((configuration) => Button(configuration).padding());
    const { all } = await showBody(() =>
      Button("Go", () => count++)
        .buttonStyle(style)
        .buttonStyle("bordered"),
    );
    await click(all("button")[0]);
    expect([count, all("button").length, all("ml-bezel").length]).to.deep.equal([1, 1, 1]);
  });
});

describe("links", () => {
  it("are anchors, and only another site opens in a new tab", async () => {
    const { all } = await showBody(() =>
      VStack(Link("Out", { destination: new URL("https://example.com/a") }), Link("In", { destination: "#in" })),
    );
    expect(all("a").map((a) => [a.getAttribute("href"), a.target])).to.deep.equal([
      ["https://example.com/a", "_blank"],
      ["#in", ""],
    ]);
    await click(all("a")[1]);
    expect(location.hash).to.equal("#in");
  });

  it("refuse script URLs, as openURL does", async () => {
    const results = [];
    const warnings = await warningsOf(async () => {
      const { one } = await showBody(() => Link("Bad", { destination: " Java\tScript:void 0" }));
      expect(one("a").hasAttribute("href")).to.equal(false);
      OpenURLAction(() => void results.push("ran"))("javascript:void 1", (accepted) => results.push(accepted));
    });
    expect(results).to.deep.equal([false]);
    expect(warnings).to.have.length(2);
  });

  it("go to the openURL in force, from Link and from Markdown", async () => {
    const opened = [];
    const openURL = OpenURLAction((url) => (opened.push(url.hash), "handled"));
    const { all } = await showBody(() =>
      VStack(Link("A", { destination: "#a" }), Text(localized`[B](#b)`)).environment("openURL", openURL),
    );
    const before = location.href;
    for (const anchor of all("a")) await click(anchor);
    expect([opened, location.href]).to.deep.equal([["#a", "#b"], before]);
  });

  it("share through the system, or else copy", async () => {
    const calls = [];
    let canShare = true;
    Object.assign(navigator, { canShare: () => canShare, share: async (data) => calls.push(data.url) });
    navigator.clipboard.writeText = async (text) => void calls.push(text);
    const { one } = await showBody(() => ShareLink({ item: new URL("https://example.com/"), message: "Look" }));
    await click(one("button"));
    canShare = false;
    await click(one("button"));
    await until(() => one("button").textContent === "Copied");
    expect(calls).to.deep.equal(["https://example.com/", "Look\nhttps://example.com/"]);
  });

  it("share under their preview's title", async () => {
    const titles = [];
    Object.assign(navigator, { canShare: () => true, share: async (data) => titles.push(data.title) });
    const { one } = await showBody(() => ShareLink({ item: "Flour, eggs", preview: SharePreview("Pancakes") }));
    await click(one("button"));
    expect(titles).to.deep.equal(["Pancakes"]);
  });

  it("are described by help", async () => {
    const { one } = await showBody(() => Link("A", { destination: "#a" }).help("Goes to A"));
    expect(one("a").closest("[title]").title).to.equal("Goes to A");
    expect((await withRole("link"))[0]).to.include({ name: "A", description: "Goes to A" });
  });
});
