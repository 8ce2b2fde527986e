import type { Environment, Surface } from "martlet/core";
import { cssColor, fade } from "../paint/rgba.js";
import { foregroundPaint } from "../paint/style.js";
import { isRedacted } from "../text/text-environment.js";

/** Shows a blank block in place of an image that is redacted, and says whether it is. */
export function drawRedaction(surface: Surface, environment: Environment): boolean {
  const isHidden = isRedacted(environment);
  surface.setStyle("background", isHidden ? cssColor(fade(foregroundPaint(environment).color, 0.16)) : undefined);
  surface.setStyle("border-radius", isHidden ? "3px" : undefined);
  if (!isHidden) return false;
  for (const name of ["role", "aria-label", "data-symbol"]) surface.setAttribute(name, undefined);
  surface.element.replaceChildren();
  return true;
}
