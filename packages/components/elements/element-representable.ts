import {
  Box,
  describeValue,
  fillProposal,
  pageOf,
  View,
  Watcher,
  type Environment,
  type Page,
  type Proposed,
  type ProposedViewSize,
  type Size,
  type Surface,
} from "martlet/core";

/** What an element's functions are told of their place in the tree. */
export interface RepresentableContext {
  /** The environment there. Read it with `environment.get(key)`. */
  readonly environment: Environment;
  /** Aborts when the view goes. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
}

/** How to make an element, and keep it in step with state. */
export interface ElementRepresentable<E extends Element> {
  /** Makes the element, once for the view's identity. */
  make(context: RepresentableContext): E;
  /** Sets its properties: after `make`, after each body that describes it, and when state that it read changes. */
  update?(element: E, context: RepresentableContext): void;
  /** Its answer to a proposal. By default it takes what is offered, and its own size on a side with no offer. */
  sizeThatFits?(proposal: ProposedViewSize, element: E, context: RepresentableContext): Size | undefined;
  /** Cleans up when the view goes. */
  dismantle?(element: E): void;
}

const STYLE = `:where(ml-host>*){display:block;box-sizing:border-box;width:100%;height:100%;margin:0}
ml-host[data-probe]>*{width:max-content;height:auto}`;

/** Events after which an element may have another size of its own. None of them bubbles. */
const SIZE_EVENTS = ["load", "loadedmetadata", "resize"];

class RepresentableBox extends Box<ElementRepresentable<Element>> {
  private readonly watcher = new Watcher(this);
  private readonly life = new AbortController();
  private hosted: Element | undefined;
  private naturalSize: Size | undefined;
  private needsNaturalSize = false;

  override get name(): string {
    return "ElementRepresentable";
  }

  private get context(): RepresentableContext {
    return { environment: this.environment, signal: this.life.signal };
  }

  protected override build(): void {
    // With no DOM it can still be laid out, by its proposal.
    if (typeof document === "undefined") return;
    const element = (this.hosted ??= this.make());
    if (!element) return;
    this.run(() => this.watcher.run(() => this.props.update?.(element, this.context)));
    this.invalidate();
  }

  private make(): Element | undefined {
    const made: unknown = this.props.make(this.context);
    if (made instanceof Element) return made;
    this.report(
      "not-an-element",
      `make() returned ${describeValue(made)}. Return an element, as document.createElement does.`,
    );
    return undefined;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const own = this.hosted && this.props.sizeThatFits?.({ width, height }, this.hosted, this.context);
    if (own) return { width: own.width, height: own.height };
    if (!this.needsNaturalSize && (width === undefined || height === undefined)) {
      this.needsNaturalSize = true;
      this.redraw();
    }
    return fillProposal(width ?? this.naturalSize?.width, height ?? this.naturalSize?.height);
  }

  override createElement(page: Page): HTMLElement {
    const host = page.createElement("ml-host", STYLE);
    const { signal } = this.life;
    for (const type of SIZE_EVENTS) host.addEventListener(type, () => this.probe(), { capture: true, signal });
    return host;
  }

  override draw({ element }: Surface): void {
    if (this.hosted && this.hosted.parentNode !== element) element.append(this.hosted);
    if (!this.needsNaturalSize) return;
    pageOf(this)?.afterCommit(() => {
      this.probe();
      // Custom elements commonly render a microtask after they are connected or changed.
      queueMicrotask(() => this.probe());
    });
  }

  /** Reads the size that the element has when it is left alone. */
  private probe(): void {
    const host = this.surface?.element;
    if (!host?.isConnected || !this.hosted || !this.needsNaturalSize) return;
    host.toggleAttribute("data-probe", true);
    const style = getComputedStyle(this.hosted);
    const size = { width: parseFloat(style.width) || 0, height: parseFloat(style.height) || 0 };
    host.toggleAttribute("data-probe", false);
    if (size.width === this.naturalSize?.width && size.height === this.naturalSize.height) return;
    this.naturalSize = size;
    this.invalidate();
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    this.life.abort();
    const { hosted } = this;
    if (hosted) this.run(() => this.props.dismantle?.(hosted));
  }
}

/**
 * Hosts any element as a view: a `<video>`, a map, someone else's custom element.
 *
 * ```ts
 * ElementRepresentable({
 *   make: () => document.createElement("video"),
 *   update: (video) => { video.muted = this.isMuted; },
 * }).aspectRatio(16 / 9, { contentMode: "fit" });
 * ```
 */
export function ElementRepresentable<E extends Element>(representable: ElementRepresentable<E>): View {
  return new View(RepresentableBox, representable);
}
