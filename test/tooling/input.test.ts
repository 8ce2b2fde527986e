import { expect } from "chai";
import { accessibilityTree } from "../support/accessibility.js";
import { click, emulateMedia, press, setViewport, touch, type, until } from "../support/browser.js";
import { addElement } from "../support/stage.js";

describe("input in browser tests", () => {
  let field: HTMLInputElement;
  beforeEach(() => void (field = addElement("input")));

  it("clicks and types as a person does", async () => {
    await click(field);
    await type("abc");
    await press("Shift+ArrowLeft");
    expect([field.value, field.selectionStart, field.selectionEnd]).to.deep.equal(["abc", 2, 3]);
  });

  it("reaches the page as a touch when a finger makes it", async () => {
    let pointer = "";
    field.onpointerdown = (event) => (pointer = event.pointerType);
    await touch("touchStart", field);
    await touch("touchEnd");
    expect(await until(() => pointer)).to.equal("touch");
  });

  it("reads the accessibility tree", async () => {
    field.ariaLabel = "Name";
    expect((await accessibilityTree()).find(({ role }) => role === "textbox")).to.include({ name: "Name" });
  });

  it("has a mouse, and sets the viewport and the colour scheme", async () => {
    expect(matchMedia("(hover: hover)").matches).to.equal(true);
    await setViewport({ width: 390, height: 700 });
    await emulateMedia({ colorScheme: "dark" });
    expect(matchMedia("(width: 390px) and (prefers-color-scheme: dark)").matches).to.equal(true);
  });
});
