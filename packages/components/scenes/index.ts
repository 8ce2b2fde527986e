import "./active-state.js";
import "./scene-padding.js";
import "./window-actions.js";

export type { ControlActiveState } from "./active-state.js";
export { CommandGroup, CommandMenu, EmptyCommands } from "./commands.js";
export type { CommandGroupOptions, CommandGroupPlacement, Commands } from "./commands.js";
export { Settings, SettingsLink, Window, WindowGroup, type WindowGroupOptions } from "./scenes.js";
export type { DismissWindowAction, OpenSettingsAction, OpenWindowAction, WindowRequest } from "./window-actions.js";
