import { expect } from "chai";
import {
  $,
  Button,
  Color,
  DisclosureGroup,
  EditButton,
  EdgeInsets,
  ForEach,
  Form,
  List,
  moveOffsets,
  NavigationStack,
  observable,
  range,
  removeAtOffsets,
  Section,
  Text,
  TextField,
  view,
  VStack,
} from "martlet";
import { clock, settled } from "martlet/testing";
import {
  click,
  drag,
  holdStill,
  hover,
  mouseDown,
  mouseUp,
  nextFrame,
  press,
  touch,
  type,
  until,
} from "../../support/browser.js";
import { control, live, rect } from "../../support/elements.js";
import { scroller } from "../../support/rows.js";
import { addElement, show } from "../../support/stage.js";

const rows = () => live("ml-row");
const texts = () => rows().map((row) => row.textContent);
const row = (text) => rows().find((each) => each.textContent.startsWith(text));

const at = (text, x, dy = 0) => ({ x, y: row(text).getBoundingClientRect().top + 22 + dy });

function editable(rowOf = (name) => Text(name), names = ["a", "b", "c", "d"]) {
  const model = observable({ names, mode: "inactive" });
  const content = () =>
    ForEach(model.names, rowOf)
      .onDelete((offsets) => removeAtOffsets(model.names, offsets))
      .onMove((offsets, to) => moveOffsets(model.names, offsets, to));
  show(view(() => VStack(EditButton(), List(content())).environment("editMode", $(model).mode))());
  return model;
}

