import "./frame.js";
import "./padding.js";

export type { FixedFrame, FlexibleFrame } from "./frame.js";
