export { Preview, PreviewTrait, type InterfaceOrientation, type PreviewOptions } from "./preview.js";
