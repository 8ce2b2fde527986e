import type { EnvironmentKey, Surface } from "martlet/core";

/** Animates a change to what a Text or a symbol shows. Apart from its maker, so that those need not bring it. */
export interface ContentChange {
  /** Called once a Text has drawn other characters. */
  textChanged(surface: Surface, from: string, to: string): void;
  /** Called before a symbol draws another picture. */
  symbolWillChange(surface: Surface): void;
}

/** Set by `.contentTransition(…)`. */
export const contentChangeKey: EnvironmentKey<ContentChange | undefined> = { defaultValue: undefined };
