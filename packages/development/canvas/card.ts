import type { Size } from "../../core/index.js";
import { element, iconButton } from "../dom.js";
import type { Picker, PickerOwner } from "../inspector/picker.js";
import { sizeText } from "../inspector/report.js";
import { sourceButton } from "../source.js";
import { deviceNamed, DEVICES, hasCutOut } from "./devices.js";
import type { FrameControls, PortedFrame, PreviewPort, Stage } from "./port.js";
import type { ListedPreview } from "./registry.js";
import type { Variant } from "./settings.js";

/** The address of a frame. It must differ from the page's own, or the browser takes it for endless nesting. */
export function frameAddress(): string {
  return `${location.pathname}?frame`;
}

/** One preview in one variant. It runs in a frame, so its state, sheets and viewport are its own. */
export class Card implements PreviewPort {
  readonly element: HTMLElement;
  picker: Picker | undefined;
  private readonly frame: PortedFrame = element("iframe", { loading: "lazy" });
  private readonly screen = element("div.screen", {}, this.frame);
  private readonly title = element("h3");
  private readonly details = element("p");
  private readonly error = element("pre.error", { role: "alert", hidden: true });
  private controls: FrameControls | undefined;
  private inspector: PickerOwner | undefined;
  private answer: Size = { width: 0, height: 0 };
  private scale = 1;

  constructor(
    public preview: ListedPreview,
    public stage: Stage,
    readonly toggleInspector: () => void,
  ) {
    const restart = iconButton("restart", "Restart", () => {
      this.showError(undefined);
      this.frame.contentWindow?.location.reload();
    });
    const caption = element("figcaption", {}, element("div", {}, this.title, this.details), restart);
    this.element = element("figure.card", {}, caption, this.error, element("div.holder", {}, this.screen));
    this.frame.martletPort = this;
    this.frame.src = frameAddress();
  }

  /** Takes new settings. The preview keeps its state. */
  update(preview: ListedPreview, { stage, label }: Variant, scale: number): void {
    const isChanged = JSON.stringify(stage) !== JSON.stringify(this.stage);
    Object.assign(this, { preview, stage, scale });
    this.frame.title = this.element.ariaLabel = label ? `${preview.name}, ${label}` : preview.name;
    this.title.replaceChildren(preview.name, element("span", {}, label));
    this.resize();
    if (isChanged) this.controls?.setStage(stage);
    if (preview.device && !deviceNamed(preview.device)) {
      const names = DEVICES.map(({ name }) => name).join(", ");
      this.showError(`There is no device like "${preview.device}". Use one of: ${names}.`);
    }
  }

  /** Starts or stops picking views in its frame. */
  inspect(owner: PickerOwner | undefined): void {
    this.picker?.stop();
    this.inspector = owner;
    this.picker = owner && this.controls?.inspect(owner);
  }

  connect(controls: FrameControls): void {
    this.controls = controls;
    this.inspect(this.inspector);
  }

  answered(size: Size): void {
    if (size.width === this.answer.width && size.height === this.answer.height) return;
    this.answer = size;
    if (this.stage.fitsContent) this.resize();
  }

  showError(message: string | undefined): void {
    this.error.hidden = message === undefined;
    this.error.textContent = message ?? "";
  }

  private resize(): void {
    const { screen, fitsContent, values } = this.stage;
    const { width, height } = fitsContent ? this.answer : screen;
    const { style, dataset } = this.element;
    // A frame with no area would never load.
    style.setProperty("--width", `${Math.max(1, Math.ceil(width))}px`);
    style.setProperty("--height", `${Math.max(1, Math.ceil(height))}px`);
    style.setProperty("--radius", `${screen.cornerRadius}px`);
    style.setProperty("--scale", `${this.scale}`);
    this.screen.style.colorScheme = values.colorScheme ?? "";
    dataset.kind = screen.name ? "device" : fitsContent ? "fitted" : "fixed";
    this.screen.classList.toggle("cut-out", hasCutOut(screen));
    this.screen.classList.toggle("home-bar", screen.insets[2] > 0);
    this.details.replaceChildren(
      `${sizeText(Math.round(width), Math.round(height))} · `,
      sourceButton(this.preview.place),
    );
  }
}
