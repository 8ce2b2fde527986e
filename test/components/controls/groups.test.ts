import { expect } from "chai";
import { DisclosureGroup, GroupBox, GroupBoxStyle, Text, VStack } from "martlet";
import { click, press, until } from "../../support/browser.js";
import { showInBox } from "../../support/stage.js";

describe("groups", () => {
  it("build a disclosure's content only while it is open", async () => {
    let built = 0;
    const { host, one } = await showInBox(() => DisclosureGroup("More", () => (built++, Text("Inside"))));
    expect([built, one("button").ariaExpanded]).to.deep.equal([0, "false"]);
    await click(one("button"));
    expect([host.textContent, one("button").ariaExpanded]).to.deep.equal(["MoreInside", "true"]);
    await press("Enter");
    await until(() => host.textContent === "More");
  });

  it("hand a group box's parts to an inherited style", async () => {
    const style = GroupBoxStyle(({ label, content }) => VStack(content, label));
    const { host } = await showInBox(() => VStack(GroupBox("Title", Text("A"), Text("B"))).groupBoxStyle(style));
    expect(host.textContent).to.equal("ABTitle");
  });
});
