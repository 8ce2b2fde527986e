import { expect } from "chai";
import {
  Angle,
  AngularGradient,
  Capsule,
  Color,
  EllipticalGradient,
  HStack,
  LinearGradient,
  observable,
  RadialGradient,
  Rectangle,
  Text,
  view,
  VStack,
} from "martlet";
import { layoutOf, settled } from "martlet/testing";
import { forceColors, until } from "../../support/browser.js";
import { BLACK, BLUE, RED, screen, WHITE } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";

const colors = ["#f00", "#00f"] as const;
const PURPLE = [128, 0, 128];

describe("gradients", () => {
  it("run between their unit points, with bands at right angles to that line", async () => {
    showInCorner(LinearGradient({ colors, startPoint: "topLeading", endPoint: "bottomTrailing" }), 200, 100);
    (await screen(200)).expect(0, 0, RED).expect(199, 99, BLUE).expect(100, 50, PURPLE).expect(80, 90, PURPLE);
  });

  it("hold their end colours outside the line, and mirror right to left", async () => {
    const gradient = LinearGradient({ colors, startPoint: { x: 0.2, y: 0 }, endPoint: { x: 0.4, y: 0 } });
    showInCorner(VStack({ spacing: 0 }, gradient, gradient.environment("layoutDirection", "rightToLeft")));
    (await screen()).expect(15, 10, RED).expect(45, 10, BLUE).expect(85, 90, RED).expect(55, 90, BLUE);
  });

  it("spread in circles, in ellipses and round a centre", async () => {
    const radial = RadialGradient({ colors, center: "center", startRadius: 10, endRadius: 30 });
    const angular = AngularGradient({ colors, center: "center", startAngle: Angle.zero, endAngle: Angle.degrees(180) });
    showInCorner(VStack({ spacing: 0 }, radial, EllipticalGradient({ colors }), angular), 200, 300);
    const pixels = await screen(200, 300);
    pixels.expect(105, 50, RED).expect(120, 50, PURPLE, 10).expect(100, 85, BLUE);
    pixels.expect(150, 150, PURPLE, 8).expect(100, 175, PURPLE, 8);
    pixels.expect(100, 290, PURPLE).expect(110, 210, RED).expect(90, 210, BLUE);
  });
});

describe("backgrounds", () => {
  const dot = Color("#f00").frame({ width: 20, height: 20 });

  it("cover the frame at their place in the chain", async () => {
    showInCorner(dot.padding(10).background("#00f").padding(10).background("#000", { in: "circle" }));
    (await screen()).expect(50, 50, RED).expect(35, 50, BLUE).expect(24, 50, BLACK).expect(22, 22, WHITE);
  });

  it("align views, in either order of arguments", () => {
    const mark = Color.red.frame({ width: 10, height: 10 }).accessibilityIdentifier("mark");
    const forms = [
      Color.blue.overlay({ alignment: "bottomTrailing" }, mark),
      Color.blue.background(mark, { alignment: "bottomTrailing" }),
    ];
    for (const form of forms)
      expect(layoutOf(form, { width: 50, height: 50 }).frames.mark).to.include({ x: 40, y: 40 });
  });

  it("keep the view's state as they change form", async () => {
    const state = observable({ form: 0 });
    const Row = view(() => Text("Row").background(["red", undefined, Capsule()][state.form] as never));
    const host = showInCorner(Row());
    const text = host.querySelector("ml-text");
    for (const form of [1, 2, 0]) {
      state.form = form;
      await settled();
      expect(host.querySelector("ml-text")).to.equal(text);
    }
  });

  it("reach into the safe area if they are a style, on the edges asked for", async () => {
    const bar = Color.clear.frame({ height: 20 });
    const page = (options?) => Color.clear.background("#00f", options).safeAreaInset({ edge: "top" }, bar);
    showInCorner(HStack({ spacing: 0 }, page(), page({ ignoresSafeAreaEdges: [] })));
    (await screen()).expect(25, 5, BLUE).expect(75, 5, WHITE).expect(75, 50, BLUE);
  });

  it("draw a border inside the frame", async () => {
    showInCorner(Color.clear.frame({ width: 60, height: 60 }).border("#f00", { width: 4 }));
    (await screen()).expect(19, 50, WHITE).expect(20, 20, RED).expect(23, 50, RED).expect(24, 50, WHITE);
  });

  it("blur what lies behind a material, inside a shadow too", async () => {
    const card = Color.clear.background("ultraThinMaterial").cornerRadius(8).shadow({ radius: 2 }).padding(10);
    showInCorner(HStack({ spacing: 0 }, Color.black, Color.white).overlay(card));
    const pixels = await screen();
    expect(pixels.at(52, 50)[0] - pixels.at(47, 50)[0]).to.be.within(1, 40);
  });
});

describe("appearance", () => {
  afterEach(() => forceColors("none"));

  it("follows the outermost preferredColorScheme in the whole window, for as long as it is there", async () => {
    const state = observable({ asks: true });
    const asker = Color.clear.preferredColorScheme("light").preferredColorScheme("dark");
    const Page = view(() =>
      VStack({ spacing: 0 }, Rectangle().frame({ height: 50 }), state.asks ? asker : Color.clear),
    );
    showInCorner(Page());
    (await screen()).expect(50, 25, WHITE).expect(50, 75, BLACK);
    state.asks = false;
    (await screen()).expect(50, 25, BLACK).expect(50, 75, WHITE);
  });

  it("keeps colours that are content under forced colours, and swaps backgrounds for an outline", async () => {
    await forceColors("active");
    await until(() => matchMedia("(forced-colors: active)").matches);
    showInCorner(HStack({ spacing: 0 }, Color("#f00"), Color.clear.background("#00f", { in: "rect" }).padding(10)));
    (await screen()).expect(25, 50, RED).expect(75, 50, WHITE).expect(59, 50, BLACK);
  });
});
