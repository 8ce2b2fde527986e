import { expect } from "chai";
import {
  $,
  Binding,
  Button,
  Component,
  Environment,
  HStack,
  NavigationLink,
  NavigationPath,
  NavigationStack,
} from "martlet";
import { NavigationView, observable, State, Text, view, VStack, withAnimation, withTransaction } from "martlet";
import { EditButton, ForEach, List } from "martlet";
import { clock, settled } from "martlet/testing";
import { namesOf } from "../../support/accessibility.js";
import { click, emulateMedia, press } from "../../support/browser.js";
import { control, live, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { takeErrorCodes, takeErrors } from "../../support/stage.js";
import { headings, tap, text } from "./support.js";

const Stack = (options, ...root) => NavigationStack({ history: false, ...options }, ...root);
const Home = (...content) => VStack(...content).navigationTitle("Home");
const titled = (value) => Text("body").navigationTitle(`${value}`);

const Counter = view(
  class extends Component {
    @State accessor count = 0;
    @Environment("dismiss") accessor dismiss;
    @Environment("isPresented") accessor isPresented;
    get body() {
      return VStack(
        Button(`Count ${this.count}`, () => this.count++),
        this.isPresented && Button("Close", () => this.dismiss()),
      );
    }
  },
);

describe("NavigationStack", () => {
  it("builds a destination when it is pushed, and pops it with Back", async () => {
    let builds = 0;
    await showPaused(() =>
      Stack({}, Home(NavigationLink({ destination: () => (builds++, titled("About")) }, Text("Info")))),
    );
    expect([builds, await namesOf("link"), await namesOf("button")]).to.deep.equal([0, ["Info"], []]);
    await tap("Info");
    expect([builds, await namesOf("heading"), await namesOf("link")]).to.deep.equal([1, ["About"], []]);
    await tap("Back");
    expect(await namesOf("heading")).to.deep.equal(["Home"]);
    expect(document.querySelectorAll("ml-screen")).to.have.length(1);
  });

  it("keeps a covered screen's state, and ends a popped one's", async () => {
    await showPaused(() =>
      Stack(
        {},
        Home(
          Counter(),
          NavigationLink("Next", () => Counter()),
        ),
      ),
    );
    await tap("Count 0");
    expect(control("Close")).to.equal(undefined);
    await tap("Next");
    await tap("Count 0");
    await tap("Count 1");
    await tap("Close");
    expect(control("Count 1")).to.exist;
    await tap("Next");
    expect(control("Count 0")).to.exist;
  });

  it("has a covered screen disappear, and appear again", async () => {
    const log = [];
    const logged = (name, content) =>
      content.onAppear(() => log.push(`+${name}`)).onDisappear(() => log.push(`-${name}`));
    await showPaused(() => Stack({}, logged("home", NavigationLink("Next", logged("next", Text("Hi"))))));
    await tap("Next");
    await tap("Back");
    expect(log).to.deep.equal(["+home", "+next", "-home", "+home", "-next"]);
  });

  it("slides on the animation clock, and turns round halfway", async () => {
    const model = observable({ path: [] });
    await showPaused(() => Stack({ path: $(model).path }, Home().navigationDestination(titled)));
    model.path.push(1);
    await settled();
    const lefts = () => [...document.querySelectorAll("ml-screen")].map((screen) => rectOf(screen).left);
    expect(lefts()).to.deep.equal([0, 800]);
    clock.advance(100);
    const midway = lefts();
    expect(midway[0]).to.be.within(-239, -1);
    expect(midway[1]).to.be.within(1, 799);
    model.path.pop();
    await settled();
    expect(lefts()).to.deep.equal(midway);
    await rest();
    expect(lefts()).to.deep.equal([0]);
  });

  it("does not slide for those who prefer reduced motion", async () => {
    await emulateMedia({ reducedMotion: "reduce" });
    try {
      await showPaused(() => Stack({}, NavigationLink("Next", titled("Next"))));
      await click(control("Next"));
      expect([headings(), rectOf(live("ml-screen")[0]).left]).to.deep.equal([["Next"], 0]);
    } finally {
      await emulateMedia({ reducedMotion: "no-preference" });
    }
  });

  it("does not slide under a transaction that disables animations", async () => {
    const model = observable({ path: [] });
    await showPaused(() => Stack({ path: $(model).path }, Home().navigationDestination(titled)));
    withTransaction({ disablesAnimations: true }, () => model.path.push(1));
    expect([headings(), rectOf(live("ml-screen")[0]).left]).to.deep.equal([["1"], 0]);
  });

  it("pushes a link's screen while isActive is set", async () => {
    const model = observable({ isOn: false });
    await showPaused(() =>
      Stack({}, Home(NavigationLink("Go", { destination: titled("Next"), isActive: $(model).isOn }))),
    );
    await tap("Go");
    expect([model.isOn, headings()]).to.deep.equal([true, ["Next"]]);
    model.isOn = false;
    await rest();
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("leaves one screen after pushes and pops inside withAnimation", async () => {
    const model = observable({ path: [] });
    await showPaused(() => Stack({ path: $(model).path }, Home().navigationDestination(titled)));
    for (const path of [[1, 2], [1], [3], [], [4], []]) {
      withAnimation(() => (model.path = path));
      clock.advance(40);
    }
    await rest();
    expect([headings(), document.querySelectorAll("ml-screen").length, takeErrors()]).to.deep.equal([["Home"], 1, []]);
  });

  it("moves the focus to the new heading, and back to the link", async () => {
    await showPaused(() =>
      Stack({}, Home(NavigationLink("One", titled("First")), NavigationLink("Two", titled("Second")))),
    );
    await press("Tab");
    await press("Tab");
    await press("Enter");
    await rest();
    expect(document.activeElement.textContent).to.equal("Second");
    await press("Shift+Tab");
    await press("Enter");
    await rest();
    expect(document.activeElement).to.equal(control("Two"));
  });

  it("follows its path and writes it, keeping the screens that still agree", async () => {
    const model = observable({ path: ["a"] });
    const screen = (name) => VStack(Counter(), NavigationLink("More", { value: `${name}+` })).navigationTitle(name);
    await showPaused(() => Stack({ path: $(model).path }, Home().navigationDestination({ for: String }, screen)));
    await tap("Count 0");
    await tap("More");
    expect([...model.path]).to.deep.equal(["a", "a+"]);
    model.path = ["a", "b", "c"];
    await rest();
    await tap("Back");
    expect([[...model.path], headings()]).to.deep.equal([["a", "b"], ["b"]]);
    await tap("Back");
    expect(control("Count 1")).to.exist;
  });

  it("picks a destination by class, by primitive type or by a test", async () => {
    class Fruit {}
    const model = observable({ path: NavigationPath() });
    const counts = [];
    await showPaused(() =>
      Stack(
        { path: $(model).path },
        Home()
          .navigationDestination({ for: Fruit }, () => titled("fruit"))
          .navigationDestination({ for: (value) => value.kind === "nut" }, () => titled("nut"))
          .navigationDestination({ for: Object }, () => titled("record"))
          .navigationDestination({ for: Number }, () => titled("number"))
          .navigationDestination({ for: String }, () => titled("string")),
      ).onChange({ of: model.path }, (old, now) => counts.push(`${old.count}>${now.count}`)),
    );
    const seen = [];
    for (const value of [new Fruit(), { kind: "nut" }, { id: 1 }, 0, ""]) {
      model.path.append(value);
      await rest();
      seen.push(...headings());
    }
    expect(seen).to.deep.equal(["fruit", "nut", "record", "number", "string"]);
    await tap("Back");
    model.path.removeLast(4);
    await rest();
    expect([model.path.isEmpty, headings()]).to.deep.equal([true, ["Home"]]);
    expect(counts).to.deep.equal(["0>1", "1>2", "2>3", "3>4", "4>5", "5>4", "4>0"]);
    expect(() => model.path.removeLast()).to.throw("cannot remove 1");
  });

  it("stays where it is when the path's binding refuses a write", async () => {
    await showPaused(() =>
      Stack({ path: Binding.constant([]) }, Home(NavigationLink("Go", { value: 1 })).navigationDestination(titled)),
    );
    await tap("Go");
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("pushes for a flag or an item, and clears them on the way back", async () => {
    const model = observable({ isOn: false, item: undefined });
    await showPaused(() =>
      Stack(
        {},
        Home()
          .navigationDestination({ isPresented: $(model).isOn }, () => titled("Flag"))
          .navigationDestination({ item: $(model).item }, (item) => titled(item.name)),
      ),
    );
    model.isOn = true;
    await rest();
    expect(headings()).to.deep.equal(["Flag"]);
    await tap("Back");
    model.item = { name: "A" };
    await rest();
    model.item = { name: "B" };
    await rest();
    expect([model.isOn, headings()]).to.deep.equal([false, ["B"]]);
    await tap("Back");
    expect(model.item).to.equal(undefined);
    model.item = { name: "C" };
    await rest();
    model.item = undefined;
    await rest();
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("keeps a pushed screen up to date with its link, and showing when the link goes", async () => {
    const model = observable({ name: "Old", hasLink: true });
    await showPaused(() => Stack({}, Home(model.hasLink && NavigationLink("Go", { destination: titled(model.name) }))));
    await tap("Go");
    model.name = "New";
    await rest();
    model.hasLink = false;
    await rest();
    expect(headings()).to.deep.equal(["New"]);
  });

  it("runs no body of a screen that is popped along with the data it showed", async () => {
    const model = observable({ path: ["a"], items: { a: { name: "Apple" } } });
    const Detail = view(({ id }) => titled(model.items[id].name));
    await showPaused(() =>
      Stack(
        { path: $(model).path },
        Home().navigationDestination((id) => Detail({ id })),
      ),
    );
    delete model.items.a;
    model.path.pop();
    await rest();
    expect([takeErrors(), headings()]).to.deep.equal([[], ["Home"]]);
  });

  it("reports a value that has no destination, and a link that has no stack", async () => {
    const model = observable({ path: [] });
    await showPaused(() =>
      VStack(
        NavigationLink("Lost", Text("x")),
        Stack({ path: $(model).path }, Home(NavigationLink("Go", { value: 7 }))),
      ),
    );
    await tap("Lost");
    await tap("Go");
    expect(headings()).to.deep.equal(["Home"]);
    model.path.push("stray");
    await rest();
    expect(takeErrorCodes()).to.deep.equal(["no-navigation-stack", "missing-destination", "missing-destination"]);
    await tap("Back");
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("disables a link whose value is missing", async () => {
    await showPaused(() => Stack({}, Home(NavigationLink("Go", { value: undefined })).navigationDestination(titled)));
    await tap("Go");
    expect([control("Go").ariaDisabled, headings()]).to.deep.equal(["true", ["Home"]]);
  });

  it("lets a button inside a link act alone", async () => {
    let count = 0;
    await showPaused(() =>
      Stack(
        {},
        Home(
          NavigationLink(
            { destination: titled("Next") },
            HStack(
              Button("Tick", () => count++),
              Text("Row"),
            ),
          ),
        ),
      ),
    );
    await tap("Tick");
    await press("Space");
    expect([count, headings()]).to.deep.equal([2, ["Home"]]);
    await click(text("Row"));
    await rest();
    expect(headings()).to.deep.equal(["Next"]);
  });

  it("follows a click anywhere on a link's row, except while the list is edited", async () => {
    const rows = ForEach(["A"], (name) => NavigationLink(name, titled("Next"))).onDelete(() => {});
    await showPaused(() => Stack({}, List(rows).navigationTitle("Home").toolbar(EditButton())));
    const clickEdge = async () => {
      const { right, top } = rectOf(live("ml-row")[0]);
      await click({ x: right - 12, y: top + 3 });
      await rest();
    };
    await tap("Edit");
    await clickEdge();
    expect(headings()).to.deep.equal(["Home"]);
    await tap("Done");
    await clickEdge();
    expect(headings()).to.deep.equal(["Next"]);
  });

  it("shows one back button where a pushed screen has a stack of its own", async () => {
    await showPaused(() => Stack({}, Home(NavigationLink("Go", NavigationStack(titled("Inner"))))));
    await tap("Go");
    expect(await namesOf("button")).to.deep.equal(["Back"]);
    await tap("Back");
    expect(headings()).to.deep.equal(["Home"]);
  });

  it("is made by NavigationView too, with the deprecated title and item modifiers", async () => {
    const root = NavigationLink("Go", Text("x").navigationBarTitle("Next", { displayMode: "inline" }));
    await showPaused(() =>
      NavigationView(
        root.navigationBarTitle(Text("Old")).navigationBarItems({ leading: Text("L"), trailing: Text("T") }),
      ).navigationViewStyle("stack"),
    );
    expect([headings(), rectOf(text("L")).left, Math.round(rectOf(text("T")).right)]).to.deep.equal([["Old"], 16, 784]);
    await tap("Go");
    expect(rectOf(text("Next")).bottom).to.be.below(44);
  });
});
