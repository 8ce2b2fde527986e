import type { EnvironmentKey } from "martlet/core";

/** True in the first column of a split view that is not collapsed, where lists and links look like a sidebar's. */
export const isSidebarKey: EnvironmentKey<boolean> = { defaultValue: false };
