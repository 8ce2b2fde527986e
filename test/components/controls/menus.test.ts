import { expect } from "chai";
import { $, Binding, Button, Divider, Menu, observable, Picker, Text, Toggle, VStack } from "martlet";
import { settled } from "martlet/testing";
import { namesOf } from "../../support/accessibility.js";
import { click, outlastTimers, press, touch, until } from "../../support/browser.js";
import { skipInFirefox } from "../../support/firefox.js";
import { addElement, showInBox } from "../../support/stage.js";

const menus = () => [...document.querySelectorAll('[role="menu"]')];
const opened = (count = 1) => until(() => menus().length === count && menus().every((menu) => !menu.style.opacity));
const focused = () => (document.activeElement.closest("label") ?? document.activeElement).textContent;

async function showMenu(wrap = (items) => Menu("Edit", items)) {
  const state = observable({ log: [], isOn: false, order: "a" });
  const item = (title) => Button(title, () => state.log.push(title));
  const items = () => [
    item("Copy"),
    item("Cut").disabled(true),
    Menu("Move", item("Inbox")),
    Divider(),
    Toggle("Done", { isOn: $(state).isOn }),
    Picker("Order", { selection: $(state).order }, Text("Age").tag("a"), Text("Name").tag("n")),
  ];
  return { state, ...(await showInBox(() => wrap(items))) };
}

describe("Menu", () => {
  it("opens under its button, acts, closes and gives focus back", async () => {
    const { state, named } = await showMenu();
    const button = named("Edit");
    await click(button);
    await opened();
    expect(menus()[0].getBoundingClientRect().top).to.be.closeTo(button.getBoundingClientRect().bottom + 6, 1);
    expect([await namesOf("menu"), await namesOf("menuitem")]).to.deep.equal([["Edit"], ["Copy", "Cut", "Move"]]);
    await click(named("Copy"));
    expect([[...state.log], menus(), button.ariaExpanded, focused()]).to.deep.equal([["Copy"], [], "false", "Edit"]);
  });

  it("is worked by keys alone, through a submenu", async () => {
    const { state, named } = await showMenu();
    named("Edit").focus();
    const visited = [];
    for (const key of ["Enter", "ArrowDown", "ArrowRight", "Escape", "End", "ArrowDown", "d", "ArrowUp", "Enter"]) {
      await press(key);
      visited.push(focused());
    }
    expect(visited).to.deep.equal(["Copy", "Move", "Inbox", "Move", "Name", "Copy", "Done", "Move", "Inbox"]);
    await press("Enter");
    expect([[...state.log], menus(), focused()]).to.deep.equal([["Inbox"], [], "Edit"]);
  });

  it("shows toggles and pickers as ticked items", async () => {
    const { state, named } = await showMenu();
    for (const title of ["Done", "Name"]) {
      await click(named("Edit"));
      await opened();
      expect([await namesOf("menuitemcheckbox"), await namesOf("menuitemradio")]).to.eql([["Done"], ["Age", "Name"]]);
      await click(named(title, "button,label"));
    }
    expect([state.isOn, state.order, menus()]).to.deep.equal([true, "n", []]);
  });

  it("closes on its own button, a press outside, Escape and Tab", async () => {
    const { named } = await showMenu();
    for (const close of [
      () => click(named("Edit")),
      () => click({ x: 2, y: 2 }),
      () => press("Escape"),
      () => press("Tab"),
    ]) {
      await click(named("Edit"));
      await opened();
      await close();
      expect(menus()).to.deep.equal([]);
    }
  });

  it("stays in the viewport, and usable inside a modal dialog", async () => {
    const corner = (items) =>
      Menu("Edit", items).frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: "bottomTrailing" });
    const { state, named, host } = await showMenu(corner);
    const dialog = addElement("dialog");
    dialog.append(host);
    dialog.showModal();
    await click(named("Edit"));
    await opened();
    const { right, bottom } = menus()[0].getBoundingClientRect();
    expect(right <= innerWidth && bottom <= innerHeight).to.equal(true);
    await click(menus()[0].querySelector("button"));
    await click(named("Edit"));
    await press("Escape");
    expect([[...state.log], dialog.open]).to.deep.equal([["Copy"], true]);
  });

  it("gives items its own look, whatever styles they bring", async () => {
    const items = [
      Button("A", () => {}).buttonStyle("bordered"),
      Toggle("B", { isOn: Binding.constant(true) }).toggleStyle("switch"),
    ];
    const { named, all } = await showInBox(() => Menu("Edit", items));
    await click(named("Edit"));
    expect([all("ml-bezel,ml-toggle"), named("A").offsetWidth, named("B").ariaChecked]).to.deep.equal([
      [],
      250,
      "true",
    ]);
  });

  it("goes with its view", async () => {
    const shown = observable({ is: true });
    const { named } = await showMenu((items) => shown.is && Menu("Edit", items));
    await click(named("Edit"));
    await opened();
    shown.is = false;
    await settled();
    expect(menus()).to.deep.equal([]);
  });

  it("with a primary action, opens on the down arrow only", async () => {
    let count = 0;
    const { named } = await showMenu((items) => Menu("Edit", { primaryAction: () => count++ }, items));
    await click(named("Edit"));
    expect([count, menus()]).to.deep.equal([1, []]);
    await press("ArrowDown");
    expect(focused()).to.equal("Copy");
  });
});

describe("contextMenu", () => {
  it("opens at a secondary click, for the innermost view", async () => {
    const { state, named } = await showMenu((items) =>
      VStack(Text("Row").contextMenu(items)).contextMenu(Button("Outer", () => {})),
    );
    await click(named("Row", "ml-text"), "right");
    await opened();
    await click(named("Copy"));
    expect([[...state.log], menus()]).to.deep.equal([["Copy"], []]);
  });

  it("opens on a long press, without firing the button under the finger", async () => {
    let taps = 0;
    const { state, named } = await showMenu((items) => Button("Row", () => taps++).contextMenu(items));
    await touch("touchStart", named("Row"));
    await opened();

    // Longer than the arbiter waits for the click of a press that is over.
    await outlastTimers(700);
    await touch("touchEnd");
    await click(named("Copy"));
    expect([taps, [...state.log]]).to.deep.equal([0, ["Copy"]]);
  });

  it("opens on the menu key, and leaves the browser its own menu when it has no items", async () => {
    const { named } = await showMenu((items) => [
      Button("Row", () => {}).contextMenu(items),
      Text("Bare").contextMenu(false),
    ]);
    const event = new MouseEvent("contextmenu", { bubbles: true, cancelable: true });
    expect(named("Bare", "ml-text").dispatchEvent(event)).to.equal(true);
    named("Row").focus();
    skipInFirefox("the system makes a request for a menu out of that key, and headless Firefox has no system");
    await press("ContextMenu");
    expect(focused()).to.equal("Copy");
    await press("Escape");
    expect(focused()).to.equal("Row");
  });
});
