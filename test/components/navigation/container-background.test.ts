import { expect } from "chai";
import { Color, NavigationStack, observable, Text } from "martlet";
import { PHONE, rest, showOnDevice } from "../../support/paused.js";

describe("containerBackground", () => {
  it("lies behind the whole screen for as long as it is asked for", async () => {
    const state = observable({ shows: true });
    const backdrop = Color.red.accessibilityIdentifier("backdrop");
    const content = () => Text("Hi").navigationTitle("Title").containerBackground({ for: "navigation" }, backdrop);
    await showOnDevice(() => NavigationStack({ history: false }, state.shows && content()));
    const element = document.querySelector("[data-testid=backdrop]");
    expect(element.getBoundingClientRect().toJSON()).to.include({ x: 0, y: 0, ...PHONE });
    expect(document.querySelector("ml-screen").firstElementChild).to.equal(element);
    state.shows = false;
    await rest();
    expect(element.isConnected).to.equal(false);
  });

  it("fills the screen with a style", async () => {
    const green = Color({ red: 0, green: 1, blue: 0 });
    await showOnDevice(() =>
      NavigationStack({ history: false }, Text("Hi").containerBackground(green, { for: "navigation" })),
    );
    const element = document.querySelector("ml-screen").firstElementChild;
    expect([getComputedStyle(element).backgroundColor, element.offsetHeight]).to.eql(["rgb(0, 255, 0)", PHONE.height]);
  });
});
