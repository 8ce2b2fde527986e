import fc from "fast-check";
import * as ui from "martlet";

/** How many numbers the state of a random tree has. */
const KNOBS = 6;

const knob = fc.nat(KNOBS - 1);
const ALIGNMENTS = ["center", "topLeading", "bottomTrailing", "leading", "top"];
const pick = (options, value) => options[value % options.length];
const Midline = ui.VerticalAlignment({ defaultValue: (d) => d.height / 3 });

/** Each takes a number from 0 to 99 and the children. */
const LEAVES = {
  color: () => ui.Color.red,
  block: (n) => ui.Color.blue.frame({ width: 5 + n * 0.7, height: 40 - n / 3 }),
  circle: () => ui.Circle(),
  spacer: (n) => ui.Spacer({ minLength: n % 12 }),
  divider: () => ui.Divider(),
  either: (n) => (n % 2 ? ui.Spacer() : ui.Rectangle()),
};

const CONTAINERS = {
  row: (n, children) => ui.HStack({ alignment: pick(["center", "top", Midline, "lastTextBaseline"], n) }, ...children),
  column: (n, children) =>
    ui.VStack({ alignment: pick(["center", "leading"], n), spacing: pick([undefined, 0, 3.3], n) }, ...children),
  layers: (n, children) => ui.ZStack({ alignment: pick(ALIGNMENTS, n) }, ...children),
  any: (n, children) => ui.AnyLayout(pick([ui.HStackLayout, ui.VStackLayout, ui.ZStackLayout], n)())(...children),
  grid: (n, children) => ui.Grid(ui.GridRow(children.slice(0, n % 3)), ui.GridRow(children.slice(n % 3))),
  fits: (_, children) => ui.ViewThatFits(...children),
  group: (_, children) => ui.Group(...children),
  some: (n, children) => ui.Group(...children.map((child, index) => (n >> index) & 1 && child)),
  rotated: (n, children) =>
    ui.ForEach(
      children.map((_, index) => (index + n) % children.length),
      (index) => children[index],
    ),
  many: (n, children) =>
    ui.VStack(
      { spacing: 0.3 },
      children,
      ui.ForEach(
        ui.range(0, n + 5).map((i) => (i * (1 + (n % 3) * 50)) % 211),
        (i) => ui.Color.green.frame({ height: 1 + (i % 3) }).accessibilityIdentifier(`many${i}`),
      ),
    ),
  overlay: (n, [first, ...rest]) => ui.Group(first).overlay({ alignment: pick(ALIGNMENTS, n) }, ...rest),
  background: (_, [first, ...rest]) => ui.Group(first).background(ui.Group(...rest)),
  inset: (n, [first, ...rest]) =>
    ui.Group(first).safeAreaInset({ edge: pick(["top", "bottom", "leading"], n) }, ...rest),
  reader: (_, children) => ui.GeometryReader((proxy) => ui.ZStack(...children).frame({ width: proxy.size.width / 2 })),
};

const MODIFIERS = {
  padding: (v, n) => v.padding(pick(["all", "leading", "vertical"], n), n % 7),
  fixed: (v, n) => v.frame(pick([{ width: n }, { height: n }, { width: n, height: 30.5 }], n)),
  flexible: (v, n) =>
    v.frame({
      ...pick([{ maxWidth: Infinity }, { minHeight: n }, { minWidth: 10, maxWidth: 10 + n }], n),
      alignment: pick(ALIGNMENTS, n),
    }),
  fixedSize: (v, n) => v.fixedSize({ horizontal: n % 2 === 0, vertical: n % 3 === 0 }),
  ratio: (v, n) => v.aspectRatio(pick([undefined, 2, 0.7], n), { contentMode: "fit" }),
  priority: (v, n) => v.layoutPriority((n % 3) - 1),
  guide: (v, n) => v.alignmentGuide(pick(["top", "leading", Midline, "lastTextBaseline"], n), () => n % 9),
  offset: (v, n) => v.offset({ x: n % 5, y: -(n % 4) }),
  position: (v, n) => v.position({ x: n, y: 20 }),
  direction: (v, n) => v.environment("layoutDirection", pick(["leftToRight", "rightToLeft"], n)),
  zIndex: (v, n) => v.zIndex(n % 3),
  span: (v, n) => v.gridCellColumns(1 + (n % 2)),
  ignores: (v, n) => v.ignoresSafeArea({ edges: pick(["all", "top"], n) }),
  id: (v, n) => v.id(n % 2),
  sometimes: (v, n) => (n % 2 ? v.padding(2) : v),
};

const kindOf = (table) => fc.constantFrom(...Object.keys(table));

/** Plans of view trees. Every part reads one of the state's numbers, some in a body of their own. */
export function plans(extraLeaves = {}) {
  const common = {
    knob,
    isolated: fc.boolean(),
    modifiers: fc.array(fc.tuple(kindOf(MODIFIERS), knob), { maxLength: 3 }),
  };
  const leaf = fc.record({ kind: kindOf({ ...LEAVES, ...extraLeaves }), ...common });
  const tree = (depth) =>
    depth === 0
      ? leaf
      : fc.oneof(
          { arbitrary: leaf, weight: 1 },
          {
            arbitrary: fc.record({
              kind: kindOf(CONTAINERS),
              children: fc.array(tree(depth - 1), { minLength: 1, maxLength: 4 }),
              ...common,
            }),
            weight: 3,
          },
        );
  return tree(3);
}

/** The numbers that a tree starts with. */
export const knobs = fc.array(fc.nat(99), { minLength: KNOBS, maxLength: KNOBS });

/** Frames, each of one or two writes. */
export const changes = fc.array(fc.array(fc.tuple(knob, fc.nat(99)), { minLength: 1, maxLength: 2 }), {
  minLength: 1,
  maxLength: 6,
});

/** The view of a plan, for observed numbers. */
export function viewOf(plan, numbers, extraLeaves = {}) {
  const Part = ui.view(({ part, path }) => build(part, path));
  const build = ({ kind, knob, children = [], modifiers }, path) => {
    const inner = children.map((child, index) =>
      child.isolated ? Part({ part: child, path: `${path}.${index}` }) : build(child, `${path}.${index}`),
    );
    const made = (LEAVES[kind] ?? extraLeaves[kind] ?? CONTAINERS[kind])(numbers[knob], inner);
    const named = children.length > 0 ? made : made.accessibilityIdentifier(path);
    return modifiers.reduce((view, [name, index]) => MODIFIERS[name](view, numbers[index]), named);
  };
  return Part({ part: plan, path: "v" });
}
