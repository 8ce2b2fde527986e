import { caseOf, View, type EdgeInsets, type Environment, type NodeType } from "martlet/core";
import type { SymbolRenderingMode } from "./image-environment.js";
import type { ImageOptions, InlineImage, Interpolation, ResizingMode, TemplateRenderingMode } from "./image-props.js";

/** The box of one kind of image, which also knows how to set that kind in a line of text. */
export interface ImageBoxType extends NodeType {
  inline(props: never, environment: Environment): InlineImage;
}

/** A picture or a symbol. Its own methods return an image again, so they come before any other modifier. */
export class ImageView extends View {
  declare readonly nodeType: ImageBoxType;

  /**
   * Lets it take whatever size it is offered. Follow it with `scaledToFit` to keep its proportions.
   * `capInsets` are the borders of a picture that keep their size; the rest is stretched or tiled.
   */
  resizable(options: { capInsets?: Partial<EdgeInsets>; resizingMode?: ResizingMode } = {}): ImageView {
    const { capInsets, resizingMode = "stretch" } = options;
    caseOf({ stretch: 0, tile: 0 }, resizingMode, "resizing mode");
    return this.with({ capInsets, resizingMode });
  }

  /** `"template"` paints a picture's shape with the foreground style. `"original"` gives a symbol its own colours. */
  renderingMode(renderingMode: TemplateRenderingMode | undefined | null): ImageView {
    if (renderingMode != null) caseOf({ original: 0, template: 0 }, renderingMode, "rendering mode");
    return this.with({ renderingMode: renderingMode ?? undefined });
  }

  /** How a scaled picture's pixels are blended. `"none"` keeps them sharp, for pixel art and QR codes. */
  interpolation(interpolation: Interpolation): ImageView {
    caseOf({ none: 0, low: 0, medium: 0, high: 0 }, interpolation, "interpolation");
    return this.with({ interpolation });
  }

  /** Whether a symbol's edges are smoothed, as they are by default. */
  antialiased(antialiased: boolean): ImageView {
    return this.with({ antialiased });
  }

  /** Sets how this symbol's layers are coloured. */
  override symbolRenderingMode(mode: SymbolRenderingMode | undefined | null): ImageView {
    return this.with({ symbolRenderingMode: mode ?? undefined });
  }

  /** Its size and its element as part of a `Text` that has this environment. */
  inlineIn(environment: Environment): InlineImage {
    return this.nodeType.inline(this.props as never, environment);
  }

  private with(options: ImageOptions): ImageView {
    return new ImageView(this.nodeType, { ...(this.props as object), ...options });
  }
}
