import { EnvironmentKey, MartletError, type Host } from "martlet/core";

/** Names a window: by its scene's `id`, by the value that it shows, or both. */
export interface WindowRequest {
  readonly id?: string;
  readonly value?: unknown;
}

/** Opens a window, or brings it to the front if it is open. */
export type OpenWindowAction = (window: WindowRequest) => void;

/** Closes windows. With no argument, it closes the one that the view is in. */
export type DismissWindowAction = (window?: WindowRequest) => void;

/** Opens the `Settings` scene. */
export type OpenSettingsAction = () => void;

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Opens one of the app's windows, over the main one. */
    openWindow: OpenWindowAction;
    /** Closes a window that `openWindow` opened. */
    dismissWindow: DismissWindowAction;
    /** Opens the `Settings` scene. */
    openSettings: OpenSettingsAction;
  }
}

/** What the actions ask of an app's scenes. */
export interface WindowActions {
  readonly open: OpenWindowAction;
  readonly dismiss: DismissWindowAction;
  readonly openSettings: OpenSettingsAction;
}

/** The scenes of each tree that has any. They are kept apart, so that an app with none carries no code for them. */
export const scenesByHost: WeakMap<Host, WindowActions> = /* @__PURE__ */ new WeakMap();

const actionsByHost = /* @__PURE__ */ new WeakMap<Host, WindowActions>();

/** Actions that stay the same for a tree, and find its scenes when they are called. */
function actionsOf(host: Host): WindowActions {
  const scenes = (): WindowActions => {
    if (scenesByHost.has(host)) return scenesByHost.get(host)!;
    throw new MartletError("unknown-window", "There are no windows. Mount App(WindowGroup(…), Window(…)).");
  };
  const actions = actionsByHost.get(host) ?? {
    open: (window) => scenes().open(window),
    dismiss: (window) => scenes().dismiss(window),
    openSettings: () => scenes().openSettings(),
  };
  actionsByHost.set(host, actions);
  return actions;
}

export const openWindowKey = EnvironmentKey<OpenWindowAction | undefined>({
  name: "openWindow",
  defaultValue: undefined,
  current: (host) => actionsOf(host).open,
});

export const dismissWindowKey = EnvironmentKey<DismissWindowAction | undefined>({
  name: "dismissWindow",
  defaultValue: undefined,
  current: (host) => actionsOf(host).dismiss,
});

export const openSettingsKey = EnvironmentKey<OpenSettingsAction | undefined>({
  name: "openSettings",
  defaultValue: undefined,
  current: (host) => actionsOf(host).openSettings,
});
