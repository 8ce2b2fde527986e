import { describeValue, MartletError } from "../state/diagnostics.js";
import { untracked } from "../state/tracking.js";
import type { ErrorHandler } from "../view/host.js";
import type { Content } from "../view/view.js";
import { Page } from "./page.js";

/** What `mount` accepts besides the view and the element. */
export interface MountOptions {
  /** Receives each error that a body, an action or bad input caused. By default they go to `reportError`. */
  readonly onError?: ErrorHandler;
}

/** A view that is on the page. */
export interface MountedView {
  /** Ends the view, and takes away its elements, listeners and tasks. */
  unmount(): void;
}

/**
 * Shows a view in an element. The view is offered the element's content box and is centred in it; on
 * `document.body` it is offered the viewport. An element with no height of its own takes the view's.
 *
 * ```ts
 * const app = mount(Text("Hello"), document.body);
 * ```
 *
 * The first frame is in the DOM when this returns.
 */
export function mount(view: Content, element: Element, options: MountOptions = {}): MountedView {
  if (element?.nodeType !== 1) {
    const remedy = "Pass document.body, or an element that is in the page by now.";
    throw new MartletError("no-element", `mount needs an element, but got ${describeValue(element)}. ${remedy}`);
  }
  let page: Page | undefined = untracked(() => new Page(view, element, options.onError));
  page.flush();
  return {
    unmount(): void {
      page?.unmount();
      // The caller may well keep this object, which must not keep the views.
      page = undefined;
    },
  };
}
