import { expect } from "chai";
import { $, Binding, Button, Color, observable, PresentationBackgroundInteraction, PresentationDetent } from "martlet";
import { ScrollView, Spacer, Text, TextField, VStack } from "martlet";
import { click, drag, hover, mouseDown, mouseUp, setViewport, swipe, touch, until } from "../../support/browser.js";
import { dialogs, frame, top } from "../../support/dialogs.js";
import { DESKTOP, PHONE, rest, showOnDevice } from "../../support/paused.js";
import { takeErrors, unmount } from "../../support/stage.js";
import { stub } from "../../support/stubs.js";

async function pull(from, to) {
  await swipe({ x: 100, y: from }, { x: 100, y: to }, 6);
  await rest();
}

describe("a sheet's height and look", () => {
  let model;
  const low = PresentationDetent.height(200);
  const sheet = (content) => showOnDevice(() => Text("Page").sheet({ isPresented: $(model).shows }, content));
  beforeEach(() => {
    model = observable({ shows: true, detent: low, count: 0 });
  });

  it("follows the mouse, and closes when it is dragged far down", async () => {
    await sheet(() => Text("Sheet"));
    await mouseDown({ x: 100, y: 50 });
    for (const y of [80, 150]) await hover({ x: 100, y });
    await until(() => frame().top === 131);
    await hover({ x: 100, y: 600 });
    await mouseUp();
    await rest();
    expect([model.shows, dialogs()]).to.eql([false, []]);
  });

  it("springs back if dismissal is disabled, or the binding refuses", async () => {
    const stubborn = Binding({ get: () => true, set: () => model.count++ });
    await showOnDevice(() =>
      Text("Page").sheet({ isPresented: stubborn }, () => Text("Sheet").interactiveDismissDisabled(model.shows)),
    );
    await pull(60, 650);
    expect([frame().top, model.count]).to.eql([31, 0]);
    model.shows = false;
    await pull(60, 650);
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
    await pull(540, 60);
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
    await pull(100, 600);
    expect([model.shows, frame().top]).to.eql([true, 31]);
    expect(scroller.scrollTop).to.be.below(3000);
    // A fling may still be running.
    await touch("touchStart", { x: 100, y: 100 });
    await touch("touchEnd");
    scroller.scrollTop = 0;
    await pull(100, 600);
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
      await pull(660, 100);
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
    expect([frame().height, takeErrors().map(({ cause }) => cause.message)]).to.eql([200, ["broken"]]);
    unmount();
    expect(() => PresentationDetent.custom(200)).to.throw(/200.*height/s);
  });

  it("keeps a field above the on-screen keyboard", async () => {
    await sheet(() => VStack(Spacer(), TextField("Text", { text: Binding.constant("") })).presentationDetents([low]));
    await click(top().querySelector("input"));
    stub(visualViewport, "height", 400);
    visualViewport.dispatchEvent(new Event("resize"));
    await rest();

    expect(document.activeElement.getBoundingClientRect().bottom).to.equal(400);
  });

  it("lets the page be used up to a detent", async () => {
    const content = () =>
      Text("Sheet")
        .presentationDetents([low, "large"], { selection: $(model).detent })
        .presentationBackgroundInteraction(PresentationBackgroundInteraction.enabled({ upThrough: low }));
    await showOnDevice(() => Button("Count", () => model.count++).sheet({ isPresented: $(model).shows }, content));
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
