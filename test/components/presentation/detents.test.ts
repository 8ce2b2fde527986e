import { expect } from "chai";
import { $, Binding, Button, Color, observable, PresentationBackgroundInteraction, PresentationDetent } from "martlet";
import { List, NavigationStack, ScrollView, Spacer, Text, TextField, VStack } from "martlet";
import { click, drag, press, sendMouse, setViewport, touch, until } from "../../support/browser.js";
import { button, DESKTOP, dialogs, errors, frame, onStage, PHONE, rest, show, tap, top, unmount } from "./support.js";

async function swipe(from, to) {
  await touch("touchStart", { x: 100, y: from });
  for (let step = 1; step <= 6; step++) await touch("touchMove", { x: 100, y: from + ((to - from) * step) / 6 });
  await touch("touchEnd");
  await rest();
}

describe("a sheet's height and look", () => {
  onStage();
  let model;
  const low = PresentationDetent.height(200);
  const sheet = (content) => show(() => Text("Page").sheet({ isPresented: $(model).shows }, content));
  beforeEach(() => {
    model = observable({ shows: true, detent: low, count: 0 });
  });

  it("follows the mouse, and closes when it is dragged far down", async () => {
    await sheet(() => Text("Sheet"));
    await sendMouse({ type: "move", position: [100, 50] });
    await sendMouse({ type: "down" });
    for (const y of [80, 150]) await sendMouse({ type: "move", position: [100, y] });
    await until(() => frame().top === 131);
    await sendMouse({ type: "move", position: [100, 600] });
    await sendMouse({ type: "up" });
    await rest();
    expect([model.shows, dialogs()]).to.eql([false, []]);
  });

  it("springs back if dismissal is disabled, or the binding refuses", async () => {
    const stubborn = Binding({ get: () => true, set: () => model.count++ });
    await show(() =>
      Text("Page").sheet({ isPresented: stubborn }, () => Text("Sheet").interactiveDismissDisabled(model.shows)),
    );
    await swipe(60, 650);
    expect([frame().top, model.count]).to.eql([31, 0]);
    model.shows = false;
    await swipe(60, 650);
    expect([frame().top, model.count]).to.eql([31, 1]);
  });

  it("lets a mouse select its text", async () => {
    await sheet(() => Text("Some words to select"));
    const { left, right, top: y } = top().querySelector("ml-text").getBoundingClientRect();
    await drag({ x: left + 1, y: y + 8 }, { x: right + 5, y: y + 8 });
    expect(getSelection().toString()).to.equal("Some words to select");
  });

  it("moves between detents by a drag, by its grabber and by its selection", async () => {
    await sheet(() => Text("Sheet").presentationDetents(["large", low], { selection: $(model).detent }));
    expect(frame().height).to.equal(200);
    await swipe(540, 60);
    expect([frame().height, model.detent]).to.eql([669, "large"]);
    await click(top().querySelector("[aria-label='Resize sheet']"));
    await rest();
    expect([frame().height, model.detent]).to.eql([200, low]);
    model.detent = "large";
    await rest();
    expect(frame().height).to.equal(669);
  });

  it("is dragged away only once its content is at the top", async () => {
    await sheet(() => ScrollView(Color.red.frame({ height: 5000 })));
    const scroller = [...top().querySelectorAll("*")].find((element) => element.scrollHeight > 4000);
    scroller.scrollTop = 3000;
    await swipe(100, 600);
    expect([model.shows, frame().top]).to.eql([true, 31]);
    expect(scroller.scrollTop).to.be.below(3000);
    // A fling may still be running.
    await touch("touchStart", { x: 100, y: 100 });
    await touch("touchEnd");
    scroller.scrollTop = 0;
    await swipe(100, 600);
    expect(model.shows).to.equal(false);
  });

  it("shows its grabber where it has several detents, or as presentationDragIndicator says", async () => {
    await sheet(() =>
      Text("Sheet")
        .presentationDetents(model.detents ?? [low])
        .presentationDragIndicator(model.indicator ?? "automatic"),
    );
    const seen = [];
    for (model.indicator of ["automatic", "visible", "hidden"]) {
      for (model.detents of [[low], [low, "large"]]) {
        await rest();
        const grabber = top().querySelector("[aria-label='Resize sheet']");
        seen.push(!grabber?.checkVisibility() ? "none" : grabber.inert ? "picture" : "button");
      }
    }
    expect(seen).to.eql(["none", "button", "picture", "button", "none", "none"]);
  });

  for (const [interaction, height, scrolls] of [
    ["resizes", 669, false],
    ["scrolls", 200, true],
  ] as const) {
    it(`${interaction} on a swipe up its content, if presentationContentInteraction says so`, async () => {
      const content = ScrollView(Color.red.frame({ height: 5000 }));
      await sheet(content.presentationDetents([low, "large"]).presentationContentInteraction(interaction));
      await swipe(660, 100);
      expect([frame().height, top().querySelector("ml-scroll").scrollTop > 0]).to.eql([height, scrolls]);
    });
  }

  it("works out a custom detent again for each window, and leaves out one that has no height", async () => {
    const third = PresentationDetent.custom({ height: ({ maxDetentValue }) => maxDetentValue / 3 });
    const tallOnly = PresentationDetent.custom({ height: ({ maxDetentValue }) => (maxDetentValue > 700 ? 100 : null) });
    model.detent = third;
    await sheet(() => Text("Sheet").presentationDetents([tallOnly, third], { selection: $(model).detent }));
    expect([frame().height, top().querySelector("button")]).to.eql([223, null]);
    await setViewport({ ...PHONE, height: 931 });
    await until(() => frame().height === 300);
    await click(top().querySelector("button"));
    await rest();
    expect([frame().height, model.detent]).to.eql([100, tallOnly]);
  });

  it("reports a custom detent that throws, and opens at its other one", async () => {
    const broken = PresentationDetent.custom({ height: () => expect.fail("broken") });
    await sheet(() => Text("Sheet").presentationDetents([broken, low]));
    expect([frame().height, errors.splice(0).map(({ cause }) => cause.message)]).to.eql([200, ["broken"]]);
    unmount();
    expect(() => PresentationDetent.custom(200)).to.throw(/200.*height/s);
  });

  it("keeps a field above the on-screen keyboard", async () => {
    await sheet(() => VStack(Spacer(), TextField("Text", { text: Binding.constant("") })).presentationDetents([low]));
    await click(top().querySelector("input"));
    Object.defineProperty(visualViewport, "height", { value: 400, configurable: true });
    visualViewport.dispatchEvent(new Event("resize"));
    await rest();
    delete visualViewport.height;
    expect(document.activeElement.getBoundingClientRect().bottom).to.equal(400);
  });

  it("lets the page be used up to a detent", async () => {
    const content = () =>
      Text("Sheet")
        .presentationDetents([low, "large"], { selection: $(model).detent })
        .presentationBackgroundInteraction(PresentationBackgroundInteraction.enabled({ upThrough: low }));
    await show(() => Button("Count", () => model.count++).sheet({ isPresented: $(model).shows }, content));
    await click(document.querySelector("button"));
    expect([model.count, model.shows]).to.eql([1, true]);
    model.detent = "large";
    await rest();
    expect(top().matches(":modal")).to.equal(true);
  });

  it("takes its background, corners and fitted size from its content", async () => {
    const content = Text("Sheet").frame({ width: 200, height: 100 });
    await sheet(content.presentationBackground("black").presentationCornerRadius(5).presentationSizing("fitted"));
    const { backgroundColor, borderTopLeftRadius } = getComputedStyle(top());
    expect([backgroundColor, borderTopLeftRadius]).to.eql(["rgb(0, 0, 0)", "5px"]);
    await setViewport(DESKTOP);
    await until(() => frame().width === 200 && frame().height === 100);
  });

  it("puts a background view behind its content", async () => {
    await sheet(Text("Front").presentationBackground({ alignment: "top" }, Text("Back")));
    expect(top().textContent).to.equal("BackFront");
    expect(top().querySelector("ml-text").getBoundingClientRect().top).to.equal(frame().top);
  });

  it("names a detent that it does not know", () => {
    expect(() => Text("A").presentationDetents(["half"])).to.throw(/"half".*medium/s);
    expect(() => PresentationDetent.height(NaN)).to.throw(/NaN/);
  });
});

