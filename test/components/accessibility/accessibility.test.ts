import { expect } from "chai";
import { $, AccessibilityNotification, HStack, Image, Text, VStack, observable, view } from "martlet";
import { settled } from "martlet/testing";
import { accessibilityTree, withRole } from "../../support/accessibility.js";
import { click, press, until } from "../../support/browser.js";
import { find } from "../../support/elements.js";
import { centre, native, square } from "../../support/input-views.js";
import { log, note, record } from "../../support/log.js";
import { show } from "../../support/stage.js";

const nodes = async () => (await accessibilityTree()).filter(({ role }) => !/^(generic|none)$/.test(role as string));
const spoken = async () => (await nodes()).map(({ role, name }) => `${role} ${name}`.trim());
const node = async (role) => (await withRole(role))[0];

describe("accessibility modifiers", () => {
  it("have roles and names in the DOM, in reading order, when mount returns", async () => {
    show(
      VStack(
        Text("Inbox").accessibilityAddTraits("isHeader"),
        square().accessibilityLabel("Chart"),
        Text("Secret").accessibilityHidden(true),
        Text("Open").onTapGesture(note("tap")),
      ),
    );
    expect([...document.querySelectorAll("ml-root [role]")].map(({ role }) => role)).to.eql([
      "heading",
      "img",
      "button",
    ]);
    expect(await spoken()).to.eql([
      "heading Inbox",
      "StaticText Inbox",
      "image Chart",
      "button Open",
      "StaticText Open",
    ]);
  });

  it("land on the native control, through other modifiers", async () => {
    const field = native("input", "raw").accessibilityLabel("Inner").padding().background("gray");
    show(field.accessibilityHint("As on your card").accessibilityLabel(Text("Name")));
    expect(await node("textbox")).to.include({ name: "Name", description: "As on your card" });
    expect(find("ml-root [role]")).to.equal(null);
  });

  it("outlast the control's own writes, and give its label back when turned off", async () => {
    const model = observable({ name: "one", isEnabled: true });
    show(view(() => native("button", model.name).accessibilityLabel("Mine", { isEnabled: model.isEnabled }))());
    model.name = "two";
    await settled();
    expect(find("button").ariaLabel).to.equal("Mine");
    model.isEnabled = false;
    await settled();
    expect(find("button").ariaLabel).to.equal("two");
  });

  it("follow when the control inside is replaced", async () => {
    const model = observable({ tag: "input" });
    const Field = view(() => VStack(native(model.tag, "raw").id(model.tag)));
    show(Field().accessibilityLabel("Notes"));
    model.tag = "textarea";
    await settled();
    expect(find("textarea").ariaLabel).to.equal("Notes");
  });

  it("make one button of a tap and its descriptions, in any order", async () => {
    const tag = Text("Red").accessibilityAddTraits(["isButton", "isSelected"]).padding().onTapGesture(note("tap"));
    show(tag.accessibilityLabel("Colour").accessibilityValue("red"));
    expect(document.querySelectorAll("ml-root [role]")).to.have.length(1);
    expect(await node("button")).to.include({ name: "Colour", description: "red", pressed: "true" });
  });

  it("keep the controls inside a tappable view within reach", async () => {
    show(HStack(Text("Row"), native("button", "Delete")).onTapGesture(note("tap")));
    expect(await spoken()).to.eql(["group", "StaticText Row", "button Delete"]);
    for (const key of ["Tab", "Enter", "Tab", "Enter"]) await press(key);
    expect(log).to.eql(["tap", "Delete"]);
  });

  it("rename a symbol", async () => {
    show(Image({ systemName: "star" }).accessibilityLabel("Favourite"));
    await settled();
    expect(await spoken()).to.eql(["image Favourite"]);
  });

  it("combine, ignore or contain children", async () => {
    const pair = () => HStack(Text("Wind"), Text("12"));
    show(
      VStack(
        pair().accessibilityElement({ children: "combine" }),
        pair().accessibilityElement().accessibilityLabel("Breezy"),
        pair().accessibilityElement(),
        pair().accessibilityElement({ children: "contain" }).accessibilityLabel("Today"),
      ),
    );
    const texts = ["StaticText Wind", "StaticText 12"];
    expect(await spoken()).to.eql(["image Wind 12", ...texts, "image Breezy", "group Today", ...texts]);
  });

  it("move focus to a view that Tab passes over", async () => {
    const model = observable({ isFocused: false });
    show(Text("Failed").accessibilityFocused($(model).isFocused));
    model.isFocused = true;
    await settled();
    expect([document.activeElement!.textContent, (document.activeElement as HTMLElement).tabIndex]).to.eql([
      "Failed",
      -1,
    ]);
  });

  it("list the traits when given an unknown one", () => {
    expect(() => Text("A").accessibilityAddTraits("button" as never)).to.throw(/"button".*isButton/);
  });
});

describe("accessibility actions", () => {
  it("fire a default action from the keyboard, and not from a pointer", async () => {
    show(square().accessibilityLabel("Card").accessibilityAction(note("act")));
    await click(centre);
    await press("Enter");
    expect(log).to.eql(["act"]);
  });

  it("step an adjustable view with the arrows", async () => {
    show(square().accessibilityLabel("Rating").accessibilityValue("3 stars").accessibilityAdjustableAction(record));
    for (const key of ["Tab", "ArrowUp", "ArrowLeft"]) await press(key);
    expect(log).to.eql(["increment", "decrement"]);
    expect([(await node("spinbutton")).name, find("[tabindex]").ariaValueText]).to.eql(["Rating", "3 stars"]);
  });

  it("show a named action only while it has focus", async () => {
    show(square().accessibilityAction({ named: "Archive" }, note("archive")).accessibilityLabel("Mail"));
    expect(getComputedStyle(find("button")).opacity).to.equal("0");
    await press("Tab");
    await press("Enter");
    expect([log, getComputedStyle(find("button")).opacity]).to.eql([["archive"], "1"]);
    expect(await spoken()).to.include.members(["group Mail", "button Archive"]);
  });

  it("give screen readers a representation, and the pointer the view", async () => {
    show(Text("Dial").onTapGesture(note("dial")).accessibilityRepresentation(native("button", "Volume")));
    expect(await spoken()).to.eql(["button Volume"]);
    await click(centre);
    expect(log).to.eql(["dial"]);
  });

  it("announce through a live region", async () => {
    AccessibilityNotification.Announcement("Saved").post();
    expect(await until(() => find('[aria-live="polite"]').textContent)).to.equal("Saved");
  });

  it("offer a builder's buttons to the keyboard and not the pointer", async () => {
    show(square(120).accessibilityActions(native("button", "Flag")));
    await click(find("button"));
    expect([log, find("button").checkVisibility({ opacityProperty: true })]).to.eql([[], false]);
    await press("Tab");
    await press("Enter");
    expect([log, find("button").checkVisibility({ opacityProperty: true })]).to.eql([["Flag"], true]);
  });
});
