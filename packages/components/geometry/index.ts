import "./anchor-preference.js";
import "./container-relative-frame.js";
import "./geometry-observer.js";

export type { ContainerRelativeOptions } from "./container-relative-frame.js";
export { CoordinateSpace, type NamedCoordinateSpace } from "./coordinate-space.js";
export type { Anchor, GeometryProxy } from "./geometry-proxy.js";
export { GeometryReader } from "./geometry-reader.js";
export { CGPoint, CGRect, CGSize, type RectWithEdges } from "./rect.js";
