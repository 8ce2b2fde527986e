import { expect } from "chai";
import * as m from "martlet";
import { clock, settled } from "martlet/testing";
import { compose, nextFrame, setViewport, wheel } from "../support/browser.js";
import { rect } from "../support/elements.js";
import { block } from "../support/rows.js";
import { show } from "../support/stage.js";

describe("scrollTo, outside withAnimation", () => {
  for (const [name, Stack] of Object.entries({ eager: m.VStack, lazy: m.LazyVStack })) {
    it(`lands at once in a stack that is ${name}, while an earlier change is still animating`, async () => {
      const model = m.observable({ isDim: false });
      let proxy;
      const rows = Stack(
        { spacing: 0 },
        m.ForEach(m.range(0, 200), (n) => block(n)),
      );
      const reader = m.ScrollViewReader((given) => ((proxy = given), m.ScrollView(rows)));
      show(m.view(() => reader.opacity(model.isDim ? 0.5 : 1))());
      clock.pause();
      m.withAnimation(m.Animation.linear({ duration: 1 }), () => (model.isDim = true));
      clock.advance(300);
      proxy.scrollTo(120, { anchor: "top" });
      await nextFrame();
      expect(rect("r120").top).closeTo(0, 1);
    });
  }
});

describe("Tab, Enter and Escape, while an input method is composing", () => {
  const log = [];
  const text = m.Binding({ get: () => "", set: (next) => next || log.push("cleared") });
  const isPresented = m.Binding({ get: () => true, set: () => log.push("dismissed") });
  const fields = () => m.VStack(m.TextField("One", { text }), m.TextField("Two", { text }));
  const ok = m.Button("OK", () => log.push("confirmed")).keyboardShortcut("defaultAction");
  const places = {
    "a stack": () => m.VStack(fields(), ok),
    "a list with a selection": () => m.List({ selection: m.Binding.constant(undefined) }, fields().tag(1)),
    "a sheet": () => m.Text("Page").sheet({ isPresented }, fields),
    "an alert": () => m.Text("Page").alert("Name", { isPresented }, m.TextField("One", { text }), ok),
    "a search field": () => m.NavigationStack(m.Text("Page").searchable({ text })),
  };

  for (const [name, build] of Object.entries(places)) {
    it(`are left to it in ${name}`, async () => {
      show(build().onSubmit({ of: ["text", "search"] }, () => log.push("submitted")));
      await settled();
      const field = [...document.querySelectorAll("input")].at(-1);
      field.focus();
      await compose("にほ");
      log.length = 0;
      // The browser moves focus on any Tab that the protocol sends, which a real input method would have consumed.
      // Safari has ended the composition by the time of the key, and only its code tells.
      for (const sign of [{ isComposing: true }, { keyCode: 229 }]) {
        for (const key of ["Tab", "Enter", "Escape"]) {
          const event = new KeyboardEvent("keydown", { key, ...sign, bubbles: true, cancelable: true });
          expect(field.dispatchEvent(event), `${key} keeps its default`).true;
          await settled();
        }
      }
      expect(document.activeElement === field, "the field has focus").true;
      expect([field.value, log]).eql(["にほ", []]);
    });
  }
});

describe("a lazy stack of wrapping text", () => {
  after(() => setViewport({ width: 800, height: 600 }));

  it("raises no error event and paints no gap or overlap while it is scrolled and resized", async () => {
    const row = (n) => m.Text("Some words. ".repeat(1 + (n % 17))).accessibilityIdentifier(`r${n}`);
    show(m.ScrollView(m.LazyVStack({ spacing: 0 }, m.ForEach(m.range(0, 5000), row))));
    await settled();
    const faults = [];
    const life = new AbortController();
    addEventListener("error", (event) => faults.push(event.message), { signal: life.signal });
    // Observers run after layout and before paint, and this one is made last, so it sees what will be painted.
    let frames = 0;
    const beforePaint = new ResizeObserver(() => {
      frames++;
      const rows = [...document.querySelectorAll("[data-testid]")].map((each) => each.getBoundingClientRect());
      if (rows[0].top > 0 || rows.at(-1).bottom < innerHeight - 1) faults.push("the window is not filled");
      if (rows.some((each, at) => at > 0 && Math.abs(each.top - rows[at - 1].bottom) > 1)) faults.push("not flush");
    });
    const watch = () => {
      beforePaint.disconnect();
      if (life.signal.aborted) return;
      beforePaint.observe(document.documentElement);
      requestAnimationFrame(watch);
    };
    requestAnimationFrame(watch);
    for (const width of [500, 320, 700]) {
      await wheel({ x: 100, y: 100 }, { y: 3000 });
      await setViewport({ width, height: 600 });
      await nextFrame();
      await nextFrame();
    }
    life.abort();
    expect(faults).eql([]);
    expect(frames).above(3);
  });
});