describe("List", () => {
  it("tells each row's position and the total, across sections", () => {
    show(
      List(
        Text("first"),
        Section(
          "Numbers",
          ForEach(range(0, 5000), (n) => Text(`${n}`)),
        ),
      ),
    );
    expect([row("1").role, row("1").ariaPosInSet, row("1").ariaSetSize]).eql(["listitem", "3", "5001"]);
    expect(row("1").getBoundingClientRect()).include({ left: 20, width: 760, height: 44 });
  });

  it("lets a row's own background and insets win over its section's", () => {
    const backed = (view, id) => view.listRowBackground(Color.red.accessibilityIdentifier(id));
    const own = backed(Color.blue.frame({ height: 60 }).accessibilityIdentifier("content"), "own").listRowInsets(
      EdgeInsets(),
    );
    show(List(backed(Section(own, Text("b")), "shared")));
    expect(rect("own").toJSON()).eql(rect("content").toJSON());
    expect(rect("shared").top).equal(rect("own").bottom);
  });

  it("performs a row's button for a click anywhere on the row, once", async () => {
    let count = 0;
    show(List(Button("Go", () => count++)));
    await click(at("Go", 600));
    await click(control("Go"));
    expect(count).equal(2);
  });

  it("deletes by a swipe and its button, by a full swipe, and by key", async () => {
    const model = editable();
    await drag(at("a", 600), at("a", 510));
    await until(() => control("Delete")?.offsetWidth >= 74);
    await click(control("Delete"));
    await until(() => row("b").getBoundingClientRect().top < 60 && !control("Delete"));
    await drag(at("b", 750), at("b", 60));
    expect([...model.names]).eql(["c", "d"]);
    row("c").focus();
    await press("Delete");
    expect([...model.names]).eql(["d"]);
    expect(document.activeElement).equal(row("d"));
  });

  it("offers swipe actions to the keyboard and to a secondary click", async () => {
    const done = [];
    show(
      List(
        Text("a")
          .swipeActions(
            { edge: "leading" },
            Button("Pin", () => done.push("pin")),
          )
          .swipeActions(Button("Flag", () => done.push("flag"))),
      ),
    );
    await press("Tab");
    await press("ArrowRight");
    await press("Enter");
    await until(() => !control("Pin"));
    await click(at("a", 400), "right");
    await press("Enter");
    expect(done).eql(["pin", "flag"]);
  });

  for (const variant of ["a slow start", "reduced motion", "a navigation stack"]) {
    it(`swipes open with ${variant}`, async () => {
      const list = List(
        ForEach(["a"], (name) => Text(name))
          .onDelete(() => {})
          .onMove(() => {}),
      );
      show(
        variant === "a navigation stack"
          ? NavigationStack(list)
          : list.environment("accessibilityReduceMotion", variant === "reduced motion"),
      );
      const y = Math.round(at("a", 0).y);
      const start = () => mouseDown({ x: 600, y });
      await (variant === "a slow start" ? holdStill(start) : start());
      for (const x of [582, 564, 546, 528, 510]) await hover({ x, y });
      expect(control("Delete")?.offsetWidth).equal(90);
      clock.pause();
      await mouseUp();
      clock.advance(2000);
      await settled();
      clock.resume();
      expect(control("Delete").offsetWidth).within(74, 80);
    });
  }

  it("opens a row's context menu from anywhere on the row", async () => {
    show(
      List(
        Text("a").contextMenu(
          Section(
            "Edit",
            Button("Copy", () => {}),
          ),
        ),
      ),
    );
    await click(at("a", 400), "right");
    await until(() => control("Copy"));
    expect(control("Copy").role).equal("menuitem");
  });

  it("keeps its rows when editActions are turned on, and rejects one that is unknown", async () => {
    const model = observable({ names: ["a", "b"], editActions: [] });
    const list = (editActions) => List($(model).names, { editActions }, (name) => Text(name.wrappedValue));
    show(view(() => list([...model.editActions]))());
    const first = row("a");
    model.editActions = ["delete"];
    await settled();
    first.focus();
    await press("Delete");
    expect([...model.names]).eql(["b"]);
    expect(() => list("remove")).throw(/"remove".*edit action|edit action.*"remove"/);
  });

  it("deletes in edit mode", async () => {
    const model = editable();
    await click(control("Edit"));
    expect(model.mode).equal("active");
    control("Remove").click();
    await until(() => control("Delete"));
    control("Delete").click();
    expect([...model.names]).eql(["b", "c", "d"]);
  });

  it("moves a row by dragging and by key", async () => {
    const model = editable();
    await drag(at("a", 400), at("c", 400, 5));
    expect([...model.names]).eql(["b", "c", "a", "d"]);
    row("d").focus();
    await press("Alt+ArrowUp");
    expect(texts()).eql(["b", "c", "d", "a"]);
    expect(document.activeElement).equal(row("d"));
  });

  it("moves a row that a finger holds, and deletes one that it swipes away", async () => {
    const model = editable();
    const [from, to] = [at("a", 400), at("c", 400, 5)];
    await holdStill(() => touch("touchStart", from));
    for (const y of [from.y + 12, from.y + 40, to.y]) await touch("touchMove", { x: 400, y });
    await touch("touchEnd");
    await until(() => model.names[2] === "a" && Math.abs(at("b", 0).y - from.y) < 1);
    await touch("touchStart", { x: 750, y: from.y });
    for (const x of [730, 600, 400, 100]) await touch("touchMove", { x, y: from.y });
    await touch("touchEnd");
    await until(() => model.names.length === 3);
    expect([...model.names]).eql(["c", "a", "d"]);
  });

  it("scrolls while a row is dragged at its edge", async () => {
    const model = editable(
      (name) => Text(name),
      range(0, 200).map((n) => `n${n}`),
    );
    await mouseDown(at("n0", 400));
    for (const y of [200, 400, 595]) await hover({ x: 400, y });
    await until(() => scroller().scrollTop > 600);
    await mouseUp();
    expect(model.names.indexOf("n0")).above(24);
  });

  it("scrolls for a dragged row only at its own edge, when it is mounted low on the page", async () => {
    const host = addElement("div", { position: "absolute", top: "250px", width: "600px", height: "300px" });
    show(List(ForEach(range(0, 200), (n) => Text(`n${n}`)).onMove(() => {})), host);
    await mouseDown(at("n0", 400));
    for (const y of [350, 400]) await hover({ x: 400, y });
    await nextFrame();
    await nextFrame();
    expect([row("n0").hasAttribute("data-lifted"), scroller().scrollTop]).eql([true, 0]);
    await hover({ x: 400, y: 545 });
    await until(() => scroller().scrollTop > 0);
  });

  it("keeps focus, caret and element while typing, inserting and reordering", async () => {
    const model = observable({
      items: [
        { id: 1, text: "" },
        { id: 2, text: "" },
      ],
    });
    show(List($(model).items, (item) => TextField("Text", { text: item.text })));
    const input = document.querySelector("input");
    await click(input);
    await type("ac");
    await press("ArrowLeft");
    model.items.unshift({ id: 3, text: "" });
    model.items.reverse();
    await settled();
    await type("b");
    expect([document.activeElement === input, model.items[1].text]).eql([true, "abc"]);
  });

  it("selects one row by click and by key, to the last of many", async () => {
    const model = observable({ chosen: undefined });
    show(List(range(0, 100_000), { selection: $(model).chosen }, (n) => Text(`${n}`)));
    await click(at("2", 400));
    await press("ArrowDown");
    expect([model.chosen, row("3").ariaSelected, row("2").ariaSelected]).eql([3, "true", "false"]);
    await press("End");
    expect(model.chosen).equal(99_999);
    expect(document.activeElement.textContent).equal("99999");
  });

  it("selects several rows with Shift and Control, but none that is disabled", async () => {
    const model = observable({ chosen: new Set() });
    show(
      List(["a", "b", "c", "d"], { selection: $(model).chosen }, (name) => Text(name).selectionDisabled(name === "d")),
    );
    await click(at("a", 400));
    await press("Shift+ArrowDown");
    expect([...model.chosen]).eql(["a", "b"]);
    await press("Space");
    expect([...model.chosen]).eql(["a"]);
    await press("Control+a");
    expect([...model.chosen]).eql(["a", "b", "c"]);
  });

  it("opens an outline by click and closes it by key", async () => {
    const tree = [{ id: "a", items: [{ id: "b" }, { id: "c", items: [] }] }, { id: "d" }];
    show(List(tree, { children: "items" }, ({ id }) => Text(id)));
    await click(at("a", 400));
    expect(texts()).eql(["a", "b", "c", "d"]);
    await press("ArrowLeft");
    expect(texts()).eql(["a", "d"]);
  });

  it("makes rows of a disclosure group's content", async () => {
    show(
      List(["a", "b"], (name) =>
        DisclosureGroup(
          name,
          ForEach([1, 2], (n) => Text(`${name}${n}`)),
        ),
      ),
    );
    await click(at("a", 400));
    expect(texts()).eql(["a", "a1", "a2", "b"]);
    await click(at("a", 400));
    expect(texts()).eql(["a", "b"]);
  });

  it("has a form's fields in the page before they are scrolled to", () => {
    const model = observable({ text: "" });
    show(
      Form(
        Section(
          "Fields",
          range(0, 40).map((n) => TextField(`${n}`, { text: $(model).text })),
        ),
      ),
    );
    expect(document.querySelectorAll("input").length).equal(40);
  });
});
