import { expect } from "chai";
import { attachGesture, DragGesture, LongPressGesture, TapGesture } from "martlet/core";
import { click, doubleClick, drag, hover, mouseDown, mouseUp, touch, until } from "../../support/browser.js";
import { log, note } from "../../support/log.js";
import { spy } from "../../support/stubs.js";
import { attach, box } from "./support.js";

const tap = (name, count = 1) => TapGesture({ count }).onEnded(note(name));
const spot = { x: 50, y: 50 };

function button(parent) {
  const element = box("button", parent, 100);
  element.onclick = note("button");
  return element;
}

function link() {
  const element = box("a") as HTMLAnchorElement;
  element.href = "#elsewhere";
  element.onclick = (event) => (event.preventDefault(), log.push("link"));
  return element;
}

describe("the gesture arbiter", () => {
  for (const [priority, heard] of [
    ["normal", ["inner"]],
    ["high", ["outer"]],
    ["simultaneous", ["inner", "outer"]],
  ]) {
    it(`gives a tap under a ${priority} gesture to ${heard}`, async () => {
      const outer = box();
      attach(outer, tap("outer"), { gesturePriority: priority });
      attach(box("div", outer, 100), tap("inner"));
      await click(spot);
      expect(log).to.eql(heard);
    });
  }

  for (const [priority, heard] of [
    ["normal", ["button"]],
    ["high", ["outer"]],
    ["simultaneous", ["outer", "button"]],
  ]) {
    it(`gives a click on a button under a ${priority} gesture to ${heard}`, async () => {
      const outer = box();
      attach(outer, tap("outer"), { gesturePriority: priority });
      button(outer);
      await click(spot);
      expect(log).to.eql(heard);
    });
  }

  it("starts an outer drag from a button without clicking it", async () => {
    const outer = box();
    attach(outer, DragGesture().onEnded(note("drag")));
    button(outer);
    await drag(spot, { x: 90, y: 50 });
    expect(log).to.eql(["drag"]);
  });

  it("leaves a slider its drag", async () => {
    const outer = box();
    attach(outer, DragGesture().onChanged(note("drag")));
    const slider = Object.assign(box("input", outer, 100) as HTMLInputElement, { type: "range" });
    await drag(spot, { x: 120, y: 50 });
    expect([slider.value, log]).to.eql(["100", []]);
  });

  it("keeps a high-priority drag inside a link from following or dragging the link", async () => {
    const gesture = DragGesture({ minimumDistance: 0 }).onEnded(({ translation }) => log.push(translation.width));
    attach(box("div", link(), 100), gesture, { gesturePriority: "high" });
    await click(spot);
    await drag(spot, { x: 90, y: 50 });
    await touch("touchStart", spot);
    await touch("touchEnd");
    await click({ x: 200, y: 200 });
    expect(log).to.eql([0, 40, 0, "link"]);
  });

  it("does not follow a link when the gesture inside it removes itself", async () => {
    const attachment = attach(
      box("div", link(), 100),
      TapGesture().onEnded(() => (attachment.detach(), log.push("tap"))),
    );
    await click(spot);
    expect(log).to.eql(["tap"]);
  });

  it("holds a single tap back until a double tap has failed", async () => {
    const element = box();
    attach(element, tap("double", 2));
    attach(element, tap("single"));
    await doubleClick(spot);
    expect(log).to.eql(["double"]);
    await click(spot);
    await until(() => log.length > 1);
    expect(log).to.eql(["double", "single"]);
  });

  it("clicks a button once a high-priority double tap has failed", async () => {
    const outer = box();
    attach(outer, tap("double", 2), { gesturePriority: "high" });
    button(outer);
    await doubleClick(spot);
    await click(spot);
    await until(() => log.length > 1);
    expect(log).to.eql(["double", "button"]);
  });

  it("lets a long press beat a tap of higher rank while the pointer is down", async () => {
    const element = box();
    attach(element, tap("tap"));
    attach(element, LongPressGesture({ minimumDuration: 0.05 }).onEnded(note("long")));
    await mouseDown(spot);
    await until(() => log.length);
    await mouseUp();
    expect(log).to.eql(["long"]);
  });

  it("turns off the controls and gestures that a mask excludes", async () => {
    const outer = box();
    attach(outer, undefined, { excludesSubviews: true });
    attach(button(outer), tap("inner"));
    await click(spot);
    expect(log).to.eql([]);
  });

  it("ignores other buttons, and presses in a dialog that the view holds", async () => {
    const outer = box();
    attach(outer, tap("outer"));
    await click(spot, "middle");
    const dialog = box("dialog", outer, 100) as HTMLDialogElement;
    dialog.showModal();
    await click(dialog);
    expect(log).to.eql([]);
  });

  it("tracks two fingers on two views apart", async () => {
    const ended = DragGesture().onEnded(({ translation }) => log.push(translation.height));
    attach(box("div", document.body, 100), ended);
    attach(box("div", document.body, 100, { left: "200px" }), ended);
    await touch("touchStart", spot, { x: 250, y: 50 });
    await touch("touchMove", { x: 50, y: 90 }, { x: 250, y: 120 });
    await touch("touchEnd");
    await until(() => log.length === 2);
    expect(log).to.have.members([40, 70]);
  });

  it("cancels a gesture that is detached midway", async () => {
    const attachment = attach(box(), DragGesture().onEnded(note("ended")).onCancelled(note("cancelled")));
    await mouseDown(spot);
    await hover({ x: 90, y: 50 });
    attachment.detach();
    await mouseUp();
    expect(log).to.eql(["cancelled"]);
  });

  it("shares a few listeners among a thousand gestures, and leaves none", async () => {
    const [added, removed] = ["addEventListener", "removeEventListener"].map((name) =>
      spy(EventTarget.prototype, name),
    );
    const gesture = TapGesture().simultaneously({ with: DragGesture() });
    const attachments = Array.from({ length: 1000 }, () => attachGesture(document.createElement("p"), { gesture }));
    expect(added.length).to.be.within(1, 4);
    for (const attachment of attachments) attachment.detach();
    expect(removed).to.have.members(added);
  });
});
