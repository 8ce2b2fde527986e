import { expect } from "chai";
import { $, Form, NavigationStack, observable, Picker, Text } from "martlet";
import { click, press } from "../../support/browser.js";
import { rest, showOnDevice } from "../../support/paused.js";

const link = () => document.querySelector("[role=link]");
const radios = () => [...document.querySelectorAll("input[type=radio]")];

describe("a picker in the navigationLink style", () => {
  async function pushOptions() {
    const state = observable({ size: "Small" });
    const options = ["Small", "Medium", "Large"].map((size) => Text(size).tag(size));
    const picker = () => Picker("Size", { selection: $(state).size }, options).pickerStyle("navigationLink");
    await showOnDevice(() => NavigationStack({ history: false }, Form(picker())));
    expect(link().textContent).to.equal("SizeSmall");
    await click(link());
    await rest();
    return state;
  }

  it("pushes its options, and goes back when one is clicked", async () => {
    const state = await pushOptions();
    expect(radios().map((radio) => radio.checked)).to.eql([true, false, false]);
    await click(radios()[2]);
    await rest();
    expect([state.size, link().textContent, radios().length]).to.eql(["Large", "SizeLarge", 0]);
  });

  it("stays while the arrow keys choose, and goes back on Return", async () => {
    const state = await pushOptions();
    radios()[0].focus();
    await press("ArrowDown");
    await rest();
    expect([state.size, radios().length]).to.eql(["Medium", 3]);
    await press("Enter");
    await rest();
    expect(radios()).to.eql([]);
  });
});
