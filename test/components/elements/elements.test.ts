import { expect } from "chai";
import { html, LitElement, render } from "lit";
import { createElement, useState } from "react";
import { createRoot } from "react-dom/client";
import {
  $,
  Binding,
  Button,
  Color,
  Component,
  defineElement,
  ElementRepresentable,
  HStack,
  observable,
  Slot,
  State,
  Text,
  view,
  VStack,
} from "martlet";
import { settled } from "martlet/testing";
import { click, emulateMedia, nextFrame, until } from "../../support/browser.js";
import { show } from "../../support/stage.js";

const errors = [];
const Tally = view(
  class extends Component {
    @Binding accessor stepCount;
    @State accessor presses = 0;
    get body() {
      const add = () => (this.presses++, $(this).stepCount.wrappedValue++);
      return HStack(
        Text(`${this.props.label}: ${this.stepCount}/${this.presses}${this.props.loud ? "!" : ""}`),
        Button("+", add),
      );
    }
  },
);
defineElement("x-tally", Tally, {
  attributes: { label: { default: "Steps" }, loud: Boolean, stepCount: { type: Number, default: 0, binding: true } },
  onError: (error) => errors.push(error),
});
defineElement(
  "x-swatch",
  view(({ side }) => Color.red.frame({ idealWidth: side, idealHeight: side })),
  { attributes: { side: Number } },
);
defineElement(
  "x-note",
  view(({ text }) => Text(text)),
  { attributes: ["text"] },
);
defineElement(
  "x-card",
  view(() => VStack({ spacing: 0 }, Slot({ name: "top" }), Slot()).padding(10)),
  { slots: true },
);

let page;
beforeEach(() => (page = document.body.appendChild(document.createElement("div"))));
afterEach(async () => {
  page.remove();
  await settled();
});
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
const labels = () =>
  [...page.querySelectorAll("x-tally")].map((element) => element.querySelector("ml-text").textContent);
const press = async (index) => (await click(page.querySelectorAll("x-tally button")[index]), settled());

