export type { AlertOptions, ConfirmationOptions, DataAlertOptions } from "./alert/alert.js";
export type { ErrorAlertOptions, LocalizedError } from "./alert/alert.js";
export { PresentationDetent, type CustomPresentationDetent, type DetentContext } from "./sheet/detents.js";
export { PresentationBackgroundInteraction } from "./sheet/modifiers.js";
export type { PresentationAdaptation, PresentationContentInteraction, PresentationSizing } from "./sheet/settings.js";
export { PopoverAttachmentAnchor, type PopoverOptions, type SheetOptions } from "./sheet/sheet.js";
import "./alert/alert.js";
