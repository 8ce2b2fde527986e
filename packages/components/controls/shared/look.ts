import { systemKeys, type Environment } from "martlet/core";
import { contrastRatio } from "../../paint/rgba.js";
import { resolveColor, type ShapeStyle } from "../../paint/style.js";

/** The declarations of the ring around whatever has keyboard focus. */
export const FOCUS_RING = "outline:2px solid light-dark(#0071e3,#409cff);outline-offset:2px";

/** The declarations that keep a drag over a control from selecting its text. */
export const UNSELECTABLE = "-webkit-user-select:none;user-select:none";

/** The declarations of a native control that lies unseen over its drawing, where it takes the pointer itself. */
export const COVER =
  "position:absolute;inset:0;width:100%;height:100%;margin:0;padding:0;border:0;opacity:0!important;appearance:none;cursor:pointer";

/** The grey behind bordered buttons, steppers and segments. */
export const FILL = "light-dark(#7676801f,#7676803d)";

/** The grey of an empty track. */
export const TRACK = "light-dark(#78788033,#7878805c)";

/** The colour of text on a fill: white as on iOS, unless that would be too faint to read. */
export function colorOn(fill: ShapeStyle, environment: Environment): "white" | "black" {
  const needed = environment.get(systemKeys.colorSchemeContrast) === "increased" ? 4.5 : 1.6;
  return contrastRatio([255, 255, 255, 1], resolveColor(fill, environment)) >= needed ? "white" : "black";
}

/** The declarations of the floating panel that holds a menu's items. */
export const MENU_PANEL = `border:0;padding:0;border-radius:13px;background:light-dark(#f9f9f9f7,#2c2c2ef7);
backdrop-filter:blur(24px) saturate(1.8);box-shadow:0 0 0 .5px light-dark(#00000026,#ffffff26),0 8px 40px #00000038`;

/** The grey behind the menu item that is pointed at. */
export const MENU_HIGHLIGHT = "light-dark(#00000014,#ffffff1f)";

/** The declarations of a pseudo-element that draws a tick in the current colour, halfway down its parent. */
export const TICK = `content:"";position:absolute;top:calc(50% - 9px);width:5px;height:12px;box-sizing:content-box;
border:solid;border-width:0 2px 2px 0;border-radius:1px;rotate:40deg;pointer-events:none`;
