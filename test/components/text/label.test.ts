import { expect } from "chai";
import { Color, Label, LabelStyle, Text, VStack } from "martlet";
import { layoutOf } from "martlet/testing";
import { showInBox, takeErrors } from "../../support/stage.js";

const title = Text("A title that wraps").accessibilityIdentifier("title");
const icon = Color.red.frame({ width: 10, height: 10 }).accessibilityIdentifier("icon");
const label = Label({ title, icon });

describe("Label", () => {
  before(() => showInBox(title));

  it("centres its icon on the title's first line", () => {
    const { frames } = layoutOf(label, { width: 100 });
    expect([frames.icon.y, frames.title.x, frames.title.height]).to.eql([6, 18, 44]);
  });

  it("takes its gap and its icon's width from the views around it", () => {
    const { frames } = layoutOf(VStack(label).labelReservedIconWidth(30).labelIconToTitleSpacing(2), {});
    expect([frames.icon.x, frames.title.x]).to.eql([10, 32]);
  });

  it("shows one part in the title-only and icon-only styles, and keeps its name", async () => {
    expect(layoutOf(label.labelStyle("titleOnly"), {}).frames).to.have.all.keys("title");
    const { host, texts } = await showInBox(
      Label("Share", { systemImage: "square.and.arrow.up" }).labelStyle("iconOnly"),
    );
    expect([texts(), host.querySelector("[role=img]").ariaLabel]).to.eql([[], "Share"]);
  });

  it("hands its parts to a custom style, whose own Label has the style around it", () => {
    const stacked = LabelStyle((parts) => VStack({ spacing: 0 }, parts.icon, parts.title));
    const padded = { makeBody: ({ configuration }) => Label(configuration).padding(5) };
    const { frames } = layoutOf(label.labelStyle(padded).labelStyle(stacked), {});
    expect([frames.icon.y, frames.title.y]).to.eql([5, 15]);
  });

  it("names the styles there are when it is given another, and says how to call it", async () => {
    await showInBox(label.labelStyle("iconsOnly"));
    expect(takeErrors()[0].message).to.include("iconOnly");
    expect(() => Label("Alone")).to.throw("systemImage");
  });
});
