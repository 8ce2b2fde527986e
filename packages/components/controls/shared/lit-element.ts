import { LitElement, type TemplateResult } from "lit";
import { isRightToLeft, systemKeys, type Page, type Surface } from "martlet/core";
import { colorChannel } from "../../paint/draw.js";
import { premultiplied } from "../../paint/rgba.js";
import { tintPaint, type ShapeStyle } from "../../paint/style.js";
import { isEnabled } from "./environment.js";

const TINT = /* @__PURE__ */ colorChannel("--tint");

interface ControlElement extends HTMLElement {
  show(template: TemplateResult): void;
}

/** Makes the `LitElement` of a control with inner structure. It renders into the light DOM. */
export function createControlElement(page: Page, tag: string, css: string): HTMLElement {
  if (!customElements.get(tag)) {
    customElements.define(
      tag,
      class extends LitElement implements ControlElement {
        private template: TemplateResult | undefined;

        /** Renders now rather than in a microtask, so that the frame is whole when the commit ends. */
        show(template: TemplateResult): void {
          this.template = template;
          this.requestUpdate();
          this.performUpdate();
        }

        protected override createRenderRoot(): HTMLElement {
          return this;
        }

        protected override render(): unknown {
          return this.template;
        }
      },
    );
  }
  return page.createElement(tag, css);
}

/**
 * Renders a control's inside, and gives its style sheet the colour scheme, the direction, `--tint` and
 * `[data-disabled]`. The boxes' children go into the template's `.ml-content`, if it has one.
 */
export function renderControl(surface: Surface, template: TemplateResult, fallbackTint?: ShapeStyle): void {
  const { environment } = surface.box;
  const element = surface.element as ControlElement;
  surface.setStyle("color-scheme", environment.get(systemKeys.colorScheme));
  surface.setAttribute("dir", isRightToLeft(environment) ? "rtl" : "ltr");
  surface.setAttribute("data-disabled", !isEnabled(environment));
  surface.animateStyle(TINT, premultiplied(tintPaint(environment, fallbackTint).color));
  const isFirst = !element.firstChild;
  element.show(template);
  if (isFirst) surface.content = element.querySelector<HTMLElement>(".ml-content") ?? element;
}
