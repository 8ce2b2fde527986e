import { AnimatedNumber, Box, isRightToLeft, LayerBox, mirroredFor, pageOf, systemKeys } from "martlet/core";
import { transactionFor, View, ZERO_INSETS } from "martlet/core";
import type { Animation, Content, EdgeInsets, Environment, Page, Placer, Proposed } from "martlet/core";
import type { ProposedViewSize, Rect, SafeRegion, Size, Surface } from "martlet/core";
import { placeInside, placeOver } from "../navigation/cover.js";
import { Dialog, focusTrail, type DialogOwner } from "./dialog.js";
import type { Showing } from "./presenter.js";

/** A viewport narrower than this is a phone's. */
export const COMPACT_WIDTH = 600;

/** The layers that are up and not leaving, from the bottom up. */
const layers = /* @__PURE__ */ new Set<PresentationLayer>();

/** The `<dialog>` of a layer. Its last child is the content, and any before it lie behind that. */
class PanelBox extends Box {
  private get layer(): PresentationLayer {
    return this.parent as PresentationLayer;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return { width: width ?? 0, height: height ?? 0 };
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    for (const child of this.children.slice(0, -1)) placeInside(child, size, ZERO_INSETS, place);
    const content = this.children.at(-1)!;
    if (height === undefined) placeOver(content, content.sizeThatFits(width, undefined), place);
    else placeInside(content, size, this.layer.contentInsets, place);
  }

  override safeRegion(child: Box): SafeRegion {
    const insets = child === this.children.at(-1) ? this.layer.contentInsets : ZERO_INSETS;
    return { padding: insets, insets };
  }

  override containerSize(): ProposedViewSize {
    const { top, leading, bottom, trailing } = this.layer.contentInsets;
    return { width: this.size.width - leading - trailing, height: this.size.height - top - bottom };
  }

  override createElement(page: Page): HTMLElement {
    return this.layer.createDialog(page).element;
  }

  override draw(surface: Surface): void {
    surface.content = this.layer.dialog!.content;
    surface.setStyle("color-scheme", this.environment.get(systemKeys.colorScheme));
    surface.setStyle("direction", isRightToLeft(this.environment) ? "rtl" : "ltr");
    this.layer.drawPanel(surface);
    this.layer.drawProgress();
  }
}

/** How much of the viewport's height the on-screen keyboard covers. A page that is pinched is left as it is. */
function keyboardHeight(): number {
  if (!visualViewport || Math.abs(visualViewport.scale - 1) > 0.01) return 0;
  const covered = innerHeight - visualViewport.height - visualViewport.offsetTop;
  return covered > 60 ? covered : 0;
}

/** What sheets and alerts share: one panel over the viewport, which comes in, takes focus, and goes out. */
export abstract class PresentationLayer<Props extends { showing: Showing } = { showing: Showing }>
  extends LayerBox<Props>
  implements DialogOwner
{
  dialog: Dialog | undefined;
  /** The unsafe part of the panel. */
  contentInsets: EdgeInsets = ZERO_INSETS;
  /** How much of the viewport's height is under the on-screen keyboard. */
  protected keyboard = keyboardHeight();
  private readonly returnsFocusTo = focusTrail();
  private readonly entrance = new AnimatedNumber(this.props.showing.startsAt, () => this.drawProgress());

  /** How it comes and goes. */
  protected abstract get motion(): Animation;
  /** Writes the panel's look. */
  abstract drawPanel(surface: Surface): void;
  /** Writes what depends on {@link progress}. */
  abstract drawProgress(): void;
  abstract escaped(): void;
  abstract clickedOutside(): void;

  /** How far in it is, from 0 to 1. */
  get progress(): number {
    return this.entrance.value;
  }

  /** Whether the page behind is inert. */
  protected get isModal(): boolean {
    return true;
  }

  protected get panel(): Box {
    return this.children[0];
  }

  protected get content(): Box {
    return this.panel.children.at(-1)!;
  }

  /** The device's insets, leading edge first, with the keyboard as part of the bottom one. */
  protected get screenInsets(): EdgeInsets {
    const insets = mirroredFor(this, this.host.safeAreaInsets);
    return { ...insets, bottom: Math.max(insets.bottom, this.keyboard) };
  }

  /** The animation for a change made now: none under a transaction that disables them. */
  private get currentMotion(): Animation | undefined {
    return transactionFor(this)?.disablesAnimations ? undefined : this.motion;
  }

  override standsApart(): boolean {
    return true;
  }

  override update(previous?: View, previousEnvironment?: Environment): void {
    if (!previous) {
      layers.add(this);
      this.setActive(true);
      const motion = this.currentMotion;
      // Before the content is built, so that it opens before anything inside asks for focus or presents more.
      pageOf(this)?.afterCommit(() => this.enter(motion));
    }
    super.update(previous, previousEnvironment);
  }

  /** Builds the panel around boxes, of which the last is the content. */
  protected setPanel(boxes: Content, environment: Environment): void {
    this.setChild(0, new View(PanelBox, undefined, boxes), environment);
  }

  /** Darkens the page behind, by a fraction of the most that the panel's colour scheme calls for. */
  protected dim(fraction: number): void {
    const darkest = this.panel.environment.get(systemKeys.colorScheme) === "dark" ? 0.48 : 0.2;
    this.dialog?.element.style.setProperty("--ml-dimming", String(darkest * fraction));
  }

  /** Gives the panel its frame. With `scrolls`, the content keeps its own height. */
  protected placePanel({ x, y, width, height }: Rect, place: Placer, scrolls = false): void {
    place(this.panel, x, y, { width, height }, width, scrolls ? undefined : height);
  }

  override createElement(page: Page): HTMLElement {
    return page.createGroup();
  }

  /** Makes the dialog, at the first commit. */
  createDialog(page: Page): Dialog {
    return (this.dialog = new Dialog(page, this, this.returnsFocusTo));
  }

  private enter(motion: Animation | undefined): void {
    if (!layers.has(this)) return;
    this.dialog?.open(this.isModal);
    this.entrance.animateTo(1, motion, { precision: 0.002 });
  }

  /** Starts its exit, and that of whatever it has presented. */
  leave(): void {
    if (!layers.delete(this)) return;
    for (const inner of [...layers].filter((layer) => layer.closest(PresentationLayer) === this)) {
      inner.props.showing.dismiss();
      inner.leave();
    }
    const { showing } = this.props;
    showing.isLeaving = true;
    this.close(true);
    // As an effect, since with no animation it ends at once, and the presenter is still updating.
    const completion = (isOut: boolean): void => {
      if (isOut) this.host.addEffect("disappear", () => showing.presenter.end(showing));
    };
    this.entrance.animateTo(0, this.currentMotion, { precision: 0.01, completion });
  }

  private close(lingers: boolean): void {
    const { dialog } = this;
    const hadFocus = dialog?.element.matches(":focus-within");
    dialog?.close(lingers);
    // What had focus may be disabled or covered until this frame is drawn.
    if (hadFocus) pageOf(this)?.afterCommit(() => dialog?.returnFocus());
  }

  viewportChanged(): void {
    const keyboard = keyboardHeight();
    if (keyboard === this.keyboard) return;
    this.keyboard = keyboard;
    this.rearrange();
    pageOf(this)?.afterCommit(() => this.dialog?.content.querySelector(":focus")?.scrollIntoView({ block: "nearest" }));
  }

  override dispose(): void {
    super.dispose();
    this.entrance.stop();
    if (layers.delete(this)) this.close(false);
    this.dialog?.element.remove();
  }
}
