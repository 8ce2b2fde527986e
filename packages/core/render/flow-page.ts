import type { Proposed } from "../layout/geometry.js";
import { Page } from "./page.js";
import { sizeClassesOf, type SystemValues } from "./system.js";

// The width that is written is only what the container sees when it sizes itself; the bounds then make it fill that.
const STYLE = "ml-root[data-flow]{min-width:100%;max-width:100%}[data-flow]>ml-window{background:none}";

/**
 * A page inside someone else's: its container takes the content's ideal size unless CSS gives it another, and the
 * page around it shows through.
 */
export class FlowPage extends Page {
  private get idealWidth(): number {
    return parseFloat(this.element.style.width) || 0;
  }

  protected override get rootParent(): ParentNode {
    return this.container.shadowRoot ?? this.container;
  }

  protected override offeredWidth(width: number): Proposed {
    return Math.abs(width - this.idealWidth) < 0.1 ? undefined : width;
  }

  protected override adjustValues(values: SystemValues): SystemValues {
    // Light text would vanish on a page that stays light whatever the user prefers.
    const schemes = getComputedStyle(this.container).colorScheme;
    const isDark = schemes.includes("dark") && (values.colorScheme === "dark" || !schemes.includes("light"));
    // Its own size follows from its content, which may follow from the size classes.
    return { ...values, colorScheme: isDark ? "dark" : "light", ...sizeClassesOf(innerWidth, innerHeight) };
  }

  protected override commit(isSettled: boolean): void {
    const { height } = this.element.style;
    super.commit(isSettled);
    if (this.signal.aborted || this.window.isDisposed) return;
    this.addStyles(STYLE);
    this.element.toggleAttribute("data-flow", true);
    const ideal = Math.min(1e6, Math.ceil(this.window.children[0].sizeThatFits(undefined, undefined).width));
    if (ideal === this.idealWidth && height === this.element.style.height) return;
    this.element.style.width = `${ideal}px`;
    // Only the browser can tell whether the container followed. This is read once for each change of size.
    this.readSize();
  }
}
