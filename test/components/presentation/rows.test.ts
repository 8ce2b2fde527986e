import { expect } from "chai";
import { $, Button, ForEach, List, observable, range, Section, Text } from "martlet";
import { click } from "../../support/browser.js";
import { button, dialogs, tap, top } from "../../support/dialogs.js";
import { rest, showOnDevice } from "../../support/paused.js";

describe("a presentation in a list", () => {
  let model;
  beforeEach(() => {
    model = observable({ shows: false, names: ["Ada", "Grace"] });
  });

  it("goes with the row that its own button deletes", async () => {
    const remove = Button("Delete", { role: "destructive" }, () => model.names.shift());
    const asking = Button("Ada", () => (model.shows = true)).confirmationDialog(
      "Sure?",
      { isPresented: $(model).shows },
      remove,
    );
    await showOnDevice(() => List(ForEach(model.names, (name) => (name === "Ada" ? asking : Text(name)))));
    await tap("Ada");
    await tap("Delete");
    expect([model.shows, [...model.names], dialogs()]).to.eql([false, ["Grace"], []]);
  });

  it("shows once for a whole section, and adds no row to the list", async () => {
    const rows = ForEach(range(0, 3), (index) => Button(`Row ${index}`, () => (model.shows = true)));
    const content = () => ForEach(model.names, (name) => Text(name));
    await showOnDevice(() => List(Section("Rows", rows).sheet({ isPresented: $(model).shows }, content)));
    await click(button("Row 1"));
    await rest();
    expect([dialogs().length, top().textContent]).to.eql([1, "AdaGrace"]);
    const items = [...document.querySelectorAll("[role=listitem]")].map((item) => item.textContent);
    expect(items).to.eql(["Rows", "Row 0", "Row 1", "Row 2"]);
  });
});
