import { expect } from "chai";
import {
  Angle,
  Animation,
  CGAffineTransform,
  Circle,
  Color,
  GeometryEffect,
  LinearGradient,
  observable,
  Path,
  Rectangle,
  RoundedRectangle,
  Shape,
  view,
  withAnimation,
  type View,
} from "martlet";
import { clock, settled } from "martlet/testing";
import { isRed, screen } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";

/** Animates `at` from 0 to 1 and stops half-way. */
async function halfWay(content: (at: number) => View) {
  const state = observable({ at: 0 });
  let bodies = 0;
  showInCorner(view(() => (bodies++, content(state.at)))());
  await settled();
  withAnimation(Animation.linear({ duration: 1 }), () => (state.at = 1));
  await settled();
  clock.advance(500);
  const pixels = await screen();
  expect(bodies).to.equal(2);
  return pixels;
}

const red = Color("#f00");

describe("half-way through an animation", () => {
  beforeEach(() => clock.pause());

  for (const [name, content, color] of [
    ["a colour", (at) => Color({ red: at, green: 0, blue: 0 }), [128, 0, 0]],
    [
      "a colour from clear, which does not pass through grey",
      (at) => Rectangle().fill(at ? "#f00" : "clear"),
      [255, 128, 128],
    ],
    ["a path's colour", (at) => Path({ x: 0, y: 0, width: 90, height: 90 }).fill(at ? "#00f" : "#f00"), [128, 0, 128]],
    [
      "a gradient",
      (at) =>
        LinearGradient({ colors: [at ? "#00f" : "#f00", "#000"], startPoint: "bottom", endPoint: { x: 0.5, y: 2 } }),
      [128, 0, 128],
    ],
    ["opacity", (at) => Rectangle().fill("#000").opacity(at), [128, 128, 128]],
    ["a filter", (at) => Color.black.brightness(at), [128, 128, 128]],
    ["colorMultiply", (at) => Color.white.colorMultiply(at ? "#000" : "#fff"), [128, 128, 128]],
  ] as const) {
    it(`${name} is between its ends`, async () => {
      (await halfWay(content)).expect(50, 50, [...color]);
    });
  }

  const Bar = (width) => Shape({ animatableData: width, path: (rect, now) => Path({ ...rect, width: now }) });
  class Level extends Shape {
    constructor(public amount: number) {
      super();
    }
    get animatableData() {
      return this.amount;
    }
    set animatableData(amount) {
      this.amount = amount;
    }
    override path(rect) {
      return Path({ ...rect, width: this.amount });
    }
  }

  for (const [name, content, box] of [
    ["a subclass of Shape", (at) => new Level(20 + 60 * at).fill(red), { right: 50 }],
    ["a scale", (at) => red.scaleEffect(1 - 0.4 * at), { left: 10, right: 90 }],
    [
      "a full turn",
      (at) => red.frame({ width: 20, height: 20 }).rotationEffect(Angle.degrees(360 * at), { anchor: "topLeading" }),
      { left: 20, top: 20 },
    ],
    [
      "a trim",
      (at) =>
        Path()
          .addLines([
            { x: 0, y: 50 },
            { x: 100, y: 50 },
          ])
          .trim({ to: at })
          .stroke(red, { lineWidth: 4 }),
      { right: 50 },
    ],
    [
      "a line's width",
      (at) =>
        Rectangle()
          .stroke(red, { lineWidth: 20 * at })
          .padding(20),
      { left: 15 },
    ],
    ["a custom shape's data", (at) => Bar(20 + 40 * at).fill(red), { right: 40 }],
    ["a clip", (at) => red.clipShape(Bar(20 + 40 * at)), { right: 40 }],
    ["a mask", (at) => red.mask({ alignment: "leading" }, Rectangle().frame({ width: 20 + 40 * at })), { right: 40 }],
    [
      "a stroke whose frame grows",
      (at) =>
        Circle()
          .strokeBorder(red, { lineWidth: 4 })
          .frame({ width: 20 + 40 * at }),
      { left: 30, right: 70 },
    ],
    [
      "a geometry effect's data",
      (at) =>
        red.modifier(
          GeometryEffect({
            animatableData: at,
            effectValue: ({ size }, now) => CGAffineTransform({ translationX: size.width * now * now, y: 0 }),
          }),
        ),
      { left: 25 },
    ],
    ["a shadow", (at) => Color.blue.padding(40).shadow({ color: red, radius: 0, x: 40 * at }), { right: 80 }],
  ] as const) {
    it(`${name} is between its ends`, async () => {
      expect((await halfWay(content)).find(isRed)).to.include(box);
    });
  }

  it("a corner radius is between its ends", async () => {
    await halfWay((at) => RoundedRectangle({ cornerRadius: 40 * at }));
    expect(document.querySelector<HTMLElement>("ml-shape")!.style.borderRadius).to.equal("20px");
  });
});
