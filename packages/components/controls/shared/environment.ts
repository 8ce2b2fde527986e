import { EnvironmentKey, systemKeys, type Environment } from "martlet/core";

/** How large buttons and indicators are drawn. */
export type ControlSize = "mini" | "small" | "regular" | "large" | "extraLarge";

/** Where a control stands, which decides its automatic look. */
export type ControlContext = "standalone" | "row" | "menu";

declare module "martlet/core" {
  interface EnvironmentValues {
    /** What `.controlSize` set. */
    controlSize: ControlSize;
  }
}

export const controlSizeKey = EnvironmentKey<ControlSize>({ name: "controlSize", defaultValue: "regular" });

/** Lists and forms set `"row"` for their rows; whatever presents content from a row sets `"standalone"` again. */
export const controlContextKey: EnvironmentKey<ControlContext> = { defaultValue: "standalone" };

/** What `.labelsHidden` set. */
export const labelsHiddenKey: EnvironmentKey<boolean> = { defaultValue: false };

/** False inside `.disabled(true)`. */
export function isEnabled(environment: Environment): boolean {
  return environment.get(systemKeys.isEnabled);
}
