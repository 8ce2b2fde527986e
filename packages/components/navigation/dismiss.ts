import { Binding, EnvironmentKey, type Environment } from "martlet/core";
import { presentationModeKey, type PresentationMode } from "../legacy/presentation-mode.js";

/** Closes the screen or the presentation that the view is in. Where there is none, it does nothing. */
export type DismissAction = () => void;

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Pops the screen, or closes the sheet or popover, that the view is in. */
    dismiss: DismissAction;
    /** Whether the view is in a pushed screen or a presentation, which `dismiss` would close. */
    isPresented: boolean;
  }
}

export const dismissKey = EnvironmentKey<DismissAction>({ name: "dismiss", defaultValue: () => {} });
export const isPresentedKey = EnvironmentKey({ name: "isPresented", defaultValue: false });

const made = /* @__PURE__ */ new WeakMap<DismissAction, readonly [outer: Environment, inner: Environment]>();

/** The environment of presented content. It stays the same object for as long as both arguments do. */
export function withDismiss(environment: Environment, dismiss: DismissAction): Environment {
  const known = made.get(dismiss);
  if (known?.[0] === environment) return known[1];
  const mode = Binding.constant<PresentationMode>({ isPresented: true, dismiss });
  const inner = environment.with(dismissKey, dismiss).with(isPresentedKey, true).with(presentationModeKey, mode);
  made.set(dismiss, [environment, inner]);
  return inner;
}
