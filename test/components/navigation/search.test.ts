import { expect } from "chai";
import {
  $,
  Button,
  Component,
  Environment,
  ForEach,
  List,
  NavigationLink,
  observable,
  range,
  SearchFieldPlacement,
  Text,
  view,
  VStack,
} from "martlet";
import { namesOf } from "../../support/accessibility.js";
import { click, nextFrame, press, type } from "../../support/browser.js";
import { control, live, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { Stack, tap, text } from "./support.js";

const field = () => live("input[type=search]")[0];

const Status = view(
  class extends Component {
    @Environment("isSearching") accessor isSearching;
    @Environment("dismissSearch") accessor dismissSearch;
    get body() {
      return this.isSearching ? Button("Stop", () => this.dismissSearch()) : Text("Idle");
    }
  },
);

describe("searchable", () => {
  it("is a search box that edits its binding, inside the stack or around it", async () => {
    const model = observable({ query: "" });
    const searching = (content) => content.searchable({ text: $(model).query, prompt: "Find fruit" });
    const root = () => NavigationLink(`Go ${model.query}`, Text("Next")).navigationTitle("Home");
    for (const body of [() => Stack(searching(root())), () => searching(Stack(root()))]) {
      model.query = "";
      const app = await showPaused(body);
      expect(await namesOf("searchbox")).to.deep.equal(["Find fruit"]);
      await click(field());
      await type("fig");
      await tap("Go fig");
      expect(await namesOf("searchbox")).to.deep.equal([]);
      app.unmount();
    }
  });

  it("ends on Escape, Cancel and dismissSearch, and clears with its button", async () => {
    const model = observable({ query: "" });
    await showPaused(() => Stack(Status().searchable({ text: $(model).query })));
    for (const end of [() => press("Escape"), () => tap("Cancel"), () => tap("Stop")]) {
      await click(field());
      await type("a");
      expect([model.query, text("Idle")]).to.deep.equal(["a", undefined]);
      await end();
      await rest();
      expect([model.query, field().value, Boolean(text("Idle"))]).to.deep.equal(["", "", true]);
    }
    await click(field());
    await type("a");
    await tap("Clear text");
    expect([model.query, document.activeElement]).to.deep.equal(["", field()]);
  });

  it("submits as a search, and not as a text field", async () => {
    const model = observable({ query: "" });
    const log = [];
    await showPaused(() =>
      Stack(
        Text("x")
          .searchable({ text: $(model).query })
          .onSubmit({ of: "search" }, () => log.push("search")),
      ).onSubmit(() => log.push("text")),
    );
    await click(field());
    await press("Enter");
    expect(log).to.deep.equal(["search"]);
  });

  it("offers suggestions while there are any, by pointer and by keyboard", async () => {
    const model = observable({ query: "" });
    let submits = 0;
    const matching = () => ["apple", "apricot"].filter((name) => name.startsWith(model.query));
    await showPaused(() =>
      Stack(
        Button("Result", () => (model.query = "picked"))
          .searchable({ text: $(model).query })
          .searchSuggestions(ForEach(matching(), (name) => Text(name).searchCompletion(name)))
          .onSubmit({ of: "search" }, () => submits++),
      ),
    );
    expect(control("apple")).to.equal(undefined);
    await click(field());
    await tap("apricot");
    expect([model.query, submits, control("apricot")]).to.deep.equal(["apricot", 1, undefined]);
    await press("Escape");
    await type("ap");
    await press("ArrowDown");
    await press("Enter");
    expect([model.query, submits, document.activeElement]).to.deep.equal(["apple", 2, field()]);
    await type("z");
    await tap("Result");
    expect(model.query).to.equal("picked");
  });

  it("shows scopes once there is text", async () => {
    const model = observable({ query: "", scope: "all" });
    await showPaused(() =>
      Stack(
        Text("x")
          .searchable({ text: $(model).query })
          .searchScopes($(model).scope, Text("All").tag("all"), Text("Mine").tag("mine")),
      ),
    );
    await click(field());
    expect(await namesOf("radio")).to.deep.equal([]);
    await type("a");
    await click(text("Mine"));
    expect(model.scope).to.equal("mine");
  });

  it("is started and ended by isPresented, and tells searchFocused", async () => {
    const model = observable({ query: "", isOn: false, hasFocus: false });
    await showPaused(() =>
      Stack(
        VStack(Text("x"))
          .searchable({ text: $(model).query, isPresented: $(model).isOn })
          .searchFocused($(model).hasFocus),
      ),
    );
    model.isOn = true;
    await rest();
    await type("a");
    expect([model.query, model.hasFocus]).to.deep.equal(["a", true]);
    model.isOn = false;
    await rest();
    expect(model.query).to.equal("");
  });
});

describe("a search field in the navigation bar's drawer", () => {
  async function showList(displayMode, titleMode = "large") {
    const model = observable({ query: "" });
    await showPaused(() =>
      Stack(
        List(ForEach(range(0, 100), (n) => Text(`Row ${n}`)))
          .navigationTitle("Rows")
          .navigationBarTitleDisplayMode(titleMode)
          .searchable({ text: $(model).query, placement: SearchFieldPlacement.navigationBarDrawer({ displayMode }) }),
      ),
    );
    return model;
  }
  async function scrollTo(top) {
    live("ml-scroll")[0].scrollTop = top;
    await nextFrame();
    await nextFrame();
    await rest();
  }
  const barBottom = () => rectOf(live("ml-bar")[0]).bottom;
  const canBeClicked = () => document.elementFromPoint(400, rectOf(field()).top + 10) === field();

  it('scrolls away before the large title does with "automatic", and comes back at the top', async () => {
    await showList("automatic");
    const places = () => [barBottom(), rectOf(text("Rows")).top, rectOf(text("Row 0")).top];
    const [bar, title, row] = places();
    await scrollTo(30);
    expect(places()).to.eql([bar - 30, title, row - 30]);
    await scrollTo(500);
    expect([barBottom(), canBeClicked()]).to.eql([44, false]);
    await scrollTo(0);
    expect([places(), canBeClicked()]).to.eql([[bar, title, row], true]);
  });

  it('stays with "always"', async () => {
    await showList("always");
    await scrollTo(500);
    expect([barBottom(), canBeClicked()]).to.eql([93, true]);
  });

  it("comes back for the keyboard, and stays for as long as it is in use or has text", async () => {
    const model = await showList("automatic", "inline");
    await scrollTo(500);
    await press("Tab");
    await type("a");
    await scrollTo(700);
    expect([model.query, barBottom(), canBeClicked()]).to.eql(["a", 93, true]);
    await tap("Cancel");
    expect(barBottom()).to.equal(44);
    model.query = "b";
    await rest();
    expect(canBeClicked()).to.equal(true);
  });

  it("names a display mode that it does not know", () => {
    expect(() => SearchFieldPlacement.navigationBarDrawer({ displayMode: "never" })).to.throw(/"never".*always/s);
  });
});
