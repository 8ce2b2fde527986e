export { MartletError } from "./index.js";
