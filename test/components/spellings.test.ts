import { expect } from "chai";
import { $, Button, Color, ContentUnavailableView, DisclosureGroup, ForEach, GeometryReader, List } from "martlet";
import { Binding, NavigationLink, NavigationStack, observable, Picker, Section, Tab, TabView } from "martlet";
import { Text, ToolbarItem, VStack } from "martlet";
import { ControlGroup, Form, Grid, GridItem, GridRow, Group, GroupBox, LabeledContent, LazyHStack } from "martlet";
import { LazyVGrid, LazyVStack, NavigationView, OutlineGroup, PreferenceKey, ScrollView } from "martlet";
import { Image, Locale, ScrollViewReader, Table, TableColumn, ViewThatFits } from "martlet";
import { Subject } from "rxjs";
import { find, layoutOf, settled } from "martlet/testing";
import { click, press, until } from "../support/browser.js";
import { show } from "../support/stage.js";

describe("SwiftUI's other spellings", () => {
  const shows = (text) => until(() => document.body.textContent.includes(text));

  const found = Text("Found");
  const builders = {
    VStack: () => VStack({ spacing: 2, content: found }),
    Section: () => List({ content: Section({ content: found, header: Text("Head") }) }),
    ForEach: () => ForEach(["Found"], { content: (name) => Text(name) }),
    List: () => List(["Found"], { rowContent: (name) => Text(name) }),
    GeometryReader: () => GeometryReader({ content: () => found }),
    Picker: () => Picker({ selection: Binding.constant(1), content: found.tag(1), label: Text("Pick") }),
    DisclosureGroup: () => DisclosureGroup("More", { isExpanded: Binding.constant(true), content: () => found }),
    Tab: () => TabView(Tab("One", { systemImage: "star", content: () => found })),
    "stack, as a function": () => VStack({ content: () => [Text("A"), found] }),
    ScrollView: () => ScrollView("horizontal", { showsIndicators: false, content: () => found }),
    ScrollViewReader: () => ScrollViewReader({ content: () => found }),
    LazyVStack: () => ScrollView({ content: LazyVStack({ content: () => found }) }),
    LazyHStack: () => ScrollView("horizontal", LazyHStack({ content: found })),
    LazyVGrid: () => ScrollView(LazyVGrid({ columns: [GridItem()], content: () => found })),
    Grid: () => Grid({ content: () => GridRow({ content: found }) }),
    Group: () => Group({ content: () => found }),
    ViewThatFits: () => ViewThatFits({ content: found }),
    Form: () => Form({ content: () => Section("Head", { content: () => found }) }),
    GroupBox: () => GroupBox("Box", { content: () => found }),
    ControlGroup: () => ControlGroup({ content: () => Button("Found", () => {}) }),
    LabeledContent: () => LabeledContent("Name", { content: () => found }),
    OutlineGroup: () => OutlineGroup([{ id: 1, parts: [] }], { children: "parts", content: () => found }),
    Table: () => Table([{ id: 1 }], { columns: [TableColumn("Name", { content: () => found })] }),
    TabView: () => TabView({ content: () => found }),
    NavigationView: () => NavigationView({ content: found }),
    safeAreaInset: () => Color.red.safeAreaInset({ edge: "top", content: () => found }),
    anchorPreference: () => {
      const key = PreferenceKey({ defaultValue: "" });
      const marked = Color.red.anchorPreference({ key, value: "bounds", transform: () => "Found" });
      return marked.overlayPreferenceValue(key, (name) => Text(name));
    },
    ToolbarItem: () => NavigationStack(Text("Root").toolbar(ToolbarItem({ content: () => found }))),
  };
  for (const [name, body] of Object.entries(builders)) {
    it(`shows the labelled content of a ${name}`, async () => {
      show(body);
      await shows("Found");
    });
  }

  it("runs the labelled actions of preferences, hovering and key commands", async () => {
    const key = PreferenceKey({ defaultValue: 0 });
    const log = new Set();
    show(() =>
      found
        .accessibilityIdentifier("a")
        .focusable()
        .preference({ key, value: 3 })
        .onPreferenceChange(key, { perform: (value) => log.add(value) })
        .onHover({ perform: () => log.add("hover") })
        .onContinuousHover({ perform: ({ kind }) => log.add(kind) })
        .onMoveCommand({ perform: (direction) => log.add(direction) }),
    );
    await settled();
    await click(document.querySelector("[data-testid=a]"));
    await press("ArrowUp");
    await until(() => [3, "hover", "active", "up"].every((entry) => log.has(entry)));
  });

  for (const [name, rows] of Object.entries({
    List: (data, row) => List(data, { editActions: "all" }, row),
    ForEach: (data, row) => List(Section("Head", ForEach(data, { editActions: ["delete", "move"] }, row))),
  })) {
    it(`moves and deletes the rows of a ${name} with editActions`, async () => {
      const model = observable({ names: ["A", "B", "C"] });
      show(() => rows($(model).names, (row) => Text(row.wrappedValue)));
      await settled();
      await click(find({ text: "A" }));
      await press("Alt+ArrowDown");
      await until(() => model.names.join("") === "BAC");
      await press("Delete");
      await until(() => model.names.join("") === "BC");
    });
  }

  it("takes a Text as a picture's label, and a Locale in Swift's form", async () => {
    const source = URL.createObjectURL(
      new Blob(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], { type: "image/svg+xml" }),
    );
    const label = Text(1.5, { format: "number" });
    show(() => Image(source, { label }).environment("locale", Locale({ identifier: "de_DE" })));
    await until(() => document.querySelector("img")?.alt === "1,5");
    URL.revokeObjectURL(source);
  });

  it("runs labelled actions, and hands onChange's the new value", async () => {
    const model = observable({ count: 0, isShown: true });
    const stream = new Subject();
    const log = [];
    const note = (name) => () => (log.push(name), "handled");
    show(
      () =>
        model.isShown &&
        Text("A")
          .accessibilityIdentifier("a")
          .onTapGesture({ perform: note("tap") })
          .onKeyPress("x", { action: note("key") })
          .onAppear({ perform: note("appear") })
          .onDisappear({ perform: note("disappear") })
          .onChange({ of: model.count, perform: (count) => log.push(count) })
          .onReceive(stream, { perform: (value) => log.push(value) }),
    );
    stream.next("sent");
    model.count = 7;
    await settled();
    await click(document.querySelector("[data-testid=a]"));
    await until(() => log.includes("tap"));
    document.querySelector("[tabindex]").focus();
    await press("x");
    model.isShown = false;
    await settled();
    expect(log).to.eql(["appear", "sent", 7, "tap", "key", "disappear"]);
  });

  it("takes the closure after a Button's labelled action as its label", async () => {
    let presses = 0;
    show(() => Button({ action: () => presses++ }, () => found));
    const button = document.querySelector("button");
    await click(button);
    expect([button.textContent, presses]).to.eql(["Found", 1]);
  });

  it("shows ContentUnavailableView.search, called or not", async () => {
    show(() => VStack(ContentUnavailableView.search, ContentUnavailableView.search({ text: "owl" })));
    expect(document.body.textContent.match(/No Results/g)).to.have.length(2);
    await shows("owl");
  });

  it("pushes a link's screen while the selection holds its tag", async () => {
    const model = observable({ selection: undefined });
    const link = (tag) =>
      NavigationLink(`Open ${tag}`, { destination: Text(`Screen ${tag}`), tag, selection: $(model).selection });
    show(() => NavigationStack({ history: false }, VStack(link(1), link(2))));
    await click(document.querySelectorAll("a")[1]);
    await shows("Screen 2");
    expect(model.selection).to.equal(2);
    model.selection = undefined;
    await until(() => !document.body.textContent.includes("Screen"));
  });

  it("follows a labelled alignment guide", () => {
    const box = Color("sRGB", { white: 0 }).frame({ width: 10, height: 10 }).offset("zero");
    const moved = box.alignmentGuide("leading", { computeValue: () => -5 });
    expect(layoutOf(VStack({ alignment: "leading" }, box, moved), {}).size.width).to.equal(15);
  });
});
