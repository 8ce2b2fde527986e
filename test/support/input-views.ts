// Views for tests of gestures, focus and accessibility to aim at.
import { Color } from "martlet";
import { Box, View } from "martlet/core";
import { log } from "./log.js";

/** Where `show` centres a view. */
export const centre = { x: 400, y: 300 };
export const square = (side = 100) => Color.red.frame({ width: side, height: side });

class NativeBox extends Box<{ tag: string; name: string }> {
  measure() {
    return { width: 120, height: 30 };
  }
  createElement(page) {
    const element = page.createElement(this.props.tag);
    if (this.props.tag === "button") element.onclick = () => log.push(this.props.name);
    return element;
  }
  draw(surface) {
    surface.setAttribute("aria-label", this.props.name);
    surface.setAttribute("name", this.props.name);
  }
}

/** A bare control, as a third party would write one. A button logs its name when it is clicked. */
export const native = (tag, name) => new View(NativeBox, { tag, name });
