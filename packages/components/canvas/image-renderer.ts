import { MartletError, OffscreenHost, pendingLoads, type Content, type ProposedViewSize } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { RECT } from "../shapes/path-data.js";
import { drawBitmap, pixelsFor } from "./bitmap.js";
import { paintBox } from "./paint-boxes.js";

/** An image may arrive and show views that load others; an endless chain of them must not hang the caller. */
const MOST_ROUNDS = 20;

const ROUND = { defaultValue: 0 };

class Renderer {
  /** Pixels to a point. */
  scale = 1;
  /** The room that the content is offered. By default it takes its ideal size. */
  proposedSize: ProposedViewSize = {};
  /** Whether the image has no transparency. What the content leaves uncovered is then white. */
  isOpaque = false;

  constructor(
    /** The view to draw. */
    public content: Content,
  ) {}

  /** The content on a new canvas, now. Fonts, symbols and images that have not loaded yet are missing from it. */
  get cgImage(): HTMLCanvasElement {
    const host = this.open();
    try {
      return this.draw(host);
    } finally {
      host.close();
    }
  }

  /** The content as a PNG file, once its fonts, symbols and images have loaded. */
  async pngData(): Promise<Blob> {
    const host = this.open();
    try {
      // Drawing is what asks for some of them.
      let canvas = this.draw(host);
      for (let round = 0; round < MOST_ROUNDS && pendingLoads().length > 0; round++) {
        await Promise.all(pendingLoads());
        // A new environment has text measured again, in the fonts that have arrived.
        host.show(this.content, host.window.environment.with(ROUND, round));
        canvas = this.draw(host);
      }
      const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      if (png) return png;
      throw new MartletError("image-failed", "The browser could not make a PNG of this size. Lower the scale.");
    } finally {
      host.close();
    }
  }

  private open(): OffscreenHost {
    return new OffscreenHost(this.content, this.proposedSize);
  }

  private draw({ window }: OffscreenHost): HTMLCanvasElement {
    const { size } = window;
    const scale = Math.max(0, finite(this.scale, "An ImageRenderer's scale", 1));
    const { problem } = pixelsFor(size, scale);
    if (problem) throw new MartletError("canvas-too-large", problem);
    return drawBitmap(size, scale, (painter) => {
      if (this.isOpaque) painter.fill([RECT, 0, 0, size.width || 1, size.height || 1], "#fff", false);
      paintBox(painter, window, 0, 0);
    });
  }
}

/** Turns a view into an image. */
export type ImageRenderer = Renderer;

/**
 * Makes a renderer for a view of text, images, shapes, colours and canvases. The view starts from the default
 * environment, so it is light unless it says otherwise.
 *
 * ```ts
 * const png = await ImageRenderer({ content: Circle().fill("red").frame({ width: 40, height: 40 }), scale: 2 }).pngData();
 * ```
 */
export function ImageRenderer(
  options: { content: Content } & Partial<Pick<Renderer, "scale" | "proposedSize" | "isOpaque">>,
): ImageRenderer {
  const renderer = new Renderer(options.content);
  renderer.scale = options.scale ?? 1;
  renderer.proposedSize = options.proposedSize ?? {};
  renderer.isOpaque = options.isOpaque ?? false;
  return renderer;
}
