import { expect } from "chai";
import { Button, Color, HStack, LinearGradient, localized, observable, Text, VStack } from "martlet";
import { clock, settled } from "martlet/testing";
import { nextFrame, until } from "../../support/browser.js";
import { frame, ink } from "../../support/ink.js";
import { slowly } from "../../support/motion.js";
import { afterTest, showInBox } from "../../support/stage.js";

const LONG = "Save all the changes to this page";
const act = () => {};
const tagsIn = (element) => [...element.childNodes].map((node) => node.nodeName.toLowerCase());

describe("a button's title", () => {
  it("keeps its font and colour against a page's rules for buttons", async () => {
    const { one } = await showInBox(Button("Save", act));
    const names = "font color letterSpacing textTransform textDecorationLine padding margin textShadow textIndent";
    const look = () => names.split(" ").map((name) => getComputedStyle(one("button"))[name]);
    const before = look();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:root body button:enabled{font:30px serif;color:red;letter-spacing:3px;padding:9px;
      text-transform:uppercase;text-decoration:underline}button{margin:9px;text-shadow:0 1px;text-indent:9px}`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    afterTest(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)));
    expect(look()).eql(before);
  });

  const settings = {
    "as it is": (view) => view,
    "in another font and colour": (view) => view.font("title").italic().underline().foregroundStyle("green"),
    wrapped: (view) => view.frame({ width: 120 }),
    "wrapped and centred": (view) => view.multilineTextAlignment("center").lineSpacing(6).frame({ width: 120 }),
    truncated: (view) => view.lineLimit(1).frame({ width: 120 }),
    clamped: (view) => view.lineLimit(2).frame({ width: 100 }),
    shrunk: (view) => view.lineLimit(1).minimumScaleFactor(0.2).frame({ width: 120 }),
    "with lines reserved": (view) => view.lineLimit(3, { reservesSpace: true }),
    "right to left": (view) => view.frame({ width: 120 }).environment("layoutDirection", "rightToLeft"),
  };
  for (const [name, apply] of Object.entries(settings)) {
    it(`is the element's own text, and is drawn as a label would be: ${name}`, async () => {
      const { all } = await showInBox(() =>
        VStack(apply(Button(LONG, act)), apply(Button({ action: act }, Text(LONG)))).fixedSize({ vertical: true }),
      );
      const [titled, labelled] = all("button");
      const look = (button, text) => {
        const { left, top, right, bottom, lines } = ink(button);
        const { x, y, width, height } = button.getBoundingClientRect();
        const { color, font, textDecorationLine, textOverflow } = getComputedStyle(text);
        const lengths = [left - x, top - y, right - x, bottom - y, width, height];
        return { lengths, style: { lines, color, font, textDecorationLine, textOverflow } };
      };
      expect(tagsIn(titled)).not.to.include("ml-text");
      const [actual, expected] = [look(titled, titled), look(labelled, labelled.firstChild)];
      expect(actual.style).to.deep.equal(expected.style);
      actual.lengths.forEach((length, index) => expect(length).to.be.closeTo(expected.lengths[index], 0.05));
    });
  }

  it("follows its string and its styles in the same element", async () => {
    const state = observable({ title: "Go", isOff: false });
    const { one } = await showInBox(() => Button(localized`**Now** ${state.title}`, act).disabled(state.isOff));
    const button = one("button");
    const before = { width: frame(button).width, color: getComputedStyle(button).color };
    Object.assign(state, { title: "Go further", isOff: true });
    await settled();
    expect([one("button") === button, button.textContent]).to.deep.equal([true, "Now Go further"]);
    expect(frame(button).width).to.be.above(before.width);
    expect(getComputedStyle(button).color).not.to.equal(before.color);
  });

  it("gives way to another label or a style and comes back, while the button keeps the focus", async () => {
    const state = observable({ form: "title" });
    const gradient = LinearGradient({ colors: ["red", "blue"], startPoint: "leading", endPoint: "trailing" });
    const { one } = await showInBox(() =>
      (state.form === "label" ? Button({ action: act }, HStack(Text("Label"))) : Button("Title", act))
        .foregroundStyle(gradient)
        .buttonStyle(state.form === "styled" ? "bordered" : "automatic"),
    );
    const button = one("button");
    button.focus();
    expect(getComputedStyle(button).backgroundClip).to.equal("text");
    for (const [form, text] of Object.entries({ label: "Label", title: "Title", styled: "Title" })) {
      state.form = form;
      await settled();
      expect([button.textContent, document.activeElement === button]).to.deep.equal([text, true]);
      expect(getComputedStyle(button).backgroundImage).to.equal("none");
    }
  });

  it("animates from the colour that it started in", async () => {
    const state = observable({ color: "#ff0000" });
    const { one } = await showInBox(() => Button("Go", act).foregroundStyle(Color(state.color)));
    clock.pause();
    slowly(() => (state.color = "#0000ff"));
    clock.advance(500);
    expect(getComputedStyle(one("button")).color).to.equal("rgb(128, 0, 128)");
  });

  it("grows when a reader's style sheet makes it larger", async () => {
    const { all } = await showInBox(() => VStack(Array.from({ length: 40 }, () => Button("Spaced", act))).fixedSize());
    await nextFrame();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("*{letter-spacing:3px!important;line-height:30px!important}");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    try {
      await until(() => all("button").every((it) => frame(it).width >= ink(it).width - 1 && frame(it).height === 30));
    } finally {
      sheet.replaceSync("");
    }
  });
});
