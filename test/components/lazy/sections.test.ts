import { expect } from "chai";
import {
  $,
  Button,
  Color,
  Component,
  ForEach,
  GridItem,
  LazyVGrid,
  LazyVStack,
  List,
  observable,
  range,
  removeAtOffsets,
  ScrollView,
  ScrollViewReader,
  Section,
  State,
  view,
} from "martlet";
import { settled } from "martlet/testing";
import { click, press, sendKeys, until } from "../../support/browser.js";
import { identified, rect } from "../../support/elements.js";
import { block, drawn, scroller, scrollTo, topRow } from "../../support/rows.js";
import { show } from "../../support/stage.js";

let proxy;
let built;
beforeEach(() => (built = 0));

/** Section `s` has from 1 to 7 rows, numbered from `s * 10`. */
const rowsOf = (s) => range(s * 10, s * 10 + 1 + ((s * 5) % 7));
const header = (s) => Color.blue.frame({ height: 20 }).accessibilityIdentifier(`h${s}`);
const section = (s, row = (n) => block(n, 40)) => (built++, Section({ header: header(s) }, ForEach(rowsOf(s), row)));
const sections = (count, make = section) => ForEach(range(0, count), { id: (s) => `s${s}` }, (s) => make(s));
const reading = (content) => ScrollViewReader((given) => ((proxy = given), content));
const stack = (content) => reading(ScrollView(LazyVStack({ spacing: 0, pinnedViews: "sectionHeaders" }, content)));
const grid = (content) => reading(ScrollView(LazyVGrid({ columns: [GridItem(), GridItem(), GridItem()] }, content)));
const listRow = (n) => identified(`r${n}`).closest("ml-row");

async function jump(id, anchor = "top") {
  proxy.scrollTo(id, { anchor });
  await settled();
}

/** The rows that are drawn follow each other as in the data, and fill the window. */
function expectInOrder() {
  const rows = drawn();
  const first = Math.floor(rows[0].n / 10);
  const all = [...range(first, first + 30)].flatMap((s) => [...rowsOf(s)]);
  const start = all.indexOf(rows[0].n);
  expect(rows.map(({ n }) => n)).eql(all.slice(start, start + rows.length));
  expect(rows[0].top).at.most(100);
  expect(rows.at(-1).bottom).at.least(innerHeight - 100);
}

