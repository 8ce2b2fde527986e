import { EnvironmentKey, type Host } from "martlet/core";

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

function actionKey(name: string, action: keyof WindowActions): EnvironmentKey<DismissWindowAction | undefined> {
  const actions = new WeakMap<Host, DismissWindowAction>();
  const perform = (host: Host, window?: WindowRequest): void => {
    const scenes = scenesByHost.get(host);
    if (!scenes) throw new Error(`${name} needs scenes. Mount App(WindowGroup(…), Window(…), Settings(…)).`);
    scenes[action](window!);
  };
  return EnvironmentKey<DismissWindowAction | undefined>({
    name,
    defaultValue: undefined,
    current(host) {
      if (!actions.has(host)) actions.set(host, (window) => perform(host, window));
      return actions.get(host);
    },
  });
}

export const openWindowKey = actionKey("openWindow", "open");
export const dismissWindowKey = actionKey("dismissWindow", "dismiss");
export const openSettingsKey = actionKey("openSettings", "openSettings");
