import { DEVELOPMENT } from "#development";
import type { Box } from "../layout/box.js";
import { ZERO_SIZE, type Proposed, type ProposedViewSize, type Size } from "../layout/geometry.js";
import { LayoutHost } from "../layout/layout-host.js";
import { WindowBox } from "../layout/window.js";
import { sameInput } from "../state/equality.js";
import { snapshot } from "../state/snapshot.js";
import type { ComponentNode } from "../view/component.js";
import { isRightToLeft, systemKeys } from "../view/system-keys.js";
import { EnvironmentChain, type EnvironmentKey } from "../view/environment.js";
import type { ErrorHandler } from "../view/host.js";
import type { ViewNode } from "../view/node.js";
import type { Content } from "../view/view.js";
import { Commit } from "./commit.js";
import { motion } from "./motion.js";
import { previewing } from "./previewing.js";
import { AdoptedStyles } from "./styles.js";
import { Surface } from "./surface.js";
import { readPreferences, sizeClassesOf, watchPreferences, type SystemValues } from "./system.js";

const PLACED_STYLE = "position:absolute;left:0;top:0;margin:0;box-sizing:border-box;pointer-events:auto";

// Inherited text properties are reset, since text must be drawn as it was measured.
const ROOT_STYLE = `ml-root{all:initial;display:block;position:relative;width:100%;height:0;visibility:inherit;
align-self:start;color:light-dark(#000,#fff);-webkit-tap-highlight-color:transparent;text-size-adjust:none;
-webkit-text-size-adjust:none;-webkit-font-smoothing:antialiased;isolation:isolate}
ml-root[data-viewport]{position:fixed;inset:0;height:100%;overflow:clip;box-sizing:border-box;padding:
env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left)}
:where([data-ml]){${PLACED_STYLE}}`;
const WINDOW_STYLE = "ml-window{background:var(--ml-window-background,light-dark(#fff,#000))}";
const GROUP_STYLE = "ml-box{pointer-events:none}";

class PageWindow extends WindowBox {
  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-window", WINDOW_STYLE);
  }

  override draw(surface: Surface): void {
    const top = (this.host as Page).top;
    top.setStyle("color-scheme", this.environment.get(systemKeys.colorScheme));
    top.setStyle("direction", isRightToLeft(this.environment) ? "rtl" : "ltr");
    top.setStyle("height", this.proposedHeight === undefined ? `${surface.height}px` : undefined);
  }
}

/** The pages that are mounted. */
export const pages: Set<Page> = new Set();

/** The page that a node is drawn on; none under `layoutOf`. */
export function pageOf(node: ViewNode): Page | undefined {
  return node.host instanceof Page ? node.host : undefined;
}

/** A tree of views on an element of a web page. */
export class Page extends LayoutHost {
  /** The element that holds the window and its layers. Listeners for the whole tree go here. */
  readonly element: HTMLElement;
  /** Whether it was mounted on the body, and so is the whole of the viewport. */
  readonly fillsViewport: boolean;
  /** Aborts when it is unmounted. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
  /** The root of the tree. */
  readonly window: WindowBox;
  /** @internal */
  readonly top: Surface;
  private readonly life = new AbortController();
  private readonly styles: AdoptedStyles;
  // Kept, since V8 discards the code that it has optimized for a class once the last instance is collected.
  private readonly commits = new Commit(this);
  private readonly placedTags = new Set<string>();
  private readonly overrides = new Map<EnvironmentKey<unknown>, unknown>();
  private resizes: ResizeObserver | undefined = new ResizeObserver(([entry]) => this.resized(entry.contentRect));
  private values: SystemValues | undefined;
  private proposal: ProposedViewSize = ZERO_SIZE;
  private viewport: Size = ZERO_SIZE;
  private callbacks: (() => void)[] = [];
  private resumeObserving = 0;
  private hasBeenObserved = false;

