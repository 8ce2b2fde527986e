import "./draggable.js";
import "./files.js";

export { UTType } from "./content-type.js";
export { DropProposal, type DropDelegate, type DropInfo } from "./drop.js";
export type { FileDocument, FileResult } from "./files.js";
export type { Transferable } from "./payload.js";
