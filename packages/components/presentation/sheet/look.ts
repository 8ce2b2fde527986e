import { FOCUS_RING } from "../../controls/shared/look.js";

/** The look of sheets, covers and popovers, by their `data-form`. */
export const SHEET_STYLE = `.ml-dialog[data-form]{--radius:39px;border-radius:var(--radius);
box-shadow:0 0 0 .5px light-dark(#0000001a,#ffffff2e),0 16px 60px #00000038}
.ml-dialog[data-form=drawer]{border-radius:var(--radius) var(--radius) 0 0}
.ml-dialog[data-form=card]{--radius:16px}.ml-dialog[data-form=popover]{--radius:13px}
.ml-dialog[data-form=cover]{--radius:0px;box-shadow:none}.ml-dialog[data-clear]{box-shadow:none}
.ml-dialog[data-form=popover]::before{content:"";position:absolute;left:var(--arrow-x);top:var(--arrow-y);width:14px;
height:14px;margin:-7px;border-radius:2px;rotate:45deg;background:inherit;
box-shadow:0 0 0 .5px light-dark(#0000001a,#ffffff2e)}
.ml-dialog[data-form=popover]:not([data-clear])>div:first-of-type{background:inherit}
.ml-grabber{position:absolute;z-index:1;top:0;left:calc(50% - 32px);width:64px;height:16px;padding:0;border:0;margin:0;
border-radius:8px;background:none;outline:0;cursor:grab;touch-action:none}
.ml-grabber::after{content:"";position:absolute;inset:5px 14px 6px;border-radius:3px;forced-color-adjust:none;
background:light-dark(#3c3c434d,#ebebf54d)}
.ml-grabber:focus-visible{${FOCUS_RING};outline-offset:-2px}`;

/** The bar at the top of a sheet. Where there are several detents it is a button, which steps through them. */
export function createGrabber(step: () => void): HTMLButtonElement {
  const grabber = document.createElement("button");
  grabber.type = "button";
  grabber.className = "ml-grabber";
  grabber.ariaLabel = "Resize sheet";
  grabber.addEventListener("click", step);
  return grabber;
}
