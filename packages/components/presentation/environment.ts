import type { Environment, EnvironmentKey } from "martlet/core";
import { buttonHostKey } from "../controls/button/button-style.js";
import { controlContextKey } from "../controls/shared/environment.js";
import { leavingBar } from "../navigation/bars/bar-environment.js";
import { withDismiss, type DismissAction } from "../navigation/dismiss.js";
import { isSidebarKey } from "../navigation/split/sidebar.js";
import { automaticLabelStyleKey, ROW_LABEL_KEYS } from "../text/label-layout.js";

/** An environment with these keys back at their defaults. */
export function resetting(environment: Environment, keys: readonly EnvironmentKey<unknown>[]): Environment {
  const changed = keys.filter((key) => environment.get(key) !== key.defaultValue);
  return changed.reduce((outer, key) => outer.with(key, key.defaultValue), environment);
}

/** The presenter's environment, less what says that it stands in a row, a bar or a menu. */
export function presentedEnvironment(environment: Environment, dismiss: DismissAction): Environment {
  const placement = [controlContextKey, buttonHostKey, automaticLabelStyleKey, ...ROW_LABEL_KEYS, isSidebarKey];
  return withDismiss(resetting(environment.derive(leavingBar), placement), dismiss);
}
