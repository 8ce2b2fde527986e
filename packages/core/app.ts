export { MartletError } from "./index.js";
export { Angle, type AngleLike } from "./layout/angle.js";
