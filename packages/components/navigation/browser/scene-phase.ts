import { Cell, EnvironmentKey, Page, type Host } from "martlet/core";

/** `"background"` while the page is hidden, and `"inactive"` while it shows but the user has gone to another window. */
export type ScenePhase = "active" | "inactive" | "background";

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Whether the page is in use, merely showing, or hidden. Save what must not be lost when it stops being active. */
    scenePhase: ScenePhase;
  }
}

const phases = /* @__PURE__ */ new WeakMap<Host, Cell<ScenePhase>>();

function watchPhase({ signal }: Page): Cell<ScenePhase> {
  const unlessHidden = (shown: ScenePhase): ScenePhase =>
    document.visibilityState === "hidden" ? "background" : shown;
  const phase = new Cell("scenePhase", unlessHidden("active"));
  const resume = (): void => phase.set(unlessHidden("active"));
  document.addEventListener("visibilitychange", resume, { signal });
  addEventListener("pageshow", resume, { signal });
  addEventListener("focus", resume, { signal });
  // The window also blurs when a frame inside it takes the focus.
  const blurred = (): void =>
    phase.set(unlessHidden(document.activeElement instanceof HTMLIFrameElement ? "active" : "inactive"));
  addEventListener("blur", blurred, { signal });
  addEventListener("pagehide", () => phase.set("background"), { signal });
  return phase;
}

export const scenePhaseKey = EnvironmentKey<ScenePhase | undefined>({
  name: "scenePhase",
  defaultValue: undefined,
  current(host): ScenePhase {
    if (!(host instanceof Page)) return "active";
    if (!phases.has(host)) phases.set(host, watchPhase(host));
    return phases.get(host)!.get();
  },
});
