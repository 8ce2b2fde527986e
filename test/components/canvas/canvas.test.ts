import { expect } from "chai";
import {
  Angle,
  Canvas,
  CGAffineTransform,
  Circle,
  Color,
  ColorMatrix,
  ForEach,
  Gradient,
  GraphicsContext,
  HStack,
  Image,
  LinearGradient,
  observable,
  Path,
  Text,
  view,
} from "martlet";
import { settled } from "martlet/testing";
import { setPixelRatio, until } from "../../support/browser.js";
import { BLUE, GREEN, Pixels, RED } from "../../support/screen.js";
import { showInCorner, takeErrorCodes, takeErrors } from "../../support/stage.js";

const { Shading, Filter } = GraphicsContext;
const CLEAR = [0, 0, 0, 0];
const rect = (x, y, width, height) => Path({ x, y, width, height });
const all = rect(0, 0, 100, 100);
const isInked = (pixel) => pixel[3] > 100;

async function pixelsOf(host: HTMLElement) {
  await settled();
  return new Pixels(host.querySelector("canvas")!);
}
const draw = (renderer: (context: GraphicsContext, size) => void, options = {}) =>
  pixelsOf(showInCorner(Canvas(options, renderer)));

describe("GraphicsContext", () => {
  it("fills and strokes", async () => {
    const pixels = await draw((context) => {
      context.fill(Circle().path({ in: { x: 0, y: 0, width: 50, height: 50 } }), { with: Shading.color("#f00") });
      context.fill(rect(60, 0, 40, 40).addRect({ x: 70, y: 10, width: 20, height: 20 }), {
        with: "#0f0",
        style: { eoFill: true },
      });
      context.stroke(
        Path().addLines([
          { x: 0, y: 80 },
          { x: 100, y: 80 },
        ]),
        { with: Color("#00f"), style: { lineWidth: 6, dash: [10] } },
      );
      context.stroke(
        Path().addLines([
          { x: 0, y: 95 },
          { x: 100, y: 95 },
        ]),
        { with: "#00f", lineWidth: 2 },
      );
    });
    pixels.expect(25, 25, RED).expect(2, 2, CLEAR).expect(65, 5, GREEN).expect(80, 20, CLEAR);
    pixels.expect(5, 78, BLUE).expect(15, 78, CLEAR).expect(15, 95, BLUE).expect(15, 97, CLEAR);
  });

  it("lays a shading over the canvas, and a style over the path", async () => {
    const gradient = Gradient({ colors: ["#f00", "#00f"] });
    const pixels = await draw((context) => {
      const placed = Shading.linearGradient(gradient, { startPoint: { x: 0, y: 0 }, endPoint: { x: 100, y: 0 } });
      context.fill(rect(50, 0, 50, 50), { with: context.resolve(placed) });
      context.fill(rect(50, 50, 50, 50), {
        with: LinearGradient({ gradient, startPoint: "leading", endPoint: "trailing" }),
      });
    });
    pixels.expect(50, 25, [126, 0, 129]).expect(50, 75, RED).expect(99, 75, BLUE);
  });

  it("tiles an image", async () => {
    const tile = HStack({ spacing: 0 }, Color("#f00"), Color("#00f")).frame({ width: 10, height: 10 });
    const pixels = await draw((context) => context.fill(all, { with: Shading.tiledImage(tile, { scale: 2 }) }));
    pixels.expect(45, 50, RED).expect(55, 50, BLUE);
  });

  it("composes transforms, and keeps a copy's settings apart", async () => {
    const pixels = await draw((context) => {
      const copy = context.copy();
      copy.translateBy({ x: 50, y: 50 });
      copy.rotate({ by: Angle.degrees(90) });
      copy.concatenate(CGAffineTransform({ scaleX: 2, y: 1 }));
      copy.opacity = 0.5;
      copy.clip({ to: rect(0, 0, 15, 10) });
      copy.fill(rect(0, 0, 20, 10), { with: "#f00" });
      context.fill(rect(0, 0, 10, 10), { with: "#00f" });
      copy.fill(rect(0, 0, 2, 50), { with: "#f00" });
    });
    pixels
      .expect(45, 75, [...RED, 128])
      .expect(45, 85, CLEAR)
      .expect(5, 5, [...BLUE, 255])
      .expect(35, 52, CLEAR);
  });

  it("clips to the outside of a path, and to a layer", async () => {
    let bounds;
    const pixels = await draw((context) => {
      context.clip({ to: rect(0, 0, 100, 90) });
      context.clip({ to: rect(0, 0, 20, 20), options: "inverse" });
      bounds = context.clipBoundingRect;
      context.clipToLayer({ opacity: 0.5 }, (mask) => mask.fill(rect(0, 0, 50, 100), { with: "black" }));
      context.fill(all, { with: "#f00" });
    });
    pixels
      .expect(10, 10, CLEAR)
      .expect(30, 10, [...RED, 128])
      .expect(70, 10, CLEAR)
      .expect(30, 95, CLEAR);
    expect(bounds).to.eql({ x: 0, y: 0, width: 100, height: 90 });
  });

  it("fades a layer as a whole, and blends", async () => {
    const pixels = await draw((context) => {
      context.opacity = 0.5;
      context.drawLayer((layer) => {
        layer.fill(all, { with: "#f00" });
        layer.fill(rect(0, 0, 50, 100), { with: "#00f" });
        layer.blendMode = "destinationOut";
        layer.fill(rect(0, 0, 100, 10), { with: "black" });
      });
    });
    pixels
      .expect(25, 50, [...BLUE, 128])
      .expect(75, 50, [...RED, 128])
      .expect(50, 5, CLEAR);
  });

  it("runs the last filter added first", async () => {
    const pixels = await draw((context) => {
      context.addFilter(Filter.colorMatrix(ColorMatrix({ g2: 0, g3: 1, b3: 0 })));
      context.addFilter(Filter.shadow({ color: "#00f", radius: 0, x: 50 }));
      context.addFilter(Filter.colorInvert());
      context.fill(rect(0, 0, 40, 40), { with: "#0ff" });
    });
    pixels.expect(20, 20, RED).expect(70, 20, GREEN).expect(45, 20, CLEAR);
  });

  it("joins blurred shapes with an alpha threshold", async () => {
    const pixels = await draw((context) => {
      context.addFilter(Filter.alphaThreshold({ min: 0.5, color: "#f00" }));
      context.addFilter(Filter.blur({ radius: 6 }));
      context.fill(rect(10, 30, 38, 40).addRect({ x: 52, y: 30, width: 38, height: 40 }), { with: "black" });
    });
    pixels.expect(50, 50, [...RED, 255]).expect(50, 25, CLEAR);
  });

  it("draws text on its anchor, with its own shading", async () => {
    let size;
    const pixels = await draw((context) => {
      const text = context.resolve(Text("HH").font("title"));
      text.shading = "#f00";
      size = text.size;
      context.draw(text, { at: { x: 100, y: 0 }, anchor: "topTrailing" });
      text.shading = Shading.linearGradient(Gradient({ colors: ["#00f", "#00f"] }), {
        startPoint: { x: 0, y: 0 },
        endPoint: { x: 9, y: 0 },
      });
      context.draw(text, { at: { x: 50, y: 75 } });
    });
    const red = pixels.find((pixel) => isInked(pixel) && pixel[0] > 200);
    const blue = pixels.find((pixel) => isInked(pixel) && pixel[2] > 200);
    expect(red.left).to.be.closeTo(100 - size.width, 4);
    expect(red.bottom).to.be.below(size.height);
    expect(
      [(blue.left + blue.right) / 2 - 50, (blue.top + blue.bottom) / 2 - 75].map(Math.abs).every((d) => d <= 2),
    ).to.equal(true);
  });

  it("wraps text in a rectangle", async () => {
    let measured;
    const pixels = await draw((context) => {
      const text = context.resolve(Text("one two three"));
      measured = text.measure({ in: { width: 50, height: 100 } });
      context.draw(text, { in: { x: 20, y: 10, width: 50, height: 90 } });
    });
    const { left, right, top, bottom } = pixels.find(isInked);
    expect(measured.height).to.be.closeTo(66, 3);
    expect([left >= 20, right <= 70, top >= 10, bottom - top > 50]).to.eql([true, true, true, true]);
  });

  it("draws an image once it has loaded, stretched to a rectangle", async () => {
    const pixels = await draw((context) => {
      const image = context.resolve(Image({ systemName: "square.fill" }));
      image.shading = "#00f";
      context.draw(image, { in: { x: 0, y: 0, width: 100, height: 100 } });
    });
    pixels.expect(30, 30, [...BLUE, 255]).expect(70, 70, [...BLUE, 255]);
  });

  it("draws tagged symbols, and follows their state", async () => {
    const state = observable({ color: "#f00" as `#${string}` });
    const Badge = view(() => Color("#0f0").frame({ width: 10, height: 10 }).padding(10).background(state.color));
    const found: unknown[] = [];
    const symbols = ForEach([1, 2], (id) => Badge().tag(id));
    const host = showInCorner(
      Canvas({ symbols }, (context) => {
        found.push(context.resolveSymbol({ id: 3 }));
        context.draw(context.resolveSymbol({ id: 2 })!, { at: { x: 25, y: 25 } });
        context.opacity = 0.5;
        context.draw(context.resolveSymbol({ id: 1 })!, { at: { x: 75, y: 75 } });
      }),
    );
    (await pixelsOf(host))
      .expect(25, 25, GREEN)
      .expect(12, 12, RED)
      .expect(8, 8, CLEAR)
      .expect(75, 75, [...GREEN, 128]);
    state.color = "#00f";
    (await pixelsOf(host)).expect(12, 12, BLUE);
    expect([...new Set(found)]).to.eql([undefined]);
  });
});

