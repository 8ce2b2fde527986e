import { previewing } from "../../core/index.js";
import { BASE_STYLE, element } from "../dom.js";
import { InspectorPanel, PANEL_STYLE } from "./panel.js";
import { Picker, topLayer } from "./picker.js";

const FLOATING_STYLE = `${BASE_STYLE.replace(":root,:host", ".floating")}${PANEL_STYLE}
.inspector{position:fixed;right:12px;bottom:12px;max-height:min(640px,100vh - 24px);max-width:calc(100vw - 24px);
border-radius:14px;box-shadow:0 0 0 1px var(--line),0 12px 40px #0004}
@media (max-width:700px){.inspector{max-height:45vh;width:100vw}}`;

let close: (() => void) | undefined;

/** Whether a key press is Alt+Shift+I, which opens and closes the inspector. */
export function isShortcut(event: KeyboardEvent): boolean {
  return event.code === "KeyI" && event.altKey && event.shiftKey && !event.ctrlKey && !event.metaKey;
}

/** Offers the inspector in an app's own page. Previews have theirs on the page around them. */
export function listenForShortcut(): void {
  if (typeof document !== "undefined" && !previewing.values) addEventListener("keydown", toggle, true);
}

function toggle(event: KeyboardEvent): void {
  if (!isShortcut(event)) return;
  event.preventDefault();
  if (close) return close();
  const end = (close = (): void => {
    close = undefined;
    picker.stop();
    layer.host.remove();
  });
  const panel = new InspectorPanel(end);
  const picker = new Picker({ show: (report, from) => panel.show(report, from), close: end, panel: panel.element });
  const layer = topLayer(FLOATING_STYLE);
  layer.append(element("div.floating", {}, panel.element));
}
