import { View } from "martlet/core";
import { isShapeStyle, type ShapeStyle } from "../paint/style.js";
import { StrokedOutline, type Outline } from "./outline.js";
import { ShapeBox, type ShapeLayer, type ShapeProps } from "./shape-box.js";
import { strokeStyleOf, type FillStyle, type StrokeOptions } from "./stroke-style.js";

/** The labelled arguments of a fill. */
export interface FillOptions {
  readonly style?: Partial<FillStyle>;
}

/** Splits `(style?, options?)`, where either may be left out. */
function styleAndOptions<Options>(first: unknown, second: unknown): [ShapeStyle, Options | undefined] {
  return isShapeStyle(first) ? [first, second as Options] : ["foreground", (first ?? second) as Options];
}

/** A shape with paint. Each further `fill` or `stroke` is drawn over the ones before. */
export class ShapeView extends View implements ShapeProps {
  /** @internal */
  get outline(): Outline {
    return (this.props as ShapeProps).outline;
  }

  /** @internal */
  get layers(): readonly ShapeLayer[] | undefined {
    return (this.props as ShapeProps | undefined)?.layers;
  }

  /** Fills the shape with a style, by default the foreground style. */
  fill(style?: ShapeStyle, options?: FillOptions): ShapeView;
  fill(options: FillOptions): ShapeView;
  fill(first?: unknown, second?: unknown): ShapeView {
    const [style, options] = styleAndOptions<FillOptions>(first, second);
    const { outline } = this;
    return withLayer(this, outline, { outline, style, evenOdd: options?.style?.eoFill });
  }

  /** Draws a line along the shape's edge, half inside and half outside it. */
  stroke(style?: ShapeStyle, options?: StrokeOptions): ShapeView;
  stroke(options: StrokeOptions): ShapeView;
  stroke(first?: unknown, second?: unknown): ShapeView {
    const [style, options] = styleAndOptions<StrokeOptions>(first, second);
    const { outline } = this;
    return withLayer(this, outline, { outline: new StrokedOutline(outline, strokeStyleOf(options)), style });
  }

  /** Draws a line along the inside of the shape's edge, so that it stays within the frame. */
  strokeBorder(style?: ShapeStyle, options?: StrokeOptions): ShapeView;
  strokeBorder(options: StrokeOptions): ShapeView;
  strokeBorder(first?: unknown, second?: unknown): ShapeView {
    const [style, options] = styleAndOptions<StrokeOptions>(first, second);
    const line = strokeStyleOf(options);
    const { outline } = this;
    return withLayer(this, outline, { outline: new StrokedOutline(outline.inset(line.lineWidth / 2), line), style });
  }
}

function withLayer({ layers }: ShapeView, outline: Outline, layer: ShapeLayer): ShapeView {
  return new ShapeView(ShapeBox, { outline, layers: layers ? [...layers, layer] : [layer] } satisfies ShapeProps);
}