describe("a ForEach of many sections", () => {
  const Custom = view(({ s }) => section(s));

  for (const [name, container] of Object.entries({ stack, grid, list: (content) => reading(List(content)) })) {
    it(`builds the same few in a ${name} however many there are, and a few more to show any one`, async () => {
      show(container(sections(100_000, (s) => Custom({ s }))));
      expect(built).below(30);
      expectInOrder();
      await jump("s70000");
      expect(rect("h70000").top).within(0, 8);
      expectInOrder();
      expect(built).below(90);
    });

    it(`reaches the last row of a ${name} by the scroll bar, and the first again`, async () => {
      show(container(sections(2000)));
      await scrollTo(scroller().scrollHeight);
      await until(() => rect("r19996")?.bottom <= 601);
      expectInOrder();
      await scrollTo(0);
      expect(topRow().n).equal(0);
      expect(built).below(100);
    });
  }

  for (const step of [-330, 330]) {
    it(`moves a row by each step of ${step} through sections that were never built`, async () => {
      show(stack(sections(2000)));
      await jump("s1000");
      const before = built;
      for (let count = 0; count < 14; count++) {
        const { n, top } = step < 0 ? topRow() : drawn().findLast((row) => row.top < innerHeight);
        await scrollTo(scroller().scrollTop + step);
        expect(rect(`r${n}`).top).closeTo(top - step, 1);
        expectInOrder();
      }
      expect(built).above(before + 10);
    });
  }

  it("scrolls to a row of a section that was never built, under its pinned header", async () => {
    show(stack(sections(2000)));
    await jump(12_013);
    expect([rect("r12013").top, rect("h1201").top]).eql([0, 0]);
    expectInOrder();
  });

  it("looks for the last row without building the sections between", async () => {
    show(stack(sections(2000)));
    await jump(19_996, "bottom");
    expect(rect("r19996").bottom).closeTo(600, 1);
    expect(built).below(60);
  });

  for (const count of [60, 600]) {
    it(`finds a row by its own id among ${count}, and stays put for an id that none has`, async () => {
      show(stack(sections(count, (s) => section(s, (n) => block(n, 40).id(`row-${n}`)))));
      await jump("row-431");
      expect(rect("r431").top).closeTo(0, 1);
      await jump("nowhere");
      expect(rect("r431").top).closeTo(0, 1);
    });
  }

  it("shows the few that are not left out, or nothing", async () => {
    const model = observable({ every: 700 });
    show(stack(sections(3000, (s) => s % model.every === 699 && section(s))));
    const shown = () => [...new Set(drawn().map(({ n }) => Math.floor(n / 10)))];
    expect(shown()).eql([699, 1399, 2099, 2799]);
    model.every = 2;
    await settled();
    expect(shown()).eql([]);
  });

  it("holds what shows still when sections are inserted or removed, and shows one inserted in view", async () => {
    const model = observable({ all: [...range(0, 1000)].map((s) => s * 2) });
    show(stack(view(() => ForEach(model.all, { id: (s) => `s${s}` }, (s) => section(s)))()));
    await jump("s1000");
    for (const change of [
      () => model.all.unshift(...range(5000, 5040)),
      () => model.all.splice(3, 200),
      () => model.all.splice(model.all.indexOf(1000) + 1, 0, 1001),
    ]) {
      change();
      await settled();
      expect(rect("r10000").top).closeTo(20, 1);
    }
    expect(rect("h1001").top).closeTo(20 + 40 * rowsOf(1000).length, 1);
    model.all = [...range(7000, 7300)];
    await settled();
    expectInOrder();
  });

  it("keeps the state of a section that has scrolled away", async () => {
    const Counter = view(
      class extends Component {
        @State accessor count = 0;
        get body() {
          return Section(Button(`${this.props.s}: ${this.count}`, () => this.count++));
        }
      },
    );
    show(stack(sections(1000, (s) => Counter({ s }))));
    const button = () => [...document.querySelectorAll("button")].find((each) => each.textContent.startsWith("500:"));
    await jump("s500");
    button().click();
    await jump("s900");
    await jump("s500");
    expect(button().textContent).equal("500: 1");
  });

  it("keeps a grid's columns when loose views turn up among its sections", async () => {
    show(grid(sections(300, (s) => (s < 200 || s > 220 ? section(s) : [block(s * 10, 40), block(s * 10 + 1, 40)]))));
    await jump("s210", "center");
    // It is the 21st of the loose views, in three columns.
    expect(rect("r2100").right).closeTo(800, 20);
    expect(rect("r2101").left).closeTo(0, 1);
  });

  it("selects a range across sections that were never built, and then all", async () => {
    const model = observable({ chosen: new Set() });
    const idsIn = (first, end) => [...range(first, end)].flatMap((s) => [...rowsOf(s)]);
    show(reading(List({ selection: $(model).chosen }, sections(400))));
    expect(document.querySelector("ml-list").ariaRowCount).equal("-1");
    await jump("s300");
    await click(listRow(3000));
    await jump("s100");
    await sendKeys({ down: "Shift" });
    await click(listRow(1000));
    await sendKeys({ up: "Shift" });
    expect([...model.chosen]).eql([...idsIn(100, 300), 3000]);
    await press("Control+a");
    expect([...model.chosen]).eql(idsIn(0, 400));
    expect(document.querySelector("ml-list").ariaRowCount).equal(String(400 + model.chosen.size));
    expect(rect("h100").top).within(0, 8);
  });

  const inPairs = (s) => ForEach([0, 2], (at) => ForEach([...rowsOf(s)].slice(at, at ? 7 : 2), (n) => block(n, 40)));
  const nested = (s) => Section({ header: header(s) }, inPairs(s));

  for (const count of [60, 300]) {
    it(`selects all the rows, not their groups, where each of ${count} sections has a ForEach of ForEaches`, async () => {
      const model = observable({ chosen: new Set() });
      show(List({ selection: $(model).chosen }, sections(count, nested)));
      await click(listRow(0));
      await press("Control+a");
      expect([...model.chosen]).eql([...range(0, count)].flatMap((s) => [...rowsOf(s)]));
    });

    for (const [name, container] of Object.entries({ stack, grid })) {
      it(`scrolls a ${name} to a row where each of ${count} sections has a ForEach of ForEaches`, async () => {
        show(container(sections(count, nested)));
        for (const row of [430, 253]) {
          await jump(row);
          expect(rect(`r${row}`).top).closeTo(0, 1);
        }
      });
    }
  }

  it("moves by the arrow keys past many sections without rows, and stays put if no row follows", async () => {
    const model = observable({ chosen: undefined });
    const make = (s) => (s === 0 || s === 31 ? section(s) : Section({ header: header(s) }));
    show(List({ selection: $(model).chosen }, sections(200, make)));
    await click(listRow(0));
    for (const row of [310, 311]) {
      await press("ArrowDown");
      expect(model.chosen).equal(row);
    }
    const { top } = rect("r311");
    listRow(311).dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
    expect(rect("r311").top).closeTo(top, 1);
    await press("ArrowUp");
    await press("ArrowUp");
    expect(model.chosen).equal(0);
    expect(rect("r0").top).within(0, 100);
  });

  it("keeps the top header in place when all the sections open at once", async () => {
    const model = observable({ isOpen: false });
    const make = (s) =>
      Section(
        { header: header(s), isExpanded: $(model).isOpen },
        ForEach(rowsOf(s), (n) => block(n)),
      );
    show(stack(sections(400, make)));
    await jump("s250");
    model.isOpen = true;
    await settled();
    expect([rect("h250").top, rect("r2500").top]).eql([0, 20]);
  });

  it("loads one more page when End shows a last row that loads more", async () => {
    const model = observable({ count: 150 });
    const row = (n) => block(n, 40).onAppear(() => n === (model.count - 1) * 10 && (model.count += 50));
    show(() => stack(sections(model.count, (s) => section(s, row))));
    scroller().focus();
    await press("End");
    await until(() => model.count > 150);
    await settled();
    expect(model.count).equal(200);
    expect(rect("r1490").top).within(0, 600);
  });

  it("goes to the last row with End, and deletes it from its own section", async () => {
    const model = observable({ groups: [...range(0, 500)].map((id) => ({ id, rows: [...rowsOf(id)] })) });
    const rows = (group) =>
      ForEach(group.rows, (n) => block(n, 20)).onDelete((offsets) => removeAtOffsets(group.rows, offsets));
    show(List(ForEach(model.groups, (group) => Section(`Group ${group.id}`, rows(group)))));
    listRow(0).focus();
    await press("End");
    await press("Delete");
    expect([...model.groups[499].rows]).eql([...rowsOf(499)].slice(0, -1));
  });
});
