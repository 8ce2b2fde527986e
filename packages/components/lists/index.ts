import "./editing.js";
import "./list-style.js";
import "./row-traits.js";

export { EditButton, type EditMode } from "./editing.js";
export type { FormStyle, ListSectionSpacing, ListStyle, Prominence } from "./list-style.js";
export { Form, List, type ListOptions, type ListSelection } from "./list.js";
export { moveOffsets, removeAtOffsets } from "./offsets.js";
export { OutlineGroup, type OutlineOptions } from "./outline-group.js";
export type { SwipeActionsOptions } from "./row-traits.js";
export type { EditActions } from "martlet/core";