  constructor(
    content: Content,
    /** The element that it was mounted on. */
    readonly container: Element,
    onError?: ErrorHandler,
  ) {
    super(onError);
    this.signal = this.life.signal;
    this.fillsViewport = container === document.body;
    const root = this.rootParent.getRootNode();
    this.styles = new AdoptedStyles(root instanceof ShadowRoot ? root : document);
    this.element = document.createElement("ml-root");
    this.element.toggleAttribute("data-viewport", this.fillsViewport);
    if (this.fillsViewport && !document.querySelector("main,[role=main]")) this.element.role = "main";
    // A container is read before the page is changed, so that the browser need not lay it out for the answer.
    if (this.fillsViewport) this.attach();
    this.readSize();
    const environment = this.readEnvironment() as EnvironmentChain;
    if (!this.fillsViewport) this.attach();
    this.window = PageWindow.open(content, environment);
    this.top = new Surface(this.window, this.element);
    this.resizes?.observe(this.fillsViewport ? this.element : container);
    watchPreferences(container, () => this.refresh(), this.signal);
    // Layers cover the viewport even where the window does not.
    if (!this.fillsViewport) addEventListener("resize", () => this.refresh(), { signal: this.signal });
    pages.add(this);
  }

  /**
   * Makes an element for a box, and adds its style sheet the first time. A tag with a hyphen is defined as a custom
   * element unless it already is one. Scope the sheet's rules to that tag.
   */
  createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, css?: string): HTMLElementTagNameMap[Tag];
  createElement(tag: string, css?: string): HTMLElement;
  createElement(tag: string, css?: string): HTMLElement {
    if (!this.placedTags.has(tag) && tag.includes("-")) {
      this.placedTags.add(tag);
      if (!customElements.get(tag)) customElements.define(tag, class extends HTMLElement {});
      this.styles.add(`${tag}{${PLACED_STYLE}}`);
    }
    if (css) this.styles.add(css);
    return document.createElement(tag);
  }

  /** Makes an element that only holds others: it draws nothing, and lets the pointer through. */
  createGroup(): HTMLElement {
    return this.createElement("ml-box", GROUP_STYLE);
  }

  /** Adds a constructed style sheet, once, until the page is unmounted. */
  addStyles(css: string): void {
    this.styles.add(css);
  }

  /** @internal Makes sure that an element is positioned as a box's must be. */
  adoptElement(element: HTMLElement): HTMLElement {
    if (!this.placedTags.has(element.localName)) element.setAttribute("data-ml", "");
    return element;
  }

  /** Calls back once this frame's elements are in the document, still before they are painted: to focus or scroll. */
  afterCommit(callback: () => void): void {
    this.callbacks.push(callback);
    this.requestFrame();
  }

  /** Sets an environment value for the whole window, over the system's. `undefined` takes that back. */
  override<T>(key: EnvironmentKey<T>, value: T | undefined): void {
    if (Object.is(this.overrides.get(key), value)) return;
    if (value === undefined) this.overrides.delete(key);
    else this.overrides.set(key, value);
    this.addEffect("appear", () => {
      this.values = undefined;
      this.updateEnvironment();
    });
  }

  /** Reads the size and the user's preferences again, and draws the result now. */
  refresh(): void {
    if (this.signal.aborted) return;
    this.readSize();
    this.updateEnvironment();
    this.flush();
  }

  /** Ends every view, and takes away all that the page added to the document. */
  unmount(): void {
    if (!pages.delete(this)) return;
    this.window.dispose();
    this.roots.clear();
    // Views that were still leaving end with the rest.
    motion.driver?.committed(this);
    this.flush();
    this.life.abort();
    this.resizes?.disconnect();
    // Firefox keeps a cycle through an observer alive for as long as a WeakRef points into it.
    this.resizes = undefined;
    cancelAnimationFrame(this.resumeObserving);
    this.element.remove();
    this.styles.release();
  }

  override inserted(node: ViewNode): void {
    motion.driver?.inserted(node);
  }

  override remove(node: ViewNode, place?: unknown): void {
    if (!motion.driver?.removed(node, place)) node.dispose();
  }

  /** @internal */
  override reclaim(parent: ViewNode, place: unknown, content: Content): ViewNode | undefined {
    return motion.driver?.reclaim(parent, place, content);
  }

  /** @internal */
  override evaluateAnimatable(node: ComponentNode): Content {
    if (motion.driver) return motion.driver.evaluateAnimatable(node);
    node.animatedData = snapshot((node.instance as { animatableData?: unknown }).animatableData);
    return super.evaluateAnimatable(node);
  }

  protected override proposalFor(root: Box): ProposedViewSize {
    return root === this.window ? this.proposal : this.viewport;
  }

  protected override get needsCommit(): boolean {
    return this.uncommitted.length > 0 || this.callbacks.length > 0;
  }

  protected override commit(isSettled: boolean): void {
    const changed = this.uncommitted;
    this.uncommitted = [];
    if (this.signal.aborted) {
      this.callbacks = [];
      return;
    }
    const focused = (this.element.getRootNode() as Document).activeElement as HTMLElement | null;
    this.commits.run(this.top, this.roots, changed, this.values?.displayScale ?? 1);
    // Moving an element takes its focus where moveBefore is missing (Safari), or its new parent is not yet attached.
    if (focused && document.activeElement === document.body && this.element.contains(focused)) {
      focused.focus({ preventScroll: true });
    }
    if (isSettled) for (const callback of this.callbacks.splice(0)) this.window.run(callback);
  }

  private attach(): void {
    this.styles.add(ROOT_STYLE);
    this.rootParent.append(this.element);
  }

  private resized({ width, height }: Size): void {
    // An observer starts by reporting the size, which is usually the one that mounting read.
    const isKnown = !this.hasBeenObserved && width === this.proposal.width && height === this.proposal.height;
    this.hasBeenObserved = true;
    if (isKnown) return;
    const before = this.element.style.height;
    this.refresh();
    if (this.element.style.height === before) return;
    // The container has just been resized from inside its observer, which browsers report as an error.
    this.resizes?.disconnect();
    this.resumeObserving = requestAnimationFrame(() => this.resizes?.observe(this.container));
  }

  /** The node that its element goes in. */
  protected get rootParent(): ParentNode {
    return this.container;
  }

  /** What the content is offered in a container of this width. */
  protected offeredWidth(width: number): Proposed {
    return width;
  }

  /** The system's values as the content should see them. */
  protected adjustValues(values: SystemValues): SystemValues {
    return values;
  }

  /** Reads the container's size, and asks for layout if it has changed. */
  protected readSize(): void {
    const before = [this.proposal, this.viewport];
    const style = getComputedStyle(this.fillsViewport ? this.element : this.container);
    const pixels = (...properties: string[]): number =>
      properties.reduce((sum, property) => sum + (parseFloat(style.getPropertyValue(property)) || 0), 0);
    const inner = (length: string, start: string, end: string): number => {
      if (style.boxSizing !== "border-box") return pixels(length);
      const edges = pixels(`padding-${start}`, `padding-${end}`, `border-${start}-width`, `border-${end}-width`);
      return Math.max(0, pixels(length) - edges);
    };
    if (this.fillsViewport) {
      this.proposal = this.viewport = { width: pixels("width"), height: pixels("height") };
      const [top, leading, bottom, trailing] = ["top", "left", "bottom", "right"].map((side) =>
        pixels(`padding-${side}`),
      );
      if (!sameInput(this.safeAreaInsets, { top, leading, bottom, trailing })) {
        this.safeAreaInsets = { top, leading, bottom, trailing };
        for (const root of this.roots) root.invalidate();
      }
    } else {
      const height = inner("height", "top", "bottom");
      // A container with no height of its own takes the content's, which must not then be read as an offer.
      const fitsContent = Math.abs(height - (parseFloat(this.element.style.height) || 0)) < 0.1;
      this.proposal = {
        width: this.offeredWidth(inner("width", "left", "right")),
        height: fitsContent ? undefined : height,
      };
      this.viewport = { width: document.documentElement.clientWidth, height: innerHeight };
    }
    if (sameInput(before, [this.proposal, this.viewport])) return;
    this.window?.redraw();
    this.requestLayout();
  }

  private updateEnvironment(): void {
    const environment = this.readEnvironment();
    if (!environment || this.window.isDisposed) return;
    const isRescaled =
      environment.get(systemKeys.displayScale) !== this.window.environment.get(systemKeys.displayScale);
    this.window.setEnvironment(environment);
    if (isRescaled) roundAgain(this.top);
  }

  /** The root environment, if it differs from the one in use. */
  private readEnvironment(): EnvironmentChain | undefined {
    const { width = 0, height = Infinity } = this.proposal;
    const values = this.adjustValues({ ...readPreferences(this.container), ...sizeClassesOf(width, height) });
    if (DEVELOPMENT) Object.assign(values, previewing.values);
    if (sameInput(values, this.values)) return undefined;
    this.values = values;
    let environment = new EnvironmentChain(this);
    for (const [name, key] of Object.entries(systemKeys)) {
      environment = environment.with<unknown>(key, values[name as keyof SystemValues]);
    }
    for (const [key, value] of this.overrides) environment = environment.with(key, value);
    return environment;
  }
}

/** Has every element placed again, on the pixels of another display. */
function roundAgain(surface: Surface): void {
  for (const child of surface.children) {
    child.residueX = NaN;
    roundAgain(child);
  }
}
