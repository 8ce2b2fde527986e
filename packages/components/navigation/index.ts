export type { DismissAction } from "./dismiss.js";
import "./dismiss.js";
