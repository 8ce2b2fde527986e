export { Canvas, type CanvasOptions, type ColorRenderingMode } from "./canvas.js";
export { ColorMatrix } from "./context-filters.js";
export { GraphicsContext } from "./graphics-context.js";
export { ImageRenderer } from "./image-renderer.js";