describe("popover", () => {
  onStage();
  let model;
  const anchored = (options, content = Text("Tip").padding()) =>
    Button("Open", () => (model.shows = true)).popover({ isPresented: $(model).shows, ...options }, content);
  const anchor = () => document.querySelector("button").getBoundingClientRect();
  beforeEach(() => {
    model = observable({ shows: false });
  });

  it("hangs under its view, and closes on a click outside", async () => {
    await show(() => anchored(), DESKTOP);
    await tap("Open");
    expect(frame().top).to.be.closeTo(anchor().bottom + 12, 1);
    expect(frame().x + frame().width / 2).to.be.closeTo(500, 1);
    await click({ x: 5, y: 5 });
    expect(model.shows).to.equal(false);
  });

  it("points at a toolbar item, and is large enough for a list", async () => {
    const item = anchored({}, List(Text("First"), Text("Second")));
    await show(() => NavigationStack({ history: false }, Text("Page").toolbar(item)), DESKTOP);
    await tap("Open");
    expect(frame().top).to.be.closeTo(anchor().bottom + 12, 1);
    expect(frame().width).to.be.at.least(240);
    expect(frame().height).to.be.at.least(88);
  });

  it("flips and shifts to stay in the window", async () => {
    const corner = { maxWidth: Infinity, maxHeight: Infinity, alignment: "bottomTrailing" };
    await show(() => anchored({ arrowEdge: "top" }, Text("A longer tip").padding()).frame(corner), DESKTOP);
    await tap("Open");
    expect(frame().bottom).to.be.closeTo(anchor().top - 12, 1);
    expect(frame().right).to.equal(990);
  });

  it("mirrors its arrow edge from right to left", async () => {
    await show(() => anchored({ arrowEdge: "leading" }).environment("layoutDirection", "rightToLeft"), DESKTOP);
    await tap("Open");
    expect(frame().right).to.be.closeTo(anchor().left - 12, 1);
  });

  it("is a sheet on a phone, unless its content asks otherwise", async () => {
    await show(() =>
      anchored({}, () => Text("Tip").presentationCompactAdaptation(model.stays ? "popover" : "automatic")),
    );
    await tap("Open");
    expect(frame().width).to.equal(PHONE.width);
    model.stays = true;
    await rest();
    expect(frame().width).to.be.below(100);
    await press("Escape");
    expect(document.activeElement).to.equal(button("Open"));
  });
});
