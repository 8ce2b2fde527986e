import { EnvironmentKey, type Host } from "martlet/core";
import { scenePhaseKey } from "../navigation/browser/scene-phase.js";

/** `"key"` while the browser's window has the keyboard, and `"inactive"` otherwise. */
export type ControlActiveState = "key" | "active" | "inactive";

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Whether the page is the one in use, so that selections and accents should look alive. */
    appearsActive: boolean;
    /** The same as `appearsActive`, as a state. */
    controlActiveState: ControlActiveState;
  }
}

const isInUse = (host: Host): boolean => scenePhaseKey.current!(host) === "active";

export const appearsActiveKey = EnvironmentKey<boolean | undefined>({
  name: "appearsActive",
  defaultValue: undefined,
  current: isInUse,
});
export const controlActiveStateKey = EnvironmentKey<ControlActiveState | undefined>({
  name: "controlActiveState",
  defaultValue: undefined,
  current: (host) => (isInUse(host) ? "key" : "inactive"),
});
