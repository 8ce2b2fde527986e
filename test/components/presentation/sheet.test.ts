import { expect } from "chai";
import { $, Binding, Button, Component, Environment, FocusState, GeometryReader, Menu, NavigationStack } from "martlet";
import { observable, PreferenceKey, State, Text, TextField, ToolbarItem, view, VStack, withAnimation } from "martlet";
import { pages } from "martlet/core";
import { clock, settled } from "martlet/testing";
import { click, compose, insertText, press, pressInBrowser, setViewport, type, until } from "../../support/browser.js";
import { button, dialogs, frame, tap, top } from "../../support/dialogs.js";
import { DESKTOP, PHONE, rest, showOnDevice } from "../../support/paused.js";
import { unmount } from "../../support/stage.js";

const Editor = view(
  class extends Component {
    @Environment("dismiss") accessor dismiss;
    @Environment("presentationMode") accessor mode;
    @State accessor text = "";
    get body() {
      const close = () => this.mode.wrappedValue.dismiss();
      return VStack(TextField("Text", { text: $(this).text }), Button("Done", this.dismiss), Button("Close", close));
    }
  },
);

describe("sheet", () => {
  let model, isPresented, dismissals;
  const onDismiss = () => dismissals++;
  const opener = () => Button("Open", () => (model.shows = true));
  const presenter = (content) => () => opener().sheet({ isPresented, onDismiss }, content);
  beforeEach(() => {
    model = observable({ shows: false, inner: false, item: undefined, exists: true, path: [] });
    isPresented = $(model).shows;
    dismissals = 0;
  });

  const ways = {
    dismiss: () => click(button("Done")),
    presentationMode: () => click(button("Close")),
    Escape: () => press("Escape"),
    "a click outside": () => click({ x: 5, y: 5 }),
    "the system's close request": () => top().requestClose(),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`closes by ${name}, writes its binding back, and returns focus`, async () => {
      await showOnDevice(presenter(() => Editor()));
      await tap("Open");
      expect(top().matches(":modal:focus-within")).to.equal(true);
      await close();
      await rest();
      expect([model.shows, dismissals, dialogs()]).to.eql([false, 1, []]);
      expect(document.activeElement).to.equal(button("Open"));
    });
  }

  it("slides on the animation clock, and frees the page as soon as it starts to leave", async () => {
    await showOnDevice(presenter(() => Editor()));
    await click(button("Open"));
    clock.advance(100);
    expect(frame().top).to.be.within(100, PHONE.height - 100);
    await rest();
    expect(frame().top).to.equal(31);
    await press("Escape");
    expect([dialogs().length, top(), dismissals]).to.eql([1, undefined, 0]);
    await tap("Open");
    expect([dialogs().length, frame().top, dismissals]).to.eql([1, 31, 1]);
  });

  it("keeps Tab inside, both ways", async () => {
    await showOnDevice(presenter(() => Editor()));
    await tap("Open");
    const seen = [];
    for (const key of ["Tab", "Tab", "Tab", "Tab", "Shift+Tab"]) {
      await press(key);
      seen.push(document.activeElement.textContent || document.activeElement.localName);
    }
    expect(seen).to.eql(["input", "Done", "Close", "input", "Close"]);
  });

  it("lets its content choose the focus", async () => {
    const Focusing = view(
      class extends Component {
        @FocusState accessor isFocused = false;
        get body() {
          const field = TextField("Text", { text: Binding.constant("") }).focused($(this).isFocused);
          return field.onAppear(() => (this.isFocused = true));
        }
      },
    );
    await showOnDevice(presenter(() => Focusing()));
    await tap("Open");
    expect(document.activeElement.localName).to.equal("input");
    await press("Escape");
    expect(document.activeElement.textContent).to.equal("Open");
  });

  it("refuses Escape and the backdrop while interactive dismissal is disabled", async () => {
    await showOnDevice(presenter(() => Editor().interactiveDismissDisabled()));
    await tap("Open");
    for (let count = 0; count < 3; count++) await press("Escape");
    await click({ x: 5, y: 5 });
    await rest();
    expect(top().matches(":modal")).to.equal(true);
    await tap("Done");
    expect(dialogs()).to.eql([]);
  });

  it("stays open when Escape belongs to an input method", async () => {
    await showOnDevice(presenter(() => Editor()));
    await tap("Open");
    await click(top().querySelector("input"));
    await compose("に");
    await pressInBrowser("Escape");
    await rest();
    expect([model.shows, top().open]).to.eql([true, true]);
    await insertText("日");
    await press("Escape");
    expect(model.shows).to.equal(false);
  });

  it("closes on the system's close request after typing on a phone, where every key is an input method's", async () => {
    await showOnDevice(presenter(() => Editor()));
    await tap("Open");
    const input = top().querySelector("input");
    for (const kind of ["keydown", "keyup"]) input.dispatchEvent(new KeyboardEvent(kind, { keyCode: 229 }));
    top().requestClose();
    expect(model.shows).to.equal(false);
  });

  it("starts the bar of a navigation stack at its own top, under a notch too", async () => {
    await showOnDevice(
      presenter(() => NavigationStack({ history: false }, Text("Body").toolbar(Button("Save", onDismiss)))),
    );
    [...pages][0].element.style.paddingTop = "47px";
    [...pages][0].refresh();
    await tap("Open");
    const { top: barTop, height } = top().querySelector("ml-bar").getBoundingClientRect();
    expect([frame().top, barTop, height]).to.eql([47 + 31, 47 + 31, 56]);
  });

  it("leaves the first Escape to a menu inside it", async () => {
    await showOnDevice(presenter(() => Menu("More", Button("One", onDismiss))));
    await tap("Open");
    await tap("More");
    await press("Escape");
    expect([model.shows, document.querySelector("[role=menu]")]).to.eql([true, null]);
  });

  it("stacks, closes one at a time, and takes the inner one with it", async () => {
    model.shows = model.inner = true;
    await showOnDevice(presenter(() => Text("Outer").sheet({ isPresented: $(model).inner }, Text("Inner"))));
    expect(document.elementFromPoint(195, 300).closest("dialog").textContent).to.equal("Inner");
    await press("Escape");
    await rest();
    expect([model.shows, model.inner]).to.eql([true, false]);
    model.inner = true;
    await rest();
    model.shows = false;
    await rest();
    expect([model.inner, dialogs()]).to.eql([false, []]);
  });

  it("keeps its state through a resize, and starts afresh for another item", async () => {
    model.item = { id: 1 };
    await showOnDevice(() => Text("Page").sheet({ item: $(model).item, onDismiss }, () => Editor()));
    await click(top().querySelector("input"));
    await type("kept");
    await setViewport(DESKTOP);
    await until(() => frame().width === 540);
    model.item = { id: 1 };
    await rest();
    expect([document.activeElement.value, frame().x, frame().height]).to.eql(["kept", 230, 620]);
    model.item = { id: 2 };
    await rest();
    expect([dialogs().length, top().querySelector("input").value, dismissals]).to.eql([1, "", 1]);
  });

  it("writes back null to an item that was null", async () => {
    model.item = null;
    await showOnDevice(() => Text("Page").sheet({ item: $(model).item }, (item) => Text(`Item ${item}`)));
    model.item = 0;
    await rest();
    expect(top().textContent).to.equal("Item 0");
    await press("Escape");
    expect(model.item).to.equal(null);
  });

  it("goes with a screen that is popped from under it", async () => {
    const root = Button("Root", onDismiss).navigationDestination(
      { for: String },
      presenter(() => Editor()),
    );
    model.path = ["detail"];
    await showOnDevice(() => NavigationStack({ path: $(model).path, history: false }, root));
    await tap("Open");
    model.path = [];
    await rest();
    await tap("Root");
    expect([dialogs(), dismissals]).to.eql([[], 1]);
  });

  it("keeps showing its item while it leaves", async () => {
    model.item = { id: 1, name: "Pear" };
    await showOnDevice(() => Text("Page").sheet({ item: $(model).item }, () => Text(model.item.name)));
    model.item = undefined;
    await settled();
    expect(dialogs()[0].textContent).to.equal("Pear");
  });

  it("leaves nothing behind after rapid toggling", async () => {
    await showOnDevice(presenter(() => Editor()));
    for (let count = 0; count < 20; count++) {
      withAnimation(() => (model.shows = !model.shows));
      await settled();
      clock.advance(count * 7);
      expect(dialogs().filter((dialog) => dialog.open).length).to.equal(model.shows ? 1 : 0);
    }
    await rest();
    expect([dialogs(), dismissals]).to.eql([[], 10]);
  });

  it("goes with its presenter, and with the app", async () => {
    await showOnDevice(() =>
      VStack(
        Button("Other", () => (model.exists = true)),
        model.exists && presenter(() => Editor())(),
      ),
    );
    await tap("Open");
    withAnimation(() => (model.exists = false));
    await rest();
    expect(dialogs()).to.eql([]);
    await tap("Other");
    expect(top().matches(":modal")).to.equal(true);
    unmount();
    expect(document.querySelector("dialog,:modal")).to.equal(null);
  });

  it("works from a screen that another covers", async () => {
    let appearances = 0;
    const root = () =>
      presenter(() => Editor().onAppear(() => appearances++))().navigationDestination({ for: String }, Text);
    model.path = ["detail"];
    await showOnDevice(() => NavigationStack({ path: $(model).path, history: false }, root()));
    model.shows = true;
    await rest();
    await tap("Done");
    expect([appearances, model.shows, model.path.length]).to.eql([1, false, 1]);
  });

  it("inherits the environment, and keeps its preferences to itself", async () => {
    const key = PreferenceKey({ defaultValue: "none" });
    const seen = [];
    const content = () => Text("Inside").preference({ key, value: "leaked" });
    await showOnDevice(() =>
      presenter(content)()
        .environment("colorScheme", "dark")
        .onPreferenceChange(key, (value) => seen.push(value)),
    );
    await tap("Open");
    expect([getComputedStyle(top()).backgroundColor, seen]).to.eql(["rgb(28, 28, 30)", ["none"]]);
  });

  it("does not take the look of the bar that presents it", async () => {
    const item = presenter(() => Text("word ".repeat(40)))();
    await showOnDevice(() =>
      NavigationStack({ history: false }, Text("Page").toolbar(ToolbarItem({ placement: "confirmationAction" }, item))),
    );
    await tap("Open");
    const text = top().querySelector("ml-text");
    expect(text.offsetHeight).to.be.above(60);
    expect(getComputedStyle(text).fontWeight).to.equal("400");
  });

  it("appears and goes at once under a transaction that disables animations", async () => {
    await showOnDevice(() =>
      presenter(() => Editor())().transaction((transaction) => (transaction.disablesAnimations = true)),
    );
    await click(button("Open"));
    expect(frame().top).to.equal(31);
    await press("Escape");
    expect([dialogs(), dismissals]).to.eql([[], 1]);
  });

  it("is named by its navigation title", async () => {
    await showOnDevice(presenter(() => NavigationStack({ history: false }, Text("Body").navigationTitle("Edit"))));
    await tap("Open");
    expect(top().ariaLabel).to.equal("Edit");
  });

  for (const [modifier, expected] of [
    ["sheet", 0],
    ["fullScreenCover", 47],
  ]) {
    it(`gives the content of a ${modifier} a top safe-area inset of ${expected} under a notch`, async () => {
      const content = () =>
        GeometryReader(({ safeAreaInsets }) => Text(`${safeAreaInsets.top} ${safeAreaInsets.bottom}`));
      await showOnDevice(() => opener()[modifier]({ isPresented }, content));
      Object.assign([...pages][0].element.style, { paddingTop: "47px", paddingBottom: "34px" });
      [...pages][0].refresh();
      await tap("Open");
      expect([top().textContent, frame().bottom]).to.eql([`${expected} 34`, PHONE.height]);
    });
  }
});