describe("Canvas", () => {
  it("draws again when what it read changes, and not otherwise", async () => {
    const state = observable({ x: 0, other: 0 });
    let drawings = 0;
    const host = showInCorner(
      Canvas((context) => (drawings++, context.fill(rect(state.x, 0, 10, 10), { with: "#f00" }))),
    );
    await settled();
    drawings = 0;
    state.other++;
    await settled();
    state.x = 50;
    (await pixelsOf(host)).expect(55, 5, RED).expect(5, 5, CLEAR);
    expect(drawings).to.equal(1);
  });

  it("draws again at a new size", async () => {
    const host = showInCorner(
      Canvas((context, size) => context.fill(rect(size.width - 10, 0, 10, 10), { with: "#f00" })),
    );
    host.style.width = "200px";
    await until(() => host.querySelector("canvas")!.width === 200);
    (await pixelsOf(host)).expect(195, 5, RED);
  });

  it("resizes its pixels and draws again when only the pixel ratio changes", async () => {
    const host = showInCorner(Canvas((context) => context.fill(rect(0, 0, 10.5, 10), { with: "#f00" })));
    try {
      await setPixelRatio(2);
      await until(() => host.querySelector("canvas")!.width === 200);
      (await pixelsOf(host)).expect(20, 5, [...RED, 255]).expect(21, 5, CLEAR);
    } finally {
      await setPixelRatio(1);
    }
  });

  it("is black where an opaque one draws nothing", async () => {
    (await draw(() => {}, { opaque: true })).expect(50, 50, [0, 0, 0, 255]);
  });

  it("draws a burst of changes once if it renders asynchronously", async () => {
    const state = observable({ x: 0 });
    const seen: number[] = [];
    showInCorner(Canvas({ rendersAsynchronously: true }, () => seen.push(state.x)));
    for (state.x = 1; state.x < 5; state.x++) await Promise.resolve();
    await settled();
    expect(seen).to.eql([0, 5]);
  });

  it("reports a throw, and starts the next frame clean", async () => {
    const state = observable({ fails: true });
    const host = showInCorner(
      Canvas((context) => {
        if (!state.fails) return context.fill(all, { with: "#00f" });
        context.opacity = 0.1;
        context.clip({ to: rect(0, 0, 5, 5) });
        context.addFilter(Filter.colorInvert());
        context.withCGContext((native) => {
          native.save();
          native.save();
          throw new Error("out of ink");
        });
      }),
    );
    expect(takeErrors().map((error) => error.message)).to.eql(["A Canvas's renderer threw: out of ink\n  in Canvas"]);
    state.fails = false;
    (await pixelsOf(host)).expect(50, 50, [...BLUE, 255]);
  });

  it("names what it cannot draw", () => {
    showInCorner(Canvas((context) => context.fill(Circle() as never, { with: "red" })));
    showInCorner(Canvas((context) => context.draw(context.resolveSymbol({ id: 1 })!, { at: { x: 0, y: 0 } })));
    expect(takeErrorCodes()).to.eql(["not-a-path", "not-drawable"]);
  });

  it("says when it is past the browser's limit, and still draws", async () => {
    const host = showInCorner(
      Canvas((context, size) => context.fill(Path({ x: 0, y: 0, ...size }), { with: "#f00" })).frame({
        width: 100_000,
        height: 30,
      }),
    );
    expect(takeErrors()[0].message).to.match(/100000 × 30 points.*Browsers allow 32767 a side.*tiles/);
    (await pixelsOf(host)).expect(32_000, 5, RED);
    takeErrors();
  });
});
