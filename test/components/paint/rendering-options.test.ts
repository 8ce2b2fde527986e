import { expect } from "chai";
import { Canvas, Color, Font, Image, IndexViewStyle, Path, TabView, ZStack } from "martlet";
import { BLACK, BLUE, Pixels, RED, screen, WHITE } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";
import { captureWarnings } from "../../support/stubs.js";

describe("edgesIgnoringSafeArea", () => {
  it("reaches into the safe area on the edges that it names", async () => {
    for (const [edges, top, bottom] of [
      ["top", RED, WHITE],
      ["bottom", WHITE, RED],
      ["all", RED, RED],
    ] as const) {
      showInCorner(Color("#f00").edgesIgnoringSafeArea(edges).safeAreaPadding("vertical", 20).background("#fff"));
      (await screen()).expect(50, 5, top).expect(50, 50, RED).expect(50, 95, bottom);
    }
  });
});

describe("drawingGroup", () => {
  it("keeps a blend mode inside it from what lies behind, and draws the rest as it was", async () => {
    const square = Color("#00f").blendMode("multiply").padding(20);
    showInCorner(ZStack(Color("#f00"), square));
    (await screen()).expect(50, 50, BLACK);
    showInCorner(ZStack(Color("#f00"), square.drawingGroup()));
    (await screen()).expect(20, 20, BLUE).expect(19, 19, RED);
  });
});

describe("antialiased", () => {
  it("leaves a symbol no half-covered pixels when it is false", async () => {
    const greys = async (antialiased) => {
      const symbol = Image({ systemName: "circle.fill" }).antialiased(antialiased);
      showInCorner(ZStack(Color("#fff"), symbol.font(Font.system({ size: 70 })).foregroundStyle("#000")));
      const pixels = (await screen()).expect(50, 50, BLACK);
      return pixels.find(([red]) => red > 10 && red < 245).count;
    };
    expect(await greys(true)).to.be.above(50);
    expect(await greys(false)).to.equal(0);
  });
});

describe("a Canvas's colorMode", () => {
  const halfWhite = (colorMode) =>
    Canvas({ colorMode }, (context, size) => {
      const all = Path({ x: 0, y: 0, ...size });
      context.fill(all, { with: "#000" });
      context.drawLayer((layer) => layer.fill(all, { with: Color("#fff").opacity(0.5) }));
    });

  it("blends in linear light, or where the browser cannot, says so and blends in sRGB", async () => {
    const warnings = captureWarnings();
    showInCorner(halfWhite("nonLinear"));
    (await screen()).expect(50, 50, [128, 128, 128]);
    for (const mode of ["linear", "extendedLinear"]) {
      const canvas = showInCorner(halfWhite(mode)).querySelector("canvas");
      const isLinear = canvas.getContext("2d").getContextAttributes().colorSpace === "srgb-linear";
      new Pixels(canvas).expect(50, 50, Array(3).fill(isLinear ? 188 : 128));
      expect(warnings.splice(0).map((warning) => warning.includes(`"${mode}" colorMode`))).to.eql(
        isLinear ? [] : [true],
      );
    }
  });
});

describe("indexViewStyle", () => {
  it('puts a capsule behind the dots with "always", and nothing otherwise', async () => {
    const covered = async (style) => {
      showInCorner(TabView(Color("#f00"), Color("#f00")).tabViewStyle("page").indexViewStyle(style).background("#f00"));
      return (await screen()).find(([, green]) => green > 20).count;
    };
    expect(await covered("page")).to.be.below(150);
    expect(await covered(IndexViewStyle.page({ backgroundDisplayMode: "always" }))).to.be.above(600);
  });
});
