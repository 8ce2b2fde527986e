import { EnvironmentKey, ZERO_INSETS, type EdgeInsets, type Point } from "martlet/core";

/** A value for each direction. */
export interface PerAxis<T> {
  readonly horizontal: T;
  readonly vertical: T;
}

/** What the modifiers around a scroll view ask of it. */
export interface ScrollSettings {
  readonly showsIndicators: PerAxis<boolean>;
  readonly bounces: PerAxis<boolean>;
  readonly dismissesKeyboard: boolean;
  readonly hidesBackground: boolean;
  readonly isClipDisabled: boolean;
  /** The sides that `contentMargins` has set. */
  readonly margins: Partial<EdgeInsets>;
  readonly anchor: Point | undefined;
}

/** The settings that are meant for one scroll view, and do not reach those inside it. */
export const UNINHERITED = { isClipDisabled: false, margins: {}, anchor: undefined };

const BOTH = { horizontal: true, vertical: true };

export const scrollSettingsKey: EnvironmentKey<ScrollSettings> = {
  defaultValue: {
    showsIndicators: BOTH,
    bounces: BOTH,
    dismissesKeyboard: false,
    hidesBackground: false,
    isClipDisabled: false,
    margins: {},
    anchor: undefined,
  },
};

export const isScrollEnabledKey = EnvironmentKey({ name: "isScrollEnabled", defaultValue: true });

/** The content margins, with 0 on the sides that have none. */
export function marginsOf({ margins }: ScrollSettings): EdgeInsets {
  return { ...ZERO_INSETS, ...margins };
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** False inside `.scrollDisabled(true)`. */
    isScrollEnabled: boolean;
  }
}
