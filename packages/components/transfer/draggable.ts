import { asLayers, ElementWrapperBox, extendView, isOptions, systemKeys, wrap } from "martlet/core";
import type { Content, Page, Surface, View } from "martlet/core";
import { beginCarrying, endCarrying, type Transferable } from "./payload.js";

// A browser draws the drag image from an element that is rendered, so a preview waits out of sight.
const STYLE = `ml-draggable[draggable=true]{cursor:grab;-webkit-user-select:none;user-select:none}
ml-drag-preview{position:fixed;translate:-200vw 0}ml-drag-preview:not([data-shown]){display:none}`;

type Payload = () => Transferable | undefined;

class DraggableBox extends ElementWrapperBox<Payload> {
  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-draggable", STYLE);
    element.addEventListener("dragstart", this);
    element.addEventListener("dragend", endCarrying);
    return element;
  }

  override draw(surface: Surface): void {
    surface.setAttribute("draggable", this.environment.get(systemKeys.isEnabled) && "true");
  }

  handleEvent(event: DragEvent): void {
    const { element } = this.surface!;
    // Selected text, and views inside that are draggable themselves, keep their own drag.
    const source = event.composedPath()[0];
    if (!(source instanceof Element) || source.closest("ml-draggable[draggable],input,textarea") !== element) return;
    if (event.defaultPrevented || !event.dataTransfer) return;
    const payload = this.run(this.props);
    if (payload === undefined) return event.preventDefault();
    beginCarrying(payload, event.dataTransfer);
    event.dataTransfer.effectAllowed = "copyMove";
    const previews = [...element.querySelectorAll<HTMLElement>("ml-drag-preview")];
    const preview = previews.find((candidate) => candidate.closest("ml-draggable") === element);
    if (!preview) return;
    preview.toggleAttribute("data-shown", true);
    event.dataTransfer.setDragImage(preview, preview.offsetWidth / 2, preview.offsetHeight / 2);
    setTimeout(() => preview.removeAttribute("data-shown"));
  }
}

class PreviewBox extends ElementWrapperBox<undefined> {
  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-drag-preview");
  }

  override draw(surface: Surface): void {
    surface.setAttribute("aria-hidden", "true");
    surface.spill();
  }
}

function makeDraggable(view: View, payload: Payload, rest: (Content | { preview?: Content })[]): View {
  const preview = isOptions(rest[0])
    ? (rest[0] as { preview?: Content }).preview
    : rest.length > 0 && (rest as Content);
  const content = preview ? view.overlay(wrap(asLayers(preview).fixedSize(), PreviewBox, undefined)) : view;
  return wrap(content, DraggableBox, payload);
}

declare module "martlet/core" {
  interface View {
    /** Lets the view be dragged, carrying `payload`, to a `dropDestination` or another app. */
    draggable(payload: Transferable, ...preview: Content[]): View;
    /** The same, with a `preview` to show under the pointer. */
    draggable(payload: Transferable, options: { preview: Content }): View;
    /** Lets the view be dragged, carrying what `payload` returns as the drag begins. */
    onDrag(payload: () => Transferable, options?: { preview: Content }): View;
  }
}

extendView({
  draggable(payload: Transferable, ...rest: (Content | { preview: Content })[]): View {
    return makeDraggable(this, () => payload, rest);
  },
  onDrag(payload, options) {
    return makeDraggable(this, payload, options ? [options] : []);
  },
});
