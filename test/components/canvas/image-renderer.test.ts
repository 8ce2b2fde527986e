import { expect } from "chai";
import {
  Angle,
  AngularGradient,
  Canvas,
  Capsule,
  Circle,
  Color,
  Divider,
  EllipticalGradient,
  HStack,
  Image,
  ImageRenderer,
  LinearGradient,
  Path,
  RadialGradient,
  RoundedRectangle,
  Text,
  VStack,
  ZStack,
} from "martlet";
import { Pixels, screen } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";

const colors = ["red", "clear", "blue"] as const;
const card = RoundedRectangle({ cornerRadius: 16, style: "continuous" }).fill("orange").padding(20);

const scenes = {
  gradients: VStack(
    HStack(
      LinearGradient({ colors, startPoint: "topLeading", endPoint: "bottom" }),
      AngularGradient({ colors, angle: Angle.degrees(40) }),
    ),
    HStack(
      EllipticalGradient({ colors }),
      RadialGradient({ colors, center: "top", startRadius: 50, endRadius: 5 }),
    ).frame({ height: 24 }),
  ),
  strokes: ZStack(
    Circle()
      .trim({ from: 0.1, to: 0.8 })
      .stroke(AngularGradient({ colors: ["red", "blue"] }), { style: { lineWidth: 12, lineCap: "round" } }),
    Capsule()
      .strokeBorder("green", { style: { lineWidth: 4, dash: [12, 4] } })
      .frame({ height: 40 }),
  ).padding(10),
  transforms: card
    .rotationEffect(Angle.degrees(30), { anchor: "top" })
    .scaleEffect(0.8)
    .offset({ x: 20, y: 5 })
    .clipShape("circle"),
  filters: HStack(
    card.shadow({ radius: 4, y: 6 }).hueRotation(Angle.degrees(90)),
    Color.red.padding(8).blur({ radius: 3 }).colorMultiply("gray"),
  ),
  compositing: ZStack(
    Color.blue.hidden(),
    card.overlay(Circle().fill("green").blendMode("multiply")).opacity(0.6).zIndex(1),
    Color.red.frame({ width: 10 }),
  ),
  masks: Color.purple.mask(HStack(Circle(), Color.black.opacity(0.4))),
  text: VStack(
    Text("Two lines of bold text").bold().multilineTextAlignment("trailing"),
    Divider(),
    Text("Red").foregroundStyle("red").underline(),
  ),
  symbols: Image({ systemName: "heart.fill" })
    .font("largeTitle")
    .foregroundStyle("pink")
    .padding()
    .background("yellow", { in: "circle" }),
  canvases: Canvas((context) =>
    context.fill(Path({ ellipseIn: { x: 0, y: 0, width: 60, height: 30 } }), { with: "teal" }),
  ).padding(),
};

describe("ImageRenderer", () => {
  for (const [name, scene] of Object.entries(scenes)) {
    it(`draws what the page does: ${name}`, async () => {
      const content = scene.frame({ width: 100, height: 100 });
      showInCorner(content);
      const page = await screen();
      const png = await ImageRenderer({ content, isOpaque: true }).pngData();
      const image = new Pixels(await createImageBitmap(png));
      const inked = page.find((pixel) => Math.min(...pixel) < 230).count;
      let differing = 0;
      for (let at = 0; at < 40_000; at += 4) {
        if ([0, 1, 2].some((channel) => Math.abs(page.image.data[at + channel] - image.image.data[at + channel]) > 60))
          differing++;
      }
      expect(inked).to.be.above(400);
      expect(differing / inked).to.be.below(0.05);
    });
  }

  it("takes a scale and a proposed size, and is clear where nothing is drawn", () => {
    const renderer = ImageRenderer({ content: Circle().fill("#f00") });
    renderer.scale = 3;
    renderer.proposedSize = { width: 20, height: 50 };
    const { cgImage } = renderer;
    expect([cgImage.width, cgImage.height]).to.eql([60, 60]);
    new Pixels(cgImage).expect(30, 30, [255, 0, 0, 255]).expect(1, 1, [0, 0, 0, 0]);
  });

  it("refuses an image past the browser's limit", async () => {
    const error = await ImageRenderer({ content: Color.red, scale: 5000 })
      .pngData()
      .catch((thrown) => thrown);
    expect(error.code).to.equal("canvas-too-large");
  });
});
