import { Animation, asColumn, asLayers, pageOf, sameInput, systemKeys, ZERO_INSETS } from "martlet/core";
import type { ColorScheme, Edge, EdgeInsets, Environment, Page, Placer, Point, Proposed } from "martlet/core";
import type { Rect, Size, Surface, View } from "martlet/core";
import { preferredColorSchemeKey } from "../../paint/color-scheme.js";
import { cssColorOf, paintBackground } from "../../paint/draw.js";
import { isElevatedKey, resolvePaint } from "../../paint/style.js";
import type { Dialog } from "../dialog.js";
import { PresentationLayer } from "../layer.js";
import type { Showing } from "../presenter.js";
import { heightOf } from "./detents.js";
import { SheetDrag, type Draggable } from "./drag.js";
import { anchoredFrame, anchorOf, cardFrame, formOf } from "./frames.js";
import type { Attachment, SheetForm, SheetKind } from "./frames.js";
import { createGrabber, SHEET_STYLE } from "./look.js";
import { mergeSettings, type SettingNode, type SheetSettings } from "./settings.js";
import { SheetHeight, type Stop } from "./sheet-height.js";

/** The gap above a sheet at its largest. */
const TOP_GAP = 31;
/** On a phone held sideways, a sheet leaves the page in view at its sides. */
const WIDEST_DRAWER = 700;

/** What a sheet, a cover or a popover is configured with. */
export interface SheetProps {
  readonly showing: Showing;
  readonly kind: SheetKind;
  readonly arrowEdge?: Edge;
  readonly attachment?: Attachment;
}

/** A sheet, a full-screen cover or a popover. They are one class so that a resize can turn one into another. */
export class SheetLayer extends PresentationLayer<SheetProps> implements Draggable {
  readonly settingNodes: Set<SettingNode> = new Set();
  private settings: SheetSettings = {};
  private form: SheetForm = "drawer";
  private scheme: ColorScheme | undefined;
  private readonly height = new SheetHeight(
    () => this.rearrange(),
    (detent) => this.heightOf(detent),
  );
  private anchor: Rect | undefined;
  private arrow: Point = { x: 0, y: 0 };
  private drag: SheetDrag | undefined;
  private grabber: HTMLButtonElement | undefined;

  protected override get motion(): Animation {
    return Animation.smooth({ duration: this.form === "popover" ? 0.2 : 0.32 });
  }

  protected override get isModal(): boolean {
    const { interactiveUpThrough } = this.settings;
    if (!interactiveUpThrough || this.form === "cover") return true;
    return this.form !== "popover" && this.height.current.height > this.ceilingOf(interactiveUpThrough);
  }

  /** A custom detent that throws is left out. */
  private heightOf(detent: Stop["detent"]): number | undefined {
    try {
      return heightOf(detent, this.largest);
    } catch (cause) {
      this.reportThrown("detent-threw", "A custom detent", cause);
      return undefined;
    }
  }

  private ceilingOf(detent: Stop["detent"]): number {
    return (this.heightOf(detent) ?? 0) + this.screenInsets.bottom;
  }

  private get largest(): number {
    const { top, bottom } = this.screenInsets;
    return Math.max(0, this.size.height - top - bottom - TOP_GAP);
  }

  override refresh(): void {
    const previous = this.settings;
    if (!this.props.showing.isLeaving) this.settings = mergeSettings(this.settingNodes);
    this.build();
    if (!sameInput(previous, this.settings)) this.invalidate();
  }

  protected override build(): void {
    const content = (this.view.content as View).onPreferenceChange(preferredColorSchemeKey, (scheme) => {
      if (scheme === this.scheme) return;
      this.scheme = scheme;
      this.refreshLater();
    });
    const { background } = this.settings;
    this.setPanel([background && asLayers(background), asColumn(content)], this.panelEnvironment());
    this.host.geometryWatchers.add(this);
  }

  private panelEnvironment(): Environment {
    let environment = this.environment.with(isElevatedKey, this.props.kind !== "fullScreenCover");
    if (this.scheme) environment = environment.with(systemKeys.colorScheme, this.scheme);
    const isWide = this.props.kind === "fullScreenCover" || this.settings.sizing === "page";
    return isWide ? environment : environment.with(systemKeys.horizontalSizeClass, "compact");
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { settings, height, screenInsets } = this;
    const form = (this.form = formOf(this.props.kind, size, settings));
    height.resolve(settings, this.largest, screenInsets.bottom, this.dialog !== undefined);
    this.anchor = undefined;
    let insets = ZERO_INSETS;
    let frame: Rect = { x: 0, y: 0, ...size };
    if (form === "cover") {
      insets = screenInsets;
    } else if (form === "popover") {
      const { showing, attachment, arrowEdge } = this.props;
      this.anchor = anchorOf(showing.presenter, attachment);
      const anchored = anchoredFrame(this.content, size, screenInsets, this.anchor, arrowEdge);
      this.arrow = anchored.arrow;
      frame = anchored;
    } else if (form === "card") {
      frame = cardFrame(this.content, size, screenInsets, settings.sizing, height.value + height.sunk);
    } else {
      const width = Math.min(size.width, WIDEST_DRAWER);
      const tall = height.value + height.sunk;
      frame = { x: (size.width - width) / 2, y: size.height - tall, width, height: tall };
      const beside = (inset: number): number => Math.max(0, inset - frame.x);
      insets = {
        ...screenInsets,
        top: 0,
        leading: beside(screenInsets.leading),
        trailing: beside(screenInsets.trailing),
      };
    }
    this.setContentInsets(insets);
    this.placePanel(frame, place);
    this.panel.redraw();
  }

