import type { EdgeInsets } from "martlet/core";
import type { SymbolRenderingMode } from "./image-environment.js";

/** How a resizable image fills its frame. */
export type ResizingMode = "stretch" | "tile";
/** Whether an image keeps its own colours, or serves as a stencil for the foreground style. */
export type TemplateRenderingMode = "original" | "template";
/** How pixels are blended when an image is scaled. */
export type Interpolation = "none" | "low" | "medium" | "high";

/** What the methods of `Image` set. */
export interface ImageOptions {
  /** What screen readers say. An empty label hides the image from them. */
  readonly label?: string;
  readonly resizingMode?: ResizingMode;
  readonly capInsets?: Partial<EdgeInsets>;
  readonly renderingMode?: TemplateRenderingMode;
  readonly symbolRenderingMode?: SymbolRenderingMode;
  readonly interpolation?: Interpolation;
  readonly antialiased?: boolean;
}

/** An image that is set in a line of text. */
export interface InlineImage {
  readonly width: number;
  readonly height: number;
  /** How far below its top the text's baseline runs. */
  readonly baseline: number;
  draw(): Element;
  /** Draws it on a canvas, with its top left corner at the origin. */
  paintCanvas(context: CanvasRenderingContext2D): void;
}

export const IMAGE_STYLE =
  "ml-image>*{position:absolute;inset:0;width:100%;height:100%;max-width:none;overflow:visible}";