describe("defineElement", () => {
  it("works twice in plain HTML, each with its own state and events", async () => {
    const events = [];
    page.addEventListener("step-count-change", (event) => events.push([event.target.id, event.detail]));
    page.innerHTML = '<x-tally id="a" label="<b>Laps" step-count="4" loud></x-tally> <x-tally id="b"></x-tally>';
    expect(labels()).to.eql(["<b>Laps: 4/0!", "Steps: 0/0"]);
    await settled();
    await press(0);
    page.lastChild.stepCount = 9;
    page.firstChild.removeAttribute("loud");
    await settled();
    expect(labels()).to.eql(["<b>Laps: 5/1", "Steps: 9/0"]);
    expect([events, page.firstChild.stepCount]).to.eql([[["a", 5]], 5]);
  });

  it("works twice in Lit", async () => {
    const draw = (count) => {
      const tally = html`<x-tally .stepCount=${count} @step-count-change=${(event) => draw(event.detail)}></x-tally>`;
      render(html`${tally}${tally}`, page);
    };
    draw(1);
    await press(1);
    expect(labels()).to.eql(["Steps: 2/0", "Steps: 2/1"]);
  });

  it("works twice in React", async () => {
    const App = () => {
      const [stepCount, setCount] = useState(1);
      const tally = (key) =>
        createElement("x-tally", { key, stepCount, "onstep-count-change": (event) => setCount(event.detail) });
      return [tally("a"), tally("b")];
    };
    const root = createRoot(page);
    root.render(createElement(App));
    await until(() => page.querySelectorAll("button").length === 2);
    await press(0);
    await until(() => labels().join() === "Steps: 2/1,Steps: 2/0");
    root.unmount();
  });

  it("takes its content's size, unless CSS gives it one", async () => {
    page.innerHTML = '<x-swatch side="30"></x-swatch>';
    const swatch = page.firstChild;
    expect(sizeOf(swatch)).to.eql([30, 30]);
    swatch.side = 50;
    await settled();
    expect(sizeOf(swatch)).to.eql([50, 50]);
    Object.assign(swatch.style, { width: "20px", height: "70px" });
    await until(() => sizeOf(swatch.querySelector("ml-color")).join() === "20,70");
    swatch.style.cssText = "";
    await until(() => sizeOf(swatch).join() === "50,50" && sizeOf(swatch.querySelector("ml-color")).join() === "50,50");
  });

  it("wraps in a narrow column, and stays dark on a page that is only light", async () => {
    await emulateMedia({ colorScheme: "dark" });
    page.style.width = "120px";
    page.innerHTML = '<x-note text="The swift sleeps on the wing"></x-note>';
    await settled();
    const text = page.querySelector("ml-text");
    const seen = [
      page.firstChild.offsetWidth,
      page.firstChild.offsetHeight - text.offsetHeight,
      getComputedStyle(text).color,
    ];
    await emulateMedia({ colorScheme: "light" });
    expect(text.offsetHeight).to.be.above(40);
    expect(seen).to.eql([120, 0, "rgb(0, 0, 0)"]);
  });

  it("keeps its state when moved, and leaves nothing when removed", async () => {
    page.innerHTML = "<x-tally></x-tally><p></p>";
    const tally = page.firstChild;
    await press(0);
    page.append(tally, tally.cloneNode(true));
    await settled();
    expect([labels(), page.querySelectorAll("ml-root").length]).to.eql([["Steps: 1/1", "Steps: 0/0"], 2]);
    tally.remove();
    await settled();
    expect(tally.childNodes.length).to.equal(0);
  });

  it("names an attribute that is not of its type, and uses the default", () => {
    page.innerHTML = '<x-tally step-count="1,5"></x-tally>';
    expect(labels()).to.eql(["Steps: 0/0"]);
    expect(
      errors
        .splice(0)
        .map(({ message }) => message)
        .join(),
    ).to.match(/step-count attribute of <x-tally> is "1,5".*a number/);
  });

  it("slots children at their own size, and follows them", async () => {
    page.innerHTML =
      '<x-card><div style="width:60px;height:20px"></div><div slot="top" style="width:30px;height:5px"></div></x-card>';
    const card = page.firstChild;
    expect(sizeOf(card)).to.eql([80, 45]);
    expect(card.firstChild.getBoundingClientRect().top - card.getBoundingClientRect().top).to.equal(15);
    card.firstChild.style.height = "40px";
    await until(() => card.offsetHeight === 65);
    // A loop of resize observers would be reported in this frame, and fail the test.
    await nextFrame();
  });
});

describe("ElementRepresentable", () => {
  it("makes an element once, updates it with state, sizes it and dismantles it", async () => {
    const state = observable({ isMuted: false, shows: true });
    const log = [];
    const video = ElementRepresentable({
      make: ({ signal }) => (
        signal.addEventListener("abort", () => log.push("abort")),
        log.push("make"),
        document.createElement("video")
      ),
      update: (element) => (element.muted = state.isMuted),
      sizeThatFits: ({ width }) => ({ width, height: width / 4 }),
      dismantle: () => log.push("dismantle"),
    });
    page.style.width = "200px";
    show(() => state.shows && video, page);
    state.isMuted = true;
    await settled();
    expect([page.querySelector("video").muted, ...sizeOf(page.querySelector("video"))]).to.eql([true, 200, 50]);
    state.shows = false;
    await settled();
    expect(log).to.eql(["make", "abort", "dismantle"]);
  });

  it("gives someone else's custom element its own size where nothing is offered", async () => {
    customElements.define(
      "x-badge",
      class extends LitElement {
        render = () => html`<div style="width:44px;height:18px"></div>`;
      },
    );
    const badge = ElementRepresentable({ make: () => document.createElement("x-badge") });
    show(badge.fixedSize().accessibilityIdentifier("badge"), page);
    await settled();
    expect(sizeOf(page.querySelector("[data-testid]"))).to.eql([44, 18]);
  });
});
