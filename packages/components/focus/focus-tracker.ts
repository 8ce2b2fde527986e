import { pageOf, type Page } from "martlet/core";
import { SemanticBox } from "../accessibility/semantic-box.js";
import { INTERACTIVE } from "../accessibility/subject.js";
import type { Semantics } from "../accessibility/semantics.js";

const trackers = /* @__PURE__ */ new WeakMap<Page, FocusTracker>();
/** A screen that is sliding in may be inert for a moment, so a request is repeated for this many frames. */
const PATIENCE = 60;

/** A modifier that follows, and may ask for, the focus of its view or of one inside it. */
export abstract class FocusBox<Props = unknown> extends SemanticBox<Props> {
  /** Whether focus was inside when the tracker last looked. */
  hasFocus = false;

  /** Called when focus has come or gone. */
  abstract focusChanged(): void;

  /** Whether it asks for focus (true), asks to be rid of it (false), or has no say. */
  get wantsFocus(): boolean | undefined {
    return undefined;
  }

  protected override get semantics(): Semantics {
    return {};
  }

  protected get tracker(): FocusTracker | undefined {
    const page = pageOf(this);
    if (page && !trackers.has(page)) trackers.set(page, new FocusTracker(page));
    return page && trackers.get(page);
  }

  override createElement(page: Page): HTMLElement {
    this.tracker?.boxes.add(this);
    return super.createElement(page);
  }

  holds(element: Element | null): boolean {
    return (
      !this.isDisposed && element !== null && (element === this.subject || this.surface!.element.contains(element))
    );
  }

  /** Moves focus to the view's control, or to the first one inside it that will take it. */
  takeFocus(): void {
    const { element } = this.surface!;
    const root = element.getRootNode() as Document;
    const chosen = this.subject?.querySelector<HTMLElement>('input[type="radio"]:checked');
    for (const candidate of [this.subject, chosen, ...element.querySelectorAll<HTMLElement>(INTERACTIVE)]) {
      if (this.holds(root.activeElement)) return;
      candidate?.focus();
    }
  }

  override dispose(): void {
    super.dispose();
    if (this.hasFocus) this.tracker?.reconcileLater();
    else this.tracker?.boxes.delete(this);
  }
}

/** Keeps the page's focus and its views' focus state in step, with two listeners for all of them. */
class FocusTracker {
  readonly boxes = new Set<FocusBox>();
  /** The boxes whose wish has changed, with the attempts that each has left. */
  private readonly requests = new Map<FocusBox, number>();
  private isPending = false;

  constructor(private readonly page: Page) {
    const { element, signal } = page;
    element.addEventListener("focusin", () => this.read(), { signal });
    element.addEventListener("focusout", this.left, { signal });
  }

  /** Acts on a box's `wantsFocus` in this frame, which is still part of the tap as far as a phone's keyboard goes. */
  request(box: FocusBox): void {
    this.requests.set(box, PATIENCE);
    this.reconcileLater();
  }

  reconcileLater(): void {
    if (this.isPending) return;
    this.isPending = true;
    // Twice, to come after dialogs that open in this commit and move focus as they do.
    this.page.afterCommit(() => this.page.afterCommit(() => this.reconcile()));
  }

  private get focused(): Element | null {
    return (this.page.element.getRootNode() as Document).activeElement;
  }

  // On the way from one field to the next nothing has focus, and state must not see that.
  private readonly left = ({ relatedTarget }: FocusEvent): void => {
    if (!this.page.element.contains(relatedTarget as Node | null)) queueMicrotask(() => this.read());
  };

  private reconcile(): void {
    const boxes = [...this.requests.keys()].filter((box) => box.surface && box.isActive);
    // Focus moves before it is dropped, so that a phone's keyboard stays up between fields.
    for (const box of boxes) if (box.wantsFocus) box.takeFocus();
    const isWanted = boxes.some((box) => box.wantsFocus && box.holds(this.focused));
    if (!isWanted && boxes.some((box) => box.wantsFocus === false && box.holds(this.focused))) {
      (this.focused as HTMLElement).blur();
    }
    const refused = isWanted ? [] : boxes.filter((box) => box.wantsFocus);
    for (const [box, attempts] of this.requests) {
      const mayYet =
        refused.includes(box) && attempts > 0 && box.surface!.element.closest("[inert],dialog:not([open])");
      if (mayYet) this.requests.set(box, attempts - 1);
      else this.requests.delete(box);
    }
    if (this.requests.size > 0) requestAnimationFrame(() => this.reconcileLater());
    this.isPending = false;
    this.read();
    for (const box of refused) if (!this.requests.has(box)) box.focusChanged();
  }

  private read(): void {
    if (this.isPending) return;
    const { focused } = this;
    const changed = [...this.boxes].filter((box) => box.hasFocus !== box.holds(focused));
    for (const box of changed) box.hasFocus = !box.hasFocus;
    // Losses first: where two views share one state, the write of the view that has focus is the one that stays.
    for (const box of changed) if (!box.hasFocus) box.focusChanged();
    for (const box of changed) if (box.hasFocus) box.focusChanged();
    for (const box of changed) if (box.isDisposed) this.boxes.delete(box);
  }
}
