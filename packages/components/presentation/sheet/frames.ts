import { frameOf, isRightToLeft, LayerBox, membersOf, pageOf } from "martlet/core";
import type { Box, Edge, EdgeInsets, Point, Rect, Size, ViewNode } from "martlet/core";
import { COMPACT_WIDTH } from "../layer.js";
import { popoverFrame, type PopoverFrame, type Side } from "./popover-frame.js";
import type { PresentationSizing, SheetSettings } from "./settings.js";

/** The modifier that presented a sheet. */
export type SheetKind = "sheet" | "fullScreenCover" | "popover";
/** The shape that it takes in the window as that now is. */
export type SheetForm = "drawer" | "card" | "cover" | "popover";

/** The part of the presenter that a popover points at: a unit point, a rectangle, or all of it. */
export type Attachment = Point | Rect | undefined;

const COMPACT_HEIGHT = 480;
const CARD_MARGIN = 32;
const POPOVER_MARGIN = 10;
const WIDEST_FITTED = 560;
const FILLED = { width: 320, height: 400 };
const CARDS = { form: { width: 540, height: 620 }, page: { width: 820, height: 1100 } };

/** The shape of a presentation in a viewport of this size. */
export function formOf(kind: SheetKind, viewport: Size, settings: SheetSettings): SheetForm {
  const isNarrow = viewport.width < COMPACT_WIDTH;
  const isShort = viewport.height < COMPACT_HEIGHT;
  const asked = isShort ? settings.verticalAdaptation : isNarrow ? settings.horizontalAdaptation : "none";
  const automatic = kind === "popover" ? "sheet" : kind;
  const adapted = asked === "none" ? kind : !asked || asked === "automatic" ? automatic : asked;
  if (adapted === "sheet") return isNarrow || isShort ? "drawer" : "card";
  return adapted === "popover" ? "popover" : "cover";
}

function inside({ width, height }: Size, insets: EdgeInsets, margin: number): Rect {
  return {
    x: insets.leading + margin,
    y: insets.top + margin,
    width: Math.max(0, width - insets.leading - insets.trailing - 2 * margin),
    height: Math.max(0, height - insets.top - insets.bottom - 2 * margin),
  };
}

function fitted(content: Box, room: Size): Size {
  const ideal = content.sizeThatFits(undefined, undefined);
  const widest = Math.min(room.width, WIDEST_FITTED);
  // A list or a navigation stack takes any size, and its ideal one may be next to nothing.
  const filled = content.sizeThatFits(FILLED.width, FILLED.height);
  const fills = filled.width === FILLED.width && filled.height === FILLED.height;
  if (fills && ideal.width < FILLED.width) {
    const { height } = content.sizeThatFits(FILLED.width, undefined);
    return { width: FILLED.width, height: height < 44 ? FILLED.height : height };
  }
  return ideal.width <= widest ? ideal : content.sizeThatFits(widest, undefined);
}

/** The frame of a sheet in the middle of a wide window. A detent's height, if given, can make it lower. */
export function cardFrame(
  content: Box,
  viewport: Size,
  insets: EdgeInsets,
  sizing: PresentationSizing | undefined,
  detent: number,
): Rect {
  const room = inside(viewport, insets, CARD_MARGIN);
  const wanted = sizing === "fitted" ? fitted(content, room) : CARDS[sizing === "page" ? "page" : "form"];
  const width = Math.min(wanted.width, room.width);
  const height = Math.min(wanted.height, room.height, detent);
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}

/** Where in the viewport a presenter's view is. */
export function anchorOf(presenter: ViewNode, attachment: Attachment): Rect {
  const box = membersOf(presenter).at(0);
  if (!box) return { x: 0, y: 0, width: 0, height: 0 };
  const frame = frameOf(box);
  const page = pageOf(box);
  const origin = page?.fillsViewport || box.closest(LayerBox) ? undefined : page?.element.getBoundingClientRect();
  const x = frame.x + (origin?.x ?? 0);
  const y = frame.y + (origin?.y ?? 0);
  if (!attachment) return { ...frame, x, y };
  if ("width" in attachment) return { ...attachment, x: x + attachment.x, y: y + attachment.y };
  const across = isRightToLeft(box.environment) ? 1 - attachment.x : attachment.x;
  return { x: x + across * frame.width, y: y + attachment.y * frame.height, width: 0, height: 0 };
}

/** The frame of a popover, leading edge first. Its arrow is measured from the left. */
export function anchoredFrame(
  content: Box,
  viewport: Size,
  insets: EdgeInsets,
  anchor: Rect,
  edge?: Edge,
): PopoverFrame {
  const room = inside(viewport, insets, POPOVER_MARGIN);
  const isMirrored = isRightToLeft(content.environment);
  const target = isMirrored ? { ...anchor, x: viewport.width - anchor.x - anchor.width } : anchor;
  const side: Side | undefined = edge === "leading" ? "left" : edge === "trailing" ? "right" : edge;
  const frame = popoverFrame(fitted(content, room), target, room, side);
  return isMirrored ? { ...frame, arrow: { x: frame.width - frame.arrow.x, y: frame.arrow.y } } : frame;
}
