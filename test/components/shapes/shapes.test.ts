import { expect } from "chai";
import {
  Capsule,
  Circle,
  Color,
  ContainerRelativeShape,
  Ellipse,
  HStack,
  LinearGradient,
  observable,
  Path,
  Rectangle,
  RoundedRectangle,
  Shape,
  UnevenRoundedRectangle,
  view,
  ZStack,
} from "martlet";
import { settled } from "martlet/testing";
import { BLUE, RED, screen, WHITE } from "../../support/screen.js";
import { showInCorner, takeErrors } from "../../support/stage.js";
import { captureWarnings } from "../../support/stubs.js";

const Triangle = Shape(({ width, height }) =>
  Path()
    .addLines([
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: 0, y: height },
    ])
    .closeSubpath(),
);
const across = LinearGradient({ colors: ["#f00", "#00f"], startPoint: "leading", endPoint: "trailing" });
const isHit = (x, y) => document.elementFromPoint(x, y)?.closest("ml-shape, ml-color") != null;

describe("shapes on the page", () => {
  it("are one element where CSS can round them", () => {
    const simple = [
      Color.red,
      Rectangle(),
      Circle().fill(across),
      Ellipse(),
      Capsule(),
      RoundedRectangle({ cornerRadius: 4 }),
    ];
    expect(showInCorner(HStack(simple), 101, 33.3).querySelectorAll("ml-window *")).to.have.length(simple.length);
  });

  for (const [name, shape, inside, outside] of [
    ["a circle", Circle(), [50, 50], [5, 5]],
    ["a path", Triangle, [20, 20], [80, 80]],
    ["a path with a gradient", Triangle.fill(across), [20, 20], [80, 80]],
    ["a stroke", Circle().strokeBorder("red", { lineWidth: 10 }), [95, 50], [50, 50]],
    ["a stroke with a gradient", Circle().strokeBorder(across, { lineWidth: 10 }), [95, 50], [50, 50]],
    ["a colour that is not clear", HStack(Color.red, Color.clear), [20, 50], [80, 50]],
  ] as const) {
    it(`take the pointer only where painted: ${name}`, () => {
      showInCorner(shape);
      expect([isHit(inside[0], inside[1]), isHit(outside[0], outside[1])]).to.eql([true, false]);
    });
  }

  it("centre a stroke on the edge, and keep a border inside it", async () => {
    const square = (shape) => shape.frame({ width: 60, height: 60 }).frame({ width: 100 });
    const line = { lineWidth: 10 };
    showInCorner(
      HStack(
        { spacing: 0 },
        square(Rectangle().fill("#00f").stroke("#f00", line)),
        square(Rectangle().strokeBorder("#f00", line)),
      ),
      200,
    );
    const pixels = await screen(200);
    pixels.expect(14, 50, WHITE).expect(15, 50, RED).expect(24, 50, RED).expect(25, 50, BLUE);
    pixels.expect(119, 50, WHITE).expect(120, 50, RED).expect(129, 50, RED).expect(130, 50, WHITE);
  });

  it("lay a gradient over the frame, however small the path", async () => {
    showInCorner(Path({ x: 40, y: 0, width: 20, height: 100 }).fill(across));
    (await screen()).expect(40, 50, [152, 0, 103]).expect(59, 50, [103, 0, 152]).expect(30, 50, WHITE);
  });

  it("trim and dash a stroke, and draw nothing for an empty trim", async () => {
    const line = { style: { lineWidth: 10, lineCap: "round" } } as const;
    const dashes = Path()
      .addLines([
        { x: 0, y: 20 },
        { x: 80, y: 20 },
      ])
      .stroke("#00f", { style: { lineWidth: 4, dash: [10] } });
    showInCorner(
      ZStack(
        Circle().trim({ to: 0.25 }).stroke("#f00", line),
        Circle().trim({ to: 0 }).stroke(across, line),
        dashes,
      ).padding(10),
    );
    (await screen()).expect(78, 78, RED).expect(22, 78, WHITE).expect(35, 30, BLUE).expect(45, 30, WHITE);
  });

  it("mirror right to left", async () => {
    const shapes = HStack({ spacing: 0 }, Triangle, UnevenRoundedRectangle({ topLeadingRadius: 40 })).foregroundStyle(
      "#f00",
    );
    showInCorner(shapes.environment("layoutDirection", "rightToLeft"), 200);
    (await screen(200)).expect(195, 80, RED).expect(105, 80, WHITE).expect(2, 2, RED).expect(97, 2, WHITE);
  });

  it("follow their container's corners", async () => {
    const state = observable({ radius: 30 });
    const inner = ContainerRelativeShape().padding(10);
    const host = showInCorner(view(() => inner.containerShape(RoundedRectangle({ cornerRadius: state.radius })))());
    expect(host.querySelector<HTMLElement>("ml-shape")!.style.borderRadius).to.equal("20px");
    state.radius = 15;
    await settled();
    expect(host.querySelector<HTMLElement>("ml-shape")!.style.borderRadius).to.equal("5px");
  });

  it("change between simple and general forms, leaving nothing behind", async () => {
    const state = observable({ form: 0 });
    const forms = [
      Circle().fill(across),
      Triangle.fill("#00f"),
      Path({ x: 60, y: 60, width: 40, height: 40 }),
      Path({ x: 0, y: 0, width: 9, height: 9 }),
    ];
    showInCorner(view(() => forms[state.form].foregroundStyle("#f00"))());
    state.form = 1;
    (await screen()).expect(20, 20, BLUE).expect(70, 70, WHITE);
    state.form = 2;
    (await screen()).expect(20, 20, WHITE).expect(70, 70, RED);
    state.form = 3;
    (await screen()).expect(4, 4, RED).expect(70, 70, WHITE);
  });

  it("draw again when state that a custom path read changes", async () => {
    const state = observable({ width: 20 });
    showInCorner(Shape((rect) => Path({ ...rect, width: state.width })).fill("#f00"));
    state.width = 70;
    (await screen()).expect(60, 50, RED).expect(80, 50, WHITE);
  });

  it("report a custom path that throws or gives no path, and draw the rest", async () => {
    const broken = Shape(() => {
      throw new Error("no corners");
    });
    showInCorner(HStack(broken, Shape((() => {}) as never), Color("#f00")));
    const [thrown, missing] = takeErrors();
    expect(thrown.message).to.match(/no corners[^]*HStack > Shape/);
    expect(missing.code).to.equal("not-a-path");
    (await screen()).expect(90, 50, RED);
  });

  it("keep bad numbers and hostile strings out of the DOM", () => {
    const warnings = captureWarnings();
    const hostile = '");background:url(evil)' as never;
    const views = [NaN, Infinity, -Infinity, 1e300, hostile].flatMap((bad) => [
      RoundedRectangle({ cornerRadius: bad, style: hostile }).fill(hostile),
      Circle()
        .trim({ from: bad, to: 0.5 })
        .inset({ by: bad })
        .stroke("red", { style: { lineWidth: bad, dash: [bad], lineCap: hostile } }),
      Path()
        .addLines([
          { x: bad, y: 0 },
          { x: 9, y: bad },
          { x: 9, y: 9 },
        ])
        .fill(across),
      LinearGradient({ stops: [{ color: hostile, location: bad }], startPoint: { x: bad, y: 0 }, endPoint: "top" }),
      Color.red.opacity(bad).scaleEffect(bad).rotationEffect({ degrees: bad }).blur({ radius: bad }).opacity(bad),
      Color.red.shadow({ color: hostile, radius: bad, x: bad }).brightness(bad).cornerRadius(bad).blendMode(hostile),
    ]);
    expect(showInCorner(ZStack(views)).innerHTML).not.to.match(/NaN|Infinity|undefined|evil/);
    expect(warnings.join()).to.include("A corner radius is NaN");
  });
});
