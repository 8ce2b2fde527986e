import type { Size } from "../../core/index.js";
import type { SystemValues } from "../../core/render/system.js";
import type { Picker, PickerOwner } from "../inspector/picker.js";
import type { Device } from "./devices.js";
import type { ListedPreview } from "./registry.js";

/** What a frame shows its preview in. */
export interface Stage {
  readonly values: Partial<SystemValues>;
  /** The size on offer, and its safe area. */
  readonly screen: Device;
  /** Whether the frame takes the size of the view's answer. */
  readonly fitsContent: boolean;
}

/** A module's previews, or why it did not load. */
export interface ListedFile {
  readonly file: string;
  readonly previews: readonly ListedPreview[];
  readonly error?: string;
}

/** What the page can ask of a frame that shows a preview. */
export interface FrameControls {
  setStage(stage: Stage): void;
  inspect(owner: PickerOwner): Picker;
}

/** What the page gives a frame that shows a preview. */
export interface PreviewPort {
  readonly preview: ListedPreview;
  readonly stage: Stage;
  connect(controls: FrameControls): void;
  answered(size: Size): void;
  /** Shows an error, or takes it away. */
  showError(message: string | undefined): void;
  toggleInspector(): void;
}

/** What the page gives the hidden frame that runs every module, to learn what they declare. */
export interface ListPort {
  listed(files: readonly ListedFile[]): void;
}

/** A frame of the previews page. Both have one origin, so the frame reaches the port through its own element. */
export interface PortedFrame extends HTMLIFrameElement {
  martletPort?: PreviewPort | ListPort;
}
