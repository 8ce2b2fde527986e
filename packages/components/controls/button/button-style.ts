import type { Cell, EnvironmentKey, View } from "martlet/core";
import {
  StyleConfiguration,
  styleProtocol,
  type Style,
  type StyleKey,
  type StyleLink,
  type StyleProtocol,
} from "../shared/style.js";

/** What a button is for. A destructive one is red; alerts and menus place buttons by their roles. */
export type ButtonRole = "destructive" | "cancel" | "confirm" | "close";

/** What a `ButtonStyle` is given. */
export class ButtonStyleConfiguration extends StyleConfiguration {
  readonly #pressed: Cell<boolean>;

  constructor(
    /** What the button shows. */
    readonly label: View,
    /** What the button is for. */
    readonly role: ButtonRole | undefined,
    pressed: Cell<boolean>,
  ) {
    super();
    this.#pressed = pressed;
  }

  /** Whether a finger, the mouse or the space bar is holding the button down. */
  get isPressed(): boolean {
    return this.#pressed.get();
  }
}

/** What a `PrimitiveButtonStyle` is given. `Button(configuration)` shows it in the next style out. */
export class PrimitiveButtonStyleConfiguration extends StyleConfiguration {
  constructor(
    /** What the button shows. */
    readonly label: View,
    /** What the button is for. */
    readonly role: ButtonRole | undefined,
    /** Performs the button's action. */
    readonly trigger: () => void,
  ) {
    super();
  }
}

/** A look for buttons, which keep their usual behaviour. */
export interface ButtonStyle extends Style<ButtonStyleConfiguration> {}

/**
 * Makes a look for buttons.
 *
 * ```ts
 * const Squash = ButtonStyle(({ label, isPressed }) => label.padding().scaleEffect(isPressed ? 0.9 : 1));
 * Button("Go", go).buttonStyle(Squash);
 * ```
 */
export const ButtonStyle: StyleProtocol<ButtonStyleConfiguration, ButtonStyle> = /* @__PURE__ */ styleProtocol();

/** A look for buttons that also decides, with gestures of its own, when a pointer triggers them. */
export interface PrimitiveButtonStyle extends Style<PrimitiveButtonStyleConfiguration> {
  /** Tells it from a `ButtonStyle`. Calling or extending `PrimitiveButtonStyle` sets it. */
  readonly isPrimitive: true;
}

/** Makes a style that calls `configuration.trigger()` itself. The keyboard and screen readers still trigger it. */
export const PrimitiveButtonStyle: StyleProtocol<PrimitiveButtonStyleConfiguration, PrimitiveButtonStyle> =
  /* @__PURE__ */ styleProtocol({ isPrimitive: true });

/** What `.buttonStyle` set. */
export const buttonStyleKey: StyleKey<ButtonStyle | PrimitiveButtonStyle> = { defaultValue: undefined };

/** Attributes for a button's element, such as `role` and `aria-expanded`. `undefined` takes one away. */
export type ButtonAttributes = Readonly<Record<string, string | undefined>>;

/** What a container such as a menu or an alert asks of the buttons inside it. */
export interface ButtonHost {
  /** Attributes for each button's element. */
  readonly attributes?: ButtonAttributes;
  /** The look of each button, whatever `.buttonStyle` it has of its own. */
  readonly style?: StyleLink<ButtonStyle>;
  /** Called in place of a button's action, to do something before or after it. */
  perform?(action: () => void, role: ButtonRole | undefined): void;
}

/** The host of the buttons here. */
export const buttonHostKey: EnvironmentKey<ButtonHost | undefined> = { defaultValue: undefined };

/** Swift's nested types. */
export declare namespace ButtonStyle {
  type Configuration = ButtonStyleConfiguration;
}

/** Swift's nested types. */
export declare namespace PrimitiveButtonStyle {
  type Configuration = PrimitiveButtonStyleConfiguration;
}
