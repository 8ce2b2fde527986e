import { expect } from "chai";
import { Button, ButtonStyle, Color, observable, PrimitiveButtonStyle, Text, VStack } from "martlet";
import { namesOf, withRole } from "../../support/accessibility.js";
import { click, hover, mouseDown, mouseUp, press, sendKeys, touch, until } from "../../support/browser.js";
import { showInBox, takeErrorCodes, takeErrors } from "../../support/stage.js";

describe("Button", () => {
  it("acts once for a click, a tap, Enter and Space", async () => {
    let count = 0;
    const { one } = await showInBox(() => Button("Go", () => count++));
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
    const { all } = await showInBox(() =>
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
    const { one } = await showInBox(() => Button({ action() {} }, Text("Go")));
    expect([...one("button").children].map((child) => child.localName)).to.deep.equal(["ml-text"]);
    expect(one("button").getBoundingClientRect().toJSON()).to.eql(one("ml-text").getBoundingClientRect().toJSON());
  });

  it("stays disabled under an inner disabled(false)", async () => {
    let count = 0;
    const { one } = await showInBox(() => VStack(Button("Go", () => count++).disabled(false)).disabled(true));
    await click(one("button"));
    expect([count, one("button").disabled]).to.deep.equal([0, true]);
  });

  it("reports an action that throws, and goes on working", async () => {
    const { one } = await showInBox(() => Button("Go", () => JSON.parse("{")));
    await click(one("button"));
    await click(one("button"));
    expect(takeErrorCodes()).to.deep.equal(["action-threw", "action-threw"]);
  });

  it("fires only the inner of two nested buttons", async () => {
    const log = [];
    const inner = Button("In", () => log.push("in"));
    const { all } = await showInBox(() => Button({ action: () => log.push("out") }, inner.padding()));
    await click(all("button")[1]);
    expect(log).to.deep.equal(["in"]);
  });

  it("keeps its element and focus when its style changes", async () => {
    const state = observable({ isOn: false });
    const { one } = await showInBox(() =>
      Button("Go", () => (state.isOn = true)).buttonStyle(state.isOn ? "borderedProminent" : "automatic"),
    );
    const button = one("button");
    await click(button);
    expect(one("ml-bezel").parentElement).to.equal(button);
    expect(document.activeElement).to.equal(button);
  });

  it("names an unknown style and those that there are", async () => {
    await showInBox(() => Button("Go", () => {}).buttonStyle("bordred"));
    expect(takeErrors()[0].message).to.match(/"bordred".*borderedProminent/);
  });
});

describe("button styles", () => {
  it("tell of a press by mouse or space bar, until the pointer leaves", async () => {
    const style = ButtonStyle(({ isPressed }) => Text(isPressed ? "down" : "up").padding());
    const { one } = await showInBox(() => VStack(Button("Go", () => {})).buttonStyle(style));
    await mouseDown(one("button"));
    expect(one("button").textContent).to.equal("down");
    await hover({ x: 1, y: 1 });
    expect(one("button").textContent).to.equal("up");
    await mouseUp();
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
    const { one } = await showInBox(() => Button("Go", { role: "cancel" }, () => {}).buttonStyle(new Starred()));
    expect(one("button").textContent).to.equal("Go*cancel");
  });

  it("when primitive, decide what the pointer does but leave the keyboard alone", async () => {
    let count = 0;
    const style = PrimitiveButtonStyle(({ label, trigger }) =>
      VStack(label, Color.red.frame({ width: 40, height: 40 }).onTapGesture(trigger)),
    );
    const { one } = await showInBox(() => Button("Go", () => count++).buttonStyle(style));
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
    const { all } = await showInBox(() =>
      Button("Go", () => count++)
        .buttonStyle(style)
        .buttonStyle("bordered"),
    );
    await click(all("button")[0]);
    expect([count, all("button").length, all("ml-bezel").length]).to.deep.equal([1, 1, 1]);
  });
});
