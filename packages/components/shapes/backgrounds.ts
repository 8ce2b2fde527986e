import { extendView, isOptions, View, type Alignment, type EdgeSet, type LaterContent } from "martlet/core";
import { fillLayer, layerOf, withBackground, withOverlay, type Layer } from "../layout/secondary.js";
import { PaintBox, type StyleProps } from "../paint/paint-box.js";
import { isShapeStyle, type ShapeStyle, type StyleName } from "../paint/style.js";
import { outlineOf, Rectangle, type ShapeLike } from "./basic-shapes.js";
import { ShapeBox, type ShapeProps } from "./shape-box.js";
import type { FillStyle } from "./stroke-style.js";

/** The labelled arguments of a background or an overlay that is a style. */
export interface StyleLayerOptions {
  /** The shape to fill. Without one the style covers the frame, and reaches into the safe area. */
  readonly in?: ShapeLike;
  readonly fillStyle?: Partial<FillStyle>;
  /** The edges on which a style with no shape reaches into the safe area. By default, all. */
  readonly ignoresSafeAreaEdges?: EdgeSet;
}

const NO_OPTIONS: StyleLayerOptions = {};

function styleLayer(style: ShapeStyle, options: StyleLayerOptions, isBackdrop: boolean, alignment?: Alignment): Layer {
  if (options.in === undefined) {
    const fill = new View(PaintBox, { style, isBackdrop } satisfies StyleProps);
    return fillLayer(fill, options.ignoresSafeAreaEdges ?? "all");
  }
  const outline = outlineOf(options.in);
  const layers = [{ outline, style, evenOdd: options.fillStyle?.eoFill }];
  return layerOf([new View(ShapeBox, { outline, layers, isBackdrop } satisfies ShapeProps)], alignment);
}

/** An app can spell any number of colours in hexadecimal. */
const REMEMBERED_BACKDROPS = 64;
const backdrops = /* @__PURE__ */ new Map<StyleName, Layer>();

/** Rows ask for the same few colours, and a description that is the same object is neither stored twice nor compared. */
function namedBackdrop(name: StyleName): Layer {
  let layer = backdrops.get(name);
  if (!layer) {
    if (backdrops.size >= REMEMBERED_BACKDROPS) backdrops.clear();
    backdrops.set(name, (layer = styleLayer(name, NO_OPTIONS, true)));
  }
  return layer;
}

/** Every form ends in the same kind of node, so that changing from one to another keeps the view's state. */
function parse(args: unknown[], isBackdrop: boolean): Layer {
  if (args.length === 1 && isShapeStyle(args[0])) {
    const [style] = args;
    return isBackdrop && typeof style === "string" ? namedBackdrop(style) : styleLayer(style, NO_OPTIONS, isBackdrop);
  }
  const at = args.slice(0, 2).findIndex((argument) => isOptions(argument) && !isShapeStyle(argument));
  const options = (args[at] ?? {}) as StyleLayerOptions & { alignment?: Alignment; content?: LaterContent };
  const content = "content" in options ? [options.content] : args.filter((_, index) => index !== at);
  if (content.length === 0 && isBackdrop && !options.alignment) content.push("background");
  const isStyle = isShapeStyle(content[0]) && content.slice(1).every((rest) => rest === undefined);
  return isStyle
    ? styleLayer(content[0] as ShapeStyle, options, isBackdrop, options.alignment)
    : layerOf(content as LaterContent[], options.alignment);
}

declare module "martlet/core" {
  interface View {
    /** Fills the view's frame, or a shape in it, behind the view. By default the style is `"background"`. */
    background(style?: ShapeStyle | false | null, options?: StyleLayerOptions): View;
    /** Fills a shape behind the view with the style `"background"`. */
    background(options: StyleLayerOptions): View;
    /** Puts views behind this one. They are offered its size, and do not change it. */
    background(...content: LaterContent[]): View;
    /** Puts views behind this one, aligned with it. */
    background(options: { alignment?: Alignment; content?: LaterContent }, ...content: LaterContent[]): View;
    /** Puts a view behind this one, aligned with it. */
    background(content: View, options: { alignment: Alignment }): View;
    /** Fills the view's frame, or a shape in it, in front of the view. */
    overlay(style: ShapeStyle | false | null | undefined, options?: StyleLayerOptions): View;
    /** Puts views in front of this one. They are offered its size, and do not change it. */
    overlay(...content: LaterContent[]): View;
    /** Puts views in front of this one, aligned with it. */
    overlay(options: { alignment?: Alignment; content?: LaterContent }, ...content: LaterContent[]): View;
    /** Puts a view in front of this one, aligned with it. */
    overlay(content: View, options: { alignment: Alignment }): View;
    /** Draws a line, 1 wide by default, along the inside of the view's frame. */
    border(style: ShapeStyle, options?: { width?: number }): View;
  }
}

extendView({
  background(...args: unknown[]): View {
    return withBackground(this, parse(args, true));
  },
  overlay(...args: unknown[]): View {
    return withOverlay(this, parse(args, false));
  },
  border(style, options): View {
    return withOverlay(this, [Rectangle().strokeBorder(style, { lineWidth: options?.width })]);
  },
});
