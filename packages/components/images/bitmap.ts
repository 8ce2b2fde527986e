import { Cell, describeValue, MartletError, type Size } from "martlet/core";
import { safeURL } from "../url/safe-url.js";

/** Loaded pictures that no view shows are kept, up to this many, so that one that comes back is there at once. */
const REMEMBERED_BITMAPS = 100;
const bitmaps = new Map<string, Bitmap>();

/** A picture file, shared by the views that show it. */
export class Bitmap {
  /** Its size in pixels once it has loaded, or why it did not. */
  readonly outcome = new Cell<Size | MartletError | undefined>("image", undefined);
  /** Resolves when it has loaded, failed or been given up. */
  readonly arrival: Promise<void>;
  /** None in Node, and for a URL that was refused. */
  readonly element: HTMLImageElement | undefined;
  private users = 0;
  private finish!: () => void;

  /** Starts loading a URL, or joins those that already use it. Call {@link release} when done. */
  static retain(url: string): Bitmap {
    const bitmap = bitmaps.get(url) ?? new Bitmap(url);
    // Put last, so that the oldest is first to go.
    bitmaps.delete(url);
    if (bitmap.element) bitmaps.set(url, bitmap);
    bitmap.users++;
    return bitmap;
  }

  private constructor(readonly url: string) {
    this.arrival = new Promise((resolve) => (this.finish = resolve));
    if (url === "" || safeURL(url, "image") === undefined) {
      this.fail("is not an image URL. Use a relative URL, or http, https, blob or data:image.");
    } else if (typeof document === "undefined") {
      this.finish();
    } else {
      const element = (this.element = document.createElement("img"));
      element.addEventListener("load", () => this.succeed(element));
      element.addEventListener("error", () =>
        this.fail("could not be loaded. Check that it exists, and is a picture."),
      );
      element.src = url;
    }
  }

  /** Its size in pixels, as a dependency of whatever is running. */
  get pixels(): Size | undefined {
    const outcome = this.outcome.get();
    return outcome instanceof MartletError ? undefined : outcome;
  }

  /** A download that nobody waits for any more is cancelled. */
  release(): void {
    if (--this.users > 0) return;
    if (!this.outcome.peek()) {
      this.element?.removeAttribute("src");
      this.forget();
    }
    for (const bitmap of bitmaps.values()) {
      if (bitmaps.size <= REMEMBERED_BITMAPS) break;
      if (bitmap.users === 0) bitmap.forget();
    }
  }

  private succeed({ naturalWidth, naturalHeight }: HTMLImageElement): void {
    // Firefox gives no size for an SVG that states none; 300 by 150 is what CSS would use.
    this.outcome.set({ width: naturalWidth || 300, height: naturalHeight || 150 });
    this.finish();
  }

  private fail(reason: string): void {
    this.outcome.set(new MartletError("image-not-loaded", `The image ${describeValue(this.url)} ${reason}`));
    // The next view to ask tries again.
    this.forget();
  }

  private forget(): void {
    if (bitmaps.get(this.url) === this) bitmaps.delete(this.url);
    this.finish();
  }
}
