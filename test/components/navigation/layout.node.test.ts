import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { NavigationSplitView, NavigationStack, Tab, TabView, ToolbarItem } from "martlet";
import { layoutOf } from "martlet/testing";
import { fill, square } from "../../support/views.js";

const box = (id) => square(id, 20);

describe("navigation containers without a page", () => {
  it("centre a screen's content between its bars", () => {
    const content = box("content").toolbar(box("top"), ToolbarItem({ placement: "bottomBar" }, box("bottom")));
    const { size, frames } = layoutOf(NavigationStack(content), { width: 300, height: 493 });
    assert.deepEqual(size, { width: 300, height: 493 });
    assert.deepEqual(frames.top, { x: 264, y: 12, width: 20, height: 20 });
    assert.deepEqual(frames.content, { x: 140, y: 234, width: 20, height: 20 });
  });

  it("take their content's size where none is offered", () => {
    assert.deepEqual(layoutOf(NavigationStack(box("content").toolbar(box("top"))), {}).size, { width: 20, height: 64 });
  });

  it("leave room for the tab bar", () => {
    const { frames } = layoutOf(TabView(Tab({ label: box("label") }, fill("page"))), { width: 300, height: 500 });
    assert.deepEqual(frames.page, { x: 0, y: 0, width: 300, height: 450 });
  });

  it("collapse a split view in a narrow frame", () => {
    const hidingToggle = fill("side").toolbar({ removing: "sidebarToggle" });
    const { frames } = layoutOf(
      NavigationSplitView({ detail: fill("detail").navigationBarBackButtonHidden() }, hidingToggle),
      { width: 400, height: 500 },
    );
    assert.deepEqual(frames.side, { x: 0, y: 0, width: 400, height: 500 });
  });
});
