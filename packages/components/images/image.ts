import { describeValue, MartletError, type Size } from "martlet/core";
import type { Text, TextContent } from "../text/text.js";
import { BitmapBox } from "./bitmap-box.js";
import { ImageView } from "./image-view.js";
import { symbolImage } from "./symbol-image.js";

/** A URL, an imported asset, or an asset that a bundler has measured. */
export type ImageSource = string | URL | { readonly src: string; readonly width?: number; readonly height?: number };

/** What else there is to say about a picture. */
export interface PictureOptions {
  /** What screen readers say. By default, the file's name. */
  label?: TextContent | Text;
  /** Pixels to a point. By default 1, or what a name such as "logo@2x.png" says. */
  scale?: number;
  /** Its size in points. Given beforehand, the layout does not shift when the picture arrives. */
  size?: Size;
}

/** A picture or a symbol. */
export type Image = ImageView;

/**
 * A symbol, by its SF Symbols name. It takes the size and weight of the font, and the foreground style.
 *
 * ```ts
 * Image({ systemName: "heart.fill" }).font("title").foregroundStyle("red")
 * ```
 */
export function Image(options: { systemName: string }): Image;
/** A picture, at its own size until it is made `resizable`. For a placeholder while it loads, use `AsyncImage`. */
export function Image(source: ImageSource, options?: PictureOptions): Image;
/** A picture that screen readers skip. */
export function Image(options: { decorative: ImageSource } & Omit<PictureOptions, "label">): Image;
export function Image(
  first: ImageSource | { systemName: string } | { decorative: ImageSource },
  options?: PictureOptions,
): Image {
  if (typeof first !== "object" || first === null) return picture(first, options);
  if ("systemName" in first) return symbolImage(first.systemName);
  return "decorative" in first ? picture(first.decorative, { ...first, label: "" }) : picture(first, options);
}

function picture(source: ImageSource, options: PictureOptions = {}): Image {
  const asset: { src?: unknown; width?: number; height?: number } | undefined =
    typeof source === "string" || source instanceof URL ? { src: String(source) } : source;
  const url = asset?.src;
  if (typeof url !== "string") throw invalid("a URL, an imported asset or { systemName }", source);
  const scale = options.scale ?? Number(/@([23])x[^/]*$/.exec(url.slice(-200))?.[1] ?? 1);
  if (!isLength(scale)) throw invalid("a scale above 0", scale);
  const { width, height } = asset;
  const size = options.size ?? (width && height ? { width: width / scale, height: height / scale } : undefined);
  if (size && !(isLength(size.width) && isLength(size.height))) throw invalid("a finite size above 0", size);
  return new ImageView(BitmapBox, { url, scale, size, label: options.label });
}

function isLength(value: number): boolean {
  return Number.isFinite(value) && value > 0;
}

function invalid(wanted: string, value: unknown): MartletError {
  return new MartletError("invalid-image", `Image needs ${wanted}, but was given ${describeValue(value)}.`);
}
