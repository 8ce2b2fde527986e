import type { Size } from "martlet/core";

interface Caps {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A stretch of the picture along one axis, and the stretch of the frame that it covers. */
interface Span {
  readonly from: number;
  readonly length: number;
  readonly to: number;
  readonly room: number;
}

/** Draws a picture whose corners keep their size, while its edges and middle stretch or repeat to fill the frame. */
export function drawSlices(
  context: CanvasRenderingContext2D,
  image: HTMLImageElement,
  natural: Size,
  frame: Size,
  caps: Caps,
  tiles: boolean,
): void {
  const density = Math.hypot(context.getTransform().a, context.getTransform().b);
  const [scaleX, scaleY] = [image.naturalWidth / natural.width, image.naturalHeight / natural.height];
  for (const column of spansOf(natural.width, frame.width, caps.left, caps.right)) {
    for (const row of spansOf(natural.height, frame.height, caps.top, caps.bottom)) {
      const source = [column.from * scaleX, row.from * scaleY, column.length * scaleX, row.length * scaleY] as const;
      if (!tiles) {
        context.drawImage(image, ...source, column.to, row.to, column.room, row.room);
        continue;
      }
      // A pattern repeats a whole picture, so the slice is first made into one.
      const tile = document.createElement("canvas");
      tile.width = Math.max(1, Math.round(column.length * density));
      tile.height = Math.max(1, Math.round(row.length * density));
      const tileContext = tile.getContext("2d")!;
      tileContext.imageSmoothingEnabled = context.imageSmoothingEnabled;
      tileContext.drawImage(image, ...source, 0, 0, tile.width, tile.height);
      const pattern = context.createPattern(tile, "repeat")!;
      pattern.setTransform({ a: column.length / tile.width, d: row.length / tile.height, e: column.to, f: row.to });
      context.fillStyle = pattern;
      context.fillRect(column.to, row.to, column.room, row.room);
    }
  }
}

function spansOf(natural: number, frame: number, before: number, after: number): Span[] {
  // In a frame too small for both caps they shrink alike.
  const shrink = Math.min(1, frame / (before + after));
  const [first, last] = [before * shrink, after * shrink];
  return [
    { from: 0, length: before, to: 0, room: first },
    { from: before, length: natural - before - after, to: first, room: frame - first - last },
    { from: natural - after, length: after, to: frame - last, room: last },
  ].filter((span) => span.length > 0 && span.room > 0);
}
