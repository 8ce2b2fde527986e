import { expect } from "chai";
import {
  $,
  Binding,
  Button,
  Color,
  Component,
  Environment,
  NavigationLink,
  NavigationStack,
  observable,
  Text,
  view,
} from "martlet";
import { setViewport, until } from "../../support/browser.js";
import { identified, rectOf } from "../../support/elements.js";
import { rest, showPaused } from "../../support/paused.js";
import { tap } from "./support.js";

const Close = view(
  class extends Component {
    @Environment("dismiss") accessor dismiss;
    get body() {
      return Button("Close", () => this.dismiss());
    }
  },
);

const textsOf = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);

describe("navigation in a sheet", () => {
  afterEach(() => setViewport({ width: 800, height: 600 }));

  it("leaks no title and no toolbar into the presenter's bar", async () => {
    const model = observable({ isOn: true });
    const sheet = () =>
      Text("x")
        .navigationTitle("Sheet")
        .toolbar(Button("Save", () => {}));
    await showPaused(() =>
      NavigationStack(
        Text("x")
          .sheet({ isPresented: $(model).isOn }, sheet)
          .navigationTitle("Home"),
      ),
    );
    await rest();
    expect([textsOf("ml-bar[data-edge=top]"), document.title]).to.deep.equal([["Home"], "Home"]);
  });

  it("takes none of the bar's look when a toolbar item presents it", async () => {
    const words = Text("word ".repeat(60)).accessibilityIdentifier("words");
    const item = Text("Item").sheet({ isPresented: Binding.constant(true) }, words);
    await showPaused(() => NavigationStack(Text("x").toolbar(item).toolbarColorScheme("dark")));
    await rest();
    expect(rectOf(identified("words")).height).to.be.above(44);
    expect(getComputedStyle(identified("words").firstChild).color).to.equal("rgb(0, 0, 0)");
  });

  it("starts its bar at the sheet's top, whatever the device's inset", async () => {
    await setViewport({ width: 390, height: 700 });
    await until(() => innerWidth === 390);
    const model = observable({ isOn: false });
    const sheet = () =>
      NavigationStack(Color.red.accessibilityIdentifier("fill").navigationTitle("Sheet")).accessibilityIdentifier(
        "stack",
      );
    await showPaused(() =>
      NavigationStack(
        Text("x")
          .navigationTitle("Home")
          .sheet({ isPresented: $(model).isOn }, sheet),
      ),
    );
    document.querySelector("ml-root").style.paddingTop = "47px";
    model.isOn = true;
    await rest();
    expect(rectOf(document.querySelector("ml-bar")).height).to.equal(47 + 96);
    const { top } = rectOf(identified("stack"));
    expect([
      rectOf(identified("stack").querySelector("ml-bar")).top - top,
      rectOf(identified("fill")).top - top,
    ]).to.deep.equal([0, 56 + 52]);
  });

  it("pops with dismiss on a pushed screen and with the browser's Back, and closes the sheet from the root", async () => {
    const model = observable({ isOn: true });
    const sheet = () =>
      NavigationStack(NavigationLink("Go", Close().navigationTitle("Next")).navigationTitle("Sheet").toolbar(Close()));
    await showPaused(() =>
      NavigationStack(
        Text("x")
          .navigationTitle("Home")
          .sheet({ isPresented: $(model).isOn }, sheet),
      ),
    );
    await rest();
    await tap("Go");
    expect(document.title).to.equal("Home");
    await tap("Close");
    await until(() => history.state.martlet.depth === 0);
    await tap("Go");
    history.back();
    await until(() => document.querySelectorAll("dialog ml-screen[inert]")[0]?.textContent.includes("Next"));
    await rest();
    expect([model.isOn, textsOf("dialog [role=heading]")]).to.deep.equal([true, ["Sheet"]]);
    await tap("Close");
    expect(model.isOn).to.equal(false);
  });
});
