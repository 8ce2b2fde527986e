import {
  Box,
  isRightToLeft,
  MartletError,
  trackLoading,
  warnOnce,
  type Environment,
  type Page,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { resolvedFont } from "../text/resolved-font.js";
import { isRedacted } from "../text/text-environment.js";
import { plainString, type Text, type TextContent } from "../text/text.js";
import { safeURL } from "../url/safe-url.js";
import { spokenFileName } from "./accessible-name.js";
import { Bitmap } from "./bitmap.js";
import { IMAGE_STYLE, type ImageOptions, type InlineImage } from "./image-props.js";
import { childOfKind, drawOffscreen, paintCanvasElement, stencil } from "./raster.js";
import { drawRedaction } from "./redaction.js";
import { drawSlices } from "./slices.js";

export interface BitmapProps extends Omit<ImageOptions, "label"> {
  readonly label?: TextContent | Text;
  readonly url: string;
  /** Pixels to a point. */
  readonly scale: number;
  /** Its size in points, if the app knows it beforehand. */
  readonly size?: Size;
}

/** What a resizable image would like while it has no size: any square keeps an aspect ratio finite. */
const UNKNOWN_SIZE = { width: 10, height: 10 };

const VECTOR_URL = /^data:image\/svg|^[^?#]*\.svg($|[?#])/i;

/** The box of an `Image` from a file. */
export class BitmapBox extends Box<BitmapProps> {
  private bitmap!: Bitmap;

  static inline(props: BitmapProps, environment: Environment): InlineImage {
    return inlineBitmap(props, environment);
  }

  override get name(): string {
    return "Image";
  }

  protected override build(): void {
    const old = this.bitmap as Bitmap | undefined;
    if (old?.url === this.props.url) return;
    const bitmap = (this.bitmap = Bitmap.retain(this.props.url));
    old?.release();
    if (bitmap.outcome.peek() && bitmap.element) return;
    trackLoading(bitmap.arrival.then(() => this.bitmap === bitmap && !this.isDisposed && this.arrived()));
  }

  private arrived(): void {
    const outcome = this.bitmap.outcome.peek();
    // A refused URL has had its warning.
    if (outcome instanceof MartletError && this.bitmap.element) warnOnce(outcome.code, outcome.message);
    if (outcome) this.invalidate();
  }

  private get naturalSize(): Size | undefined {
    const { pixels } = this.bitmap;
    const { scale, size } = this.props;
    return size ?? (pixels && { width: pixels.width / scale, height: pixels.height / scale });
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const natural = this.naturalSize;
    if (!this.props.resizingMode) return natural ?? { width: 0, height: 0 };
    const ideal = natural ?? UNKNOWN_SIZE;
    return { width: width ?? ideal.width, height: height ?? ideal.height };
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-image", IMAGE_STYLE);
  }

  override draw(surface: Surface): void {
    const { props, bitmap } = this;
    if (drawRedaction(surface, this.environment)) return;
    const label = spokenLabel(props, this.environment);
    const isPlain = props.renderingMode !== "template" && props.resizingMode !== "tile" && !props.capInsets;
    const hasFailed = bitmap.outcome.peek() instanceof MartletError;
    const showsElement = isPlain && !hasFailed;
    surface.setAttribute("role", !showsElement && label ? "img" : undefined);
    surface.setAttribute("aria-label", (!showsElement && label) || undefined);
    surface.setStyle("image-rendering", props.interpolation === "none" ? "pixelated" : undefined);
    if (showsElement) {
      const image = childOfKind(surface.element, "img");
      // A view that is dragged should get the drag, not the browser's copy of the picture.
      image.draggable = false;
      image.alt = label;
      if (image.getAttribute("src") !== props.url) image.src = props.url;
      stretchVector(image, VECTOR_URL.test(props.url) ? bitmap.pixels : undefined, surface);
    } else if (bitmap.pixels && surface.width > 0 && surface.height > 0) {
      paintCanvasElement(surface, this.environment, this);
    } else {
      surface.element.replaceChildren();
    }
  }

  /** Draws it on a canvas, with its top left corner at the origin. */
  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void {
    const { props, environment, bitmap } = this;
    const { element, pixels } = bitmap;
    if (!element || !pixels || isRedacted(environment)) return;
    const size = { width, height };
    const { top = 0, leading = 0, bottom = 0, trailing = 0 } = props.capInsets ?? {};
    const [left, right] = isRightToLeft(environment) ? [trailing, leading] : [leading, trailing];
    const draw = (target: CanvasRenderingContext2D): void => {
      target.save();
      target.imageSmoothingEnabled = props.interpolation !== "none";
      if (props.interpolation !== "none") target.imageSmoothingQuality = props.interpolation ?? "high";
      const tiles = props.resizingMode === "tile";
      if (!tiles && !props.capInsets) target.drawImage(element, 0, 0, width, height);
      else drawSlices(target, element, this.naturalSize!, size, { top, left, bottom, right }, tiles);
      target.restore();
    };
    if (props.renderingMode !== "template") return draw(context);
    drawOffscreen(context, size, (layer) => {
      draw(layer);
      stencil(layer, size, environment);
    });
  }

  override dispose(): void {
    super.dispose();
    this.bitmap.release();
  }
}

/** An SVG keeps its proportions in an `<img>` of any shape. So the element gets that shape, and is then stretched. */
function stretchVector(image: HTMLImageElement, natural: Size | undefined, frame: Size): void {
  const stretch = natural ? (frame.height * natural.width) / (frame.width * natural.height) : 1;
  const isNeeded = stretch > 0 && stretch < Infinity && stretch !== 1;
  image.style.height = isNeeded ? `${100 / stretch}%` : "";
  image.style.scale = isNeeded ? `1 ${stretch}` : "";
  image.style.transformOrigin = isNeeded ? "top" : "";
}

/** A picture for a line of text. Text cannot wait for its size, so unless that was given it is as large as the font. */
function inlineBitmap(props: BitmapProps, environment: Environment): InlineImage {
  const side = Math.round(resolvedFont(environment).size);
  const { width, height } = props.size ?? { width: side, height: side };
  const draw = (): Element => {
    const image = document.createElement("img");
    image.alt = spokenLabel(props, environment);
    Object.assign(image.style, { width: `${width}px`, height: `${height}px`, objectFit: "contain" });
    if (safeURL(props.url, "image") !== undefined) image.src = props.url;
    return image;
  };
  const paintCanvas = (context: CanvasRenderingContext2D): void => {
    const bitmap = Bitmap.retain(props.url);
    const { element, pixels } = bitmap;
    if (bitmap.outcome.peek()) bitmap.release();
    else trackLoading(bitmap.arrival.then(() => bitmap.release()));
    if (!element || !pixels) return;
    const scale = Math.min(width / pixels.width, height / pixels.height);
    const [fitWidth, fitHeight] = [pixels.width * scale, pixels.height * scale];
    context.drawImage(element, (width - fitWidth) / 2, (height - fitHeight) / 2, fitWidth, fitHeight);
  };
  return { width, height, baseline: props.size ? height : Math.round(height * 0.86), draw, paintCanvas };
}

function spokenLabel({ label, url }: BitmapProps, environment: Environment): string {
  return label === undefined ? spokenFileName(url) : plainString(label, environment);
}