  private setContentInsets(insets: EdgeInsets): void {
    if (sameInput(insets, this.contentInsets)) return;
    this.contentInsets = insets;
    this.panel.rearrange();
  }

  override geometryChanged(): void {
    const { showing, attachment } = this.props;
    if (!this.anchor || showing.isLeaving) return;
    if (!showing.presenter.isActive) showing.dismiss();
    else if (!sameInput(anchorOf(showing.presenter, attachment), this.anchor)) this.rearrange();
  }

  override createDialog(page: Page): Dialog {
    const dialog = super.createDialog(page);
    page.addStyles(SHEET_STYLE);
    this.drag = new SheetDrag(dialog.content, this);
    return dialog;
  }

  override drawPanel(surface: Surface): void {
    const { form, settings } = this;
    const { environment } = this.panel;
    const standard = "systemBackground";
    const paint = resolvePaint(settings.backgroundStyle ?? (settings.background ? "clear" : standard), environment);
    const isCustom = (settings.backgroundStyle ?? settings.background) !== undefined;
    paintBackground(surface, paint);
    surface.setStyle("--ml-window-background", isCustom ? "transparent" : cssColorOf(standard, environment));
    surface.setAttribute("data-form", form);
    surface.setAttribute("data-clear", paint.color[3] === 0);
    surface.setStyle("--radius", settings.cornerRadius === undefined ? undefined : `${settings.cornerRadius}px`);
    const [x, y] = form === "popover" ? [`${this.arrow.x}px`, `${this.arrow.y}px`] : [];
    surface.setStyle("--arrow-x", x);
    surface.setStyle("--arrow-y", y);
    surface.setStyle("transform-origin", x && `${x} ${y}`);
    this.drawGrabber();
    this.dialog!.setModal(this.isModal);
  }

  private drawGrabber(): void {
    const { dragIndicator = "automatic" } = this.settings;
    const isResizable = this.height.stops.length > 1;
    const shows = this.grip !== "none" && (dragIndicator === "automatic" ? isResizable : dragIndicator === "visible");
    if (!shows) return this.grabber?.remove();
    const grabber = (this.grabber ??= createGrabber(() => {
      const { stops, current } = this.height;
      this.select(stops[(stops.indexOf(current) + 1) % stops.length]);
    }));
    grabber.inert = !isResizable;
    grabber.ariaHidden = isResizable ? null : "true";
    if (!grabber.parentNode) this.dialog!.content.prepend(grabber);
  }

  override drawProgress(): void {
    if (!this.dialog) return;
    const { style } = this.dialog.element;
    const { form, progress, panel } = this;
    const slides = form === "drawer" || form === "cover";
    const sunk = this.grip === "none" ? 0 : this.height.sunk;
    const drop = sunk + (1 - progress) * (slides ? panel.size.height - sunk : form === "card" ? 40 : 0);
    style.translate = drop ? `0 ${drop}px` : "";
    style.opacity = slides || progress >= 1 ? "" : String(progress);
    style.scale = form === "popover" && progress < 1 ? String(0.85 + 0.15 * progress) : "";
    const shown = progress * Math.max(0, 1 - sunk / (panel.size.height || 1));
    this.dim(this.grip === "none" || !this.isModal ? 0 : shown);
  }

  /** The dialog takes its name from the first heading in it, such as a navigation title. */
  override contentChanged(): void {
    pageOf(this)?.afterCommit(() => this.drawName());
  }

  private drawName(): void {
    const heading = [...(this.dialog?.content.querySelectorAll("[role=heading]") ?? [])].find(
      (one) => !one.closest("[inert]"),
    );
    this.panel.surface?.setAttribute("aria-label", heading?.ariaLabel ?? heading?.textContent ?? undefined);
  }

  override escaped(): void {
    if (!this.settings.isDismissDisabled) this.props.showing.dismiss();
  }

  override clickedOutside(): void {
    this.escaped();
  }

  get grip(): Draggable["grip"] {
    return this.form === "drawer" ? "anywhere" : this.form === "card" ? "top" : "none";
  }

  get growsFirst(): boolean {
    return this.settings.contentInteraction !== "scrolls" && this.height.current !== this.height.stops.at(-1);
  }

  dragged(distance: number): void {
    this.height.drag(distance, !this.settings.isDismissDisabled);
  }

  released(predictedDistance: number, velocity: number): void {
    const { height, settings, props } = this;
    const stop = height.release(predictedDistance, Math.min(height.stops[0].height, this.panel.size.height) * 0.4);
    if (stop || settings.isDismissDisabled) return this.select(stop ?? height.stops[0], -velocity);
    props.showing.dismiss();
    // A binding may refuse the write.
    this.host.addEffect("appear", () => {
      if (!props.showing.isLeaving && !this.isDisposed) height.moveTo(height.current);
    });
  }

  private select(stop: Stop, velocity?: number): void {
    const { selection, selected } = this.settings;
    if (selection && !sameInput(selected, stop.detent)) this.run(() => (selection.wrappedValue = stop.detent));
    this.height.moveTo(stop, velocity);
    this.rearrange();
  }

  override dispose(): void {
    super.dispose();
    this.height.stop();
    this.drag?.detach();
  }
}
