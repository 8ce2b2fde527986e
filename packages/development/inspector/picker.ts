import type { Rect, ViewNode } from "../../core/index.js";
import { addStyles, element } from "../dom.js";
import { describedAround, framesOf, reportOn, sizeText, viewAt, type Report } from "./report.js";

const STYLE = `
div{position:fixed;box-sizing:border-box}
.outer{background:#34c75933;outline:1px solid #0a84ff}.inner{background:#0a84ff38}
.tag{padding:2px 6px;border-radius:5px;background:#0066d6;color:#fff;white-space:nowrap;
font:600 11px/16px "Martlet Inter",system-ui,sans-serif}`;

/** The events through which a press could reach the app. */
const PRESSES = ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick", "contextmenu"] as const;

/** Whoever shows what a picker finds. */
export interface PickerOwner {
  show(report: Report | undefined, picker: Picker): void;
  /** Called for Escape. */
  close(): void;
  /** An element of the owner's own, which still takes presses. */
  readonly panel?: Element;
}

/** An element above everything else, dialogs included, with a shadow root that the page's styles cannot reach. */
export function topLayer(css: string): ShadowRoot {
  const host = element("div", { popover: "manual" });
  const root = host.attachShadow({ mode: "open" });
  addStyles(root, `:host{all:initial!important;position:fixed!important}${css}`);
  document.documentElement.append(host);
  host.showPopover();
  return root;
}

/** Outlines the view under the pointer and reports on it. A click holds on to that view, in place of reaching it. */
export class Picker {
  private readonly life = new AbortController();
  private readonly marks = topLayer(`*{pointer-events:none}${STYLE}`);
  private pointed: ViewNode | undefined;
  private held: ViewNode | undefined;
  private drawn = "";
  private reported = "";

  constructor(private readonly owner: PickerOwner) {
    const options = { capture: true, signal: this.life.signal };
    const isOnPanel = (event: Event): boolean =>
      owner.panel !== undefined && event.composedPath().includes(owner.panel);
    addEventListener("pointermove", (event) => isOnPanel(event) || (this.pointed = viewAt(event)), options);
    addEventListener("keydown", (event) => event.key === "Escape" && owner.close(), options);
    const press = (event: MouseEvent): void => {
      if (isOnPanel(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type !== "pointerdown") return;
      this.pointed = viewAt(event);
      this.held = this.pointed === this.held ? undefined : this.pointed;
    };
    for (const type of PRESSES) addEventListener(type, press, options);
    this.follow();
  }

  /** Moves to one of the last report's `ancestors`. */
  holdAncestor(index: number): void {
    const node = this.held ?? this.pointed;
    if (node) this.pointed = this.held = describedAround(node).reverse()[index];
  }

  /** Lets go of its view, as when another frame's has been picked. */
  clear(): void {
    this.pointed = this.held = undefined;
    this.reported = "";
  }

  /** Gives the page back its events. */
  stop(): void {
    this.life.abort();
    this.marks.host.remove();
  }

  /** State and layout can change in any frame, and say nothing when they do. */
  private follow(): void {
    if (this.life.signal.aborted) return;
    requestAnimationFrame(() => this.follow());
    if (!this.held?.isActive) this.held = undefined;
    if (!this.pointed?.isActive) this.pointed = undefined;
    const node = this.held ?? this.pointed;
    const report = node && reportOn(node);
    const reported = JSON.stringify(report) ?? "";
    if (reported !== this.reported) this.owner.show(report, this);
    this.reported = reported;
    this.outline(report?.name ?? "", node ? framesOf(node) : []);
  }

  private outline(name: string, frames: ReturnType<typeof framesOf>): void {
    const drawn = JSON.stringify([name, frames]);
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    this.marks.replaceChildren(...frames.flatMap(({ outer, inner }) => [mark("outer", outer), mark("inner", inner)]));
    if (frames.length === 0) return;
    const { x, y, width, height } = frames[0].outer;
    const tag = element("div.tag", {}, `${name}  ${sizeText(width, height)}`);
    this.marks.append(tag);
    tag.style.left = `${Math.max(0, Math.min(x, innerWidth - tag.offsetWidth))}px`;
    tag.style.top = `${y >= 24 ? y - 23 : Math.min(y + height + 3, innerHeight - 20)}px`;
  }
}

function mark(kind: string, { x, y, width, height }: Rect): HTMLElement {
  const made = element<"div">(`div.${kind}`);
  Object.assign(made.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  return made;
}
