import { expect } from "chai";
import * as m from "martlet";
import { settled } from "martlet/testing";
import { rect } from "../../support/elements.js";
import { show } from "../../support/stage.js";

const isWhole = (element) =>
  element.scrollWidth <= element.clientWidth + 1 && element.scrollHeight <= element.clientHeight + 3;
const text = (words) => m.Text(words).accessibilityIdentifier(words);

async function showNarrow(view) {
  show(view.dynamicTypeSize("accessibility5").frame({ width: 320 }));
  await settled();
}

describe("at the largest type size, 320 px wide", () => {
  it("a row's icon and chevron leave the room to its title", async () => {
    const label = m.Label({ icon: m.Image({ systemName: "star" }).accessibilityIdentifier("icon") }, text("Scroll"));
    await showNarrow(m.NavigationStack(m.List(m.NavigationLink({ destination: () => text("Next") }, label))));
    expect(rect("icon").width).below(32);
    expect(rect("Scroll").height, "one line of 53 px text").within(53, 70);
  });

  it("the button that removes a row keeps its distance from the title", async () => {
    const rows = m.ForEach(["Mars"], text).onDelete(() => {});
    await showNarrow(m.List(rows).environment("editMode", m.Binding.constant("active")));
    const symbol = document.querySelector("[aria-label=Remove] svg").getBoundingClientRect();
    expect(rect("Mars").left - symbol.right).at.least(9);
  });

  it("five segments show their whole titles", async () => {
    const titles = ["Ellipses", "Text", "Symbols", "Particles", "Shapes"];
    const picker = m.Picker(
      "Scene",
      { selection: m.Binding.constant("Text") },
      titles.map((title) => m.Text(title).tag(title)),
    );
    await showNarrow(picker.pickerStyle("segmented").padding());
    const cut = [...document.querySelectorAll("ml-picker ml-text")].filter((title) => !isWhole(title));
    expect(document.querySelectorAll("ml-picker ml-text")).length(5);
    expect(cut.map((title) => title.textContent)).eql([]);
  });

  it("a bar's spacer takes no room that its button needs", async () => {
    const items = m.ToolbarItemGroup(
      { placement: "bottomBar" },
      m.Button({ action() {} }, text("Add a New Task")),
      m.Spacer(),
    );
    await showNarrow(m.NavigationStack(text("Page").toolbar(items)));
    expect(rect("Add a New Task").width).above(160);
  });
});
