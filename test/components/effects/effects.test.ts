import { expect } from "chai";
import {
  Angle,
  CGAffineTransform,
  Circle,
  Color,
  HStack,
  LinearGradient,
  observable,
  Path,
  Rectangle,
  Text,
  view,
  VStack,
  ZStack,
} from "martlet";
import { layoutOf } from "martlet/testing";
import { BLACK, BLUE, isRed, RED, screen, WHITE } from "../../support/screen.js";
import { showInCorner } from "../../support/stage.js";
import { spy } from "../../support/stubs.js";

const red = Color("#f00");
const bar = red.frame({ width: 60, height: 20 });

describe("effects", () => {
  it("leave layout alone", () => {
    const changed = bar
      .scaleEffect(3)
      .rotationEffect(Angle.degrees(45))
      .shadow({ radius: 9 })
      .mask(Circle())
      .clipShape("circle");
    expect(layoutOf(changed).size).to.eql({ width: 60, height: 20 });
  });

  it("apply in the order of the chain", async () => {
    showInCorner(
      HStack(
        { spacing: 0 },
        Color.clear.background(red).cornerRadius(40),
        Color.clear.cornerRadius(40).background(red),
      ),
      200,
    );
    (await screen(200)).expect(2, 2, WHITE).expect(50, 50, RED).expect(102, 2, RED);
  });

  for (const [name, content, box] of [
    ["scale round an anchor", bar.scaleEffect({ x: 0.5, y: 2, anchor: "topLeading" }), [20, 40, 50, 80]],
    ["turn clockwise", bar.rotationEffect(Angle.degrees(90), { anchor: "center" }), [40, 20, 60, 80]],
    [
      "turn the other way right to left",
      red
        .frame({ width: 30, height: 10 })
        .rotationEffect(Angle.degrees(90), { anchor: "topLeading" })
        .environment("layoutDirection", "rightToLeft"),
      [65, 45, 75, 75],
    ],
    ["turn in space", bar.rotation3DEffect(Angle.degrees(60), { axis: { y: 1 }, perspective: 0 }), [35, 40, 65, 60]],
    [
      "transform from the corner",
      bar.transformEffect(CGAffineTransform({ translationX: 5, y: 5 }).scaledBy({ x: 0.5 })),
      [25, 45, 55, 65],
    ],
    ["clip to the frame", bar.frame({ width: 20, height: 10 }).clipped(), [40, 45, 60, 55]],
    ["clip to a circle in a wide frame", bar.clipShape("circle"), [40, 40, 60, 60]],
    [
      "mask by an aligned rectangle",
      bar.mask({ alignment: "trailing" }, Rectangle().frame({ width: 15 })),
      [65, 40, 80, 60],
    ],
    ["mask by several shapes", bar.mask(HStack({ spacing: 0 }, Circle(), Circle())), [30, 40, 70, 60]],
  ] as const) {
    it(name, async () => {
      showInCorner(content);
      const { left, top, right, bottom } = (await screen()).find(isRed);
      expect([left, top, right, bottom]).to.eql(box);
    });
  }

  it("can follow the view's geometry", async () => {
    const state = observable({ width: 20 });
    const Bar = view(() =>
      red
        .frame({ width: state.width, height: 20 })
        .visualEffect((content, proxy) => content.offset({ x: proxy.size.width / 2 })),
    );
    showInCorner(Bar());
    expect((await screen()).find(isRed)).to.include({ left: 50, right: 70 });
    state.width = 40;
    expect((await screen()).find(isRed)).to.include({ left: 50, right: 90 });
  });

  it("show nothing through an empty clip or mask", async () => {
    showInCorner(VStack(red.clipShape(Path()), red.mask(false)));
    expect((await screen()).find(isRed).count).to.equal(0);
  });

  it("change colours by SwiftUI's arithmetic", async () => {
    const base = Color("#8040c0");
    const cases = [
      [base.brightness(0.2), [179, 115, 243]],
      [base.brightness(-0.2), [77, 13, 141]],
      [base.contrast(0.5), [128, 96, 160]],
      [base.colorInvert(), [127, 191, 63]],
      [base.colorMultiply("#ff8000"), [128, 32, 0]],
      [base.saturation(0), [87, 87, 87]],
      [base.luminanceToAlpha(), [168, 168, 168]],
      [Rectangle().fill("#000").opacity(0.5), [128, 128, 128]],
      [base.overlay(Color.white.blendMode("difference")), [127, 191, 63]],
      [base.overlay(Color.white.blendMode("difference").compositingGroup()), WHITE],
    ] as const;
    showInCorner(
      HStack(
        { spacing: 0 },
        cases.map(([content]) => content),
      ),
    );
    const pixels = await screen();
    cases.forEach(([, color], index) => pixels.expect(index * 10 + 5, 50, [...color]));
  });

  it("cast the shadow of the outline", async () => {
    showInCorner(Circle().fill("#f00").frame({ width: 40 }).shadow({ color: "#00f", radius: 0, x: 25 }));
    (await screen()).expect(50, 50, RED).expect(85, 50, BLUE).expect(92, 33, WHITE);
  });

  it("let the pointer through a view of no opacity", () => {
    showInCorner(ZStack(Color.blue.accessibilityIdentifier("behind"), Rectangle().opacity(0)));
    expect(document.elementFromPoint(50, 50)!.closest("[data-testid=behind]")).not.to.equal(null);
  });

  it("fade through a gradient mask", async () => {
    showInCorner(
      Color.black.mask(LinearGradient({ colors: ["black", "clear"], startPoint: "top", endPoint: "bottom" })),
    );
    (await screen()).expect(50, 0, BLACK).expect(50, 50, [128, 128, 128]).expect(50, 99, WHITE);
  });

  it("mask by text, which adds none to the page", async () => {
    const host = showInCorner(red.mask(Text("III").font("largeTitle").bold()));
    const { count, left, right } = (await screen()).find(isRed);
    expect(count).to.be.within(200, 600);
    expect((left + right) / 2).to.be.closeTo(50, 1.5);
    expect(host.textContent).to.equal("");
  });

  it("make a bitmap mask again only when the mask changes", async () => {
    const state = observable({ green: 0, text: "I" });
    showInCorner(
      view(() => Color({ red: 1, green: state.green, blue: 0 }).mask(Text(state.text).font("largeTitle")))(),
    );
    const { count } = (await screen()).find(isRed);
    const bitmaps = spy(HTMLCanvasElement.prototype, "toDataURL");
    state.green = 0.01;
    await screen();
    expect(bitmaps).to.have.length(0);
    state.text = "III";
    expect((await screen()).find(isRed).count).to.be.above(2 * count);
    expect(bitmaps).not.to.have.length(0);
  });

  it("follow the state of a view inside a mask", async () => {
    const state = observable({ width: 20 });
    showInCorner(red.mask({ alignment: "leading" }, view(() => Rectangle().frame({ width: state.width }))()));
    state.width = 70;
    expect((await screen()).find(isRed).right).to.equal(70);
  });
});
