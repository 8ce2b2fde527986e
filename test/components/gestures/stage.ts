import { Color, mount } from "martlet";
import { Box, View } from "martlet/core";
import { resetMouse } from "../../support/browser.js";

export const log: any[] = [];
export const errors: any[] = [];
export const note = (entry) => () => void log.push(entry);
export const record = (value) => void log.push(value);
const apps: { unmount(): void }[] = [];

afterEach(async () => {
  await resetMouse();
  for (const app of apps.splice(0)) app.unmount();
  log.length = 0;
  const [error] = errors.splice(0);
  if (error) throw error;
});

/** Mounts on the body, so the view is centred on (400, 300). */
export function show(view) {
  const app = mount(view, document.body, { onError: (error) => errors.push(error) });
  apps.push(app);
  return app;
}

export const centre = { x: 400, y: 300 };
export const square = (side = 100) => Color.red.frame({ width: side, height: side });
export const find = (selector) => document.querySelector<HTMLElement>(selector)!;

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
