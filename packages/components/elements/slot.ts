import { Box, checkBeforeSettling, pageOf, View, type Page, type Proposed, type Size } from "martlet/core";

const STYLE = "ml-slot>slot{display:flow-root;width:max-content}";
// Slotted children inherit from the slot, so it gets back the text properties that the root has reset.
const INHERITED = ["font", "color", "line-height", "letter-spacing"];

const slots = new Set<SlotBox>();

function readAll(): void {
  for (const slot of slots) slot.read();
}

/** The browser lays out what is slotted, so its size is read back. Its props are the slot's name. */
class SlotBox extends Box<string> {
  private slot: HTMLSlotElement | undefined;
  private resizes: ResizeObserver | undefined;
  private pendingRead = 0;
  private height = 0;
  /** The width of the content on one line. */
  private idealWidth: number | undefined;

  override get name(): string {
    return "Slot";
  }

  protected override measure(width: Proposed): Size {
    return { width: Math.min(width ?? Infinity, this.idealWidth ?? 0), height: this.height };
  }

  override createElement(page: Page): HTMLElement {
    if (!(page.element.getRootNode() instanceof ShadowRoot)) {
      this.report("no-slots", "A Slot shows the children of an element from defineElement. Pass it { slots: true }.");
    }
    const element = page.createElement("ml-slot", STYLE);
    this.slot = element.appendChild(document.createElement("slot"));
    const outside = getComputedStyle(page.container);
    for (const property of INHERITED) this.slot.style.setProperty(property, outside.getPropertyValue(property));
    // Laying out from inside the observer would resize its ancestors, which browsers report as an error.
    this.resizes = new ResizeObserver(() => {
      cancelAnimationFrame(this.pendingRead);
      this.pendingRead = requestAnimationFrame(() => this.read());
    });
    this.resizes.observe(this.slot);
    this.slot.addEventListener("slotchange", () => this.read());
    slots.add(this);
    checkBeforeSettling(readAll);
    return element;
  }

  override draw(): void {
    if (this.slot && this.slot.name !== this.props) this.slot.name = this.props;
    pageOf(this)?.afterCommit(() => this.read());
  }

  /** Takes on the size of what is slotted: on one line, and wrapped to the width that it was given. */
  read(): void {
    const { slot } = this;
    if (!slot?.isConnected) return;
    const length = (side: "width" | "height"): number => Math.ceil(parseFloat(getComputedStyle(slot)[side]) || 0);
    slot.style.maxWidth = "";
    const idealWidth = length("width");
    if ((this.proposedWidth ?? Infinity) < idealWidth) slot.style.maxWidth = `${this.proposedWidth}px`;
    const height = length("height");
    if (idealWidth === this.idealWidth && height === this.height) return;
    this.idealWidth = idealWidth;
    this.height = height;
    this.invalidate();
  }

  override dispose(): void {
    super.dispose();
    slots.delete(this);
    this.resizes?.disconnect();
    if (this.pendingRead) cancelAnimationFrame(this.pendingRead);
  }
}

/** Shows the children of an element from `defineElement`: those with this `slot` attribute, or those with none. */
export function Slot({ name = "" }: { readonly name?: string } = {}): View {
  return new View(SlotBox, name);
}
