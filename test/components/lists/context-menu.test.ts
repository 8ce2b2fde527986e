import { expect } from "chai";
import { $, Button, ForEach, List, NavigationLink, NavigationStack, observable, Text, view } from "martlet";
import { settled } from "martlet/testing";
import { click, touch, until } from "../../support/browser.js";
import { show } from "../../support/stage.js";

const item = () => document.querySelector("[role=menuitem]");
const opened = () => until(() => !document.querySelector("[role=menu]")?.style.opacity && item());
const rowOf = (name) => [...document.querySelectorAll("ml-row")].find((row) => row.textContent.startsWith(name));

const lists = {
  "plain rows": (model, menu) => List(ForEach(model.names, (name) => Text(name).contextMenu(menu(name)))),
  "rows that can be selected and deleted": (model, menu) =>
    List(
      { selection: $(model).chosen },
      ForEach(model.names, (name) => Text(name).contextMenu(menu(name)).padding(2)).onDelete(() => {}),
    ),
  links: (model, menu) =>
    NavigationStack(
      { history: false },
      List(ForEach(model.names, (name) => NavigationLink(name, Text("Detail")).contextMenu(menu(name)))),
    ),
};

for (const [kind, list] of Object.entries(lists)) {
  describe(`contextMenu on ${kind}`, () => {
    let model;
    beforeEach(async () => {
      model = observable({ names: ["a", "b", "c"], chosen: undefined });
      const menu = (name) => Button(`Remove ${name}`, () => model.names.splice(model.names.indexOf(name), 1));
      show(view(() => list(model, menu))());
      await settled();
    });

    async function expectRemoval(name, rest) {
      expect((await opened()).textContent).equal(`Remove ${name}`);
      await click(item());
      await until(() => !item());
      expect([[...model.names], model.chosen]).eql([rest, undefined]);
      expect(document.querySelector("[data-swiped]")).equal(null);
      expect(document.body.textContent).not.include("Detail");
    }

    it("opens on a secondary click anywhere in the row, and can remove that row", async () => {
      await click(rowOf("b"), "right");
      await expectRemoval("b", ["a", "c"]);
      await click(rowOf("c").querySelector("ml-text"), "right");
      await expectRemoval("c", ["a"]);
    });

    it("opens under a finger held beside the text, where the browser asks for no menu itself", async () => {
      const silence = (event) => (event.preventDefault(), event.stopImmediatePropagation());
      addEventListener("contextmenu", silence, true);
      try {
        await touch("touchStart", rowOf("b"));
        await opened();
        await touch("touchEnd");
      } finally {
        removeEventListener("contextmenu", silence, true);
      }
      await expectRemoval("b", ["a", "c"]);
    });
  });
}
