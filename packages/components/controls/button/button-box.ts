import {
  asColumn,
  Cell,
  Deferred,
  isInnermostControl,
  sameInput,
  WrapperBox,
  type Box,
  type Environment,
  type EnvironmentKey,
  type Page,
  type Surface,
  type TraitKey,
  type View,
} from "martlet/core";
import { foregroundKey, withForegroundStyle } from "../../paint/style.js";
import { TextBox } from "../../text/text-box.js";
import { controlContextKey, isEnabled } from "../shared/environment.js";
import { FOCUS_RING, UNSELECTABLE } from "../shared/look.js";
import {
  buttonHostKey,
  ButtonStyleConfiguration,
  buttonStyleKey,
  PrimitiveButtonStyleConfiguration,
  type ButtonAttributes,
  type ButtonRole,
} from "./button-style.js";

const STYLE = `.ml-button{appearance:none;background:none;border:0;margin:0;padding:0;border-radius:6px;cursor:pointer;
outline:0;box-shadow:none;text-shadow:none;text-indent:0;touch-action:manipulation}
.ml-button.ml-button{${UNSELECTABLE}}
.ml-button:where(:not(.ml-title)){min-width:0;min-height:0;font:inherit;color:inherit;text-align:start;text-decoration:none}
.ml-button:is(:disabled,[aria-disabled]){cursor:default}.ml-button:focus-visible{${FOCUS_RING}}
@media(hover:hover){.ml-dims:hover{opacity:.75}}.ml-dims:active{opacity:.35}
.ml-dims:is(:disabled,[aria-disabled]){opacity:.45}`;

const TITLE_CLASSES = "ml-button ml-dims ml-title ";

/** What a button is configured with. Its label is the description's content, as exactly one box. */
export interface ButtonProps {
  readonly action: (() => unknown) | undefined;
  readonly role?: ButtonRole;
  readonly attributes?: ButtonAttributes;
  /** Whether its label was given as a title. */
  readonly isTitled?: boolean;
}

/** The button that a container's child is, under its modifiers: alerts and swipe actions read its role. */
export const buttonTrait: TraitKey<ButtonBox | undefined> = { defaultValue: undefined };

/** The button whose primitive style is being built here. */
const styledButtonKey: EnvironmentKey<ButtonBox | undefined> = { defaultValue: undefined };

function styleIn(environment: Environment): (typeof buttonStyleKey)["defaultValue"] {
  return environment.get(buttonHostKey)?.style ?? environment.get(buttonStyleKey);
}

const tinted = (environment: Environment): Environment => withForegroundStyle(environment, "tint");
const reddened = (environment: Environment): Environment => withForegroundStyle(environment, "red");
const greyed = (environment: Environment): Environment => withForegroundStyle(environment, "secondaryLabel");

/** The environment of a borderless button's label. A foreground style that the app has set wins over the tint. */
export function borderlessEnvironment(environment: Environment, role: ButtonRole | undefined): Environment {
  if (environment.get(foregroundKey)) return environment;
  return environment.derive(!isEnabled(environment) ? greyed : role === "destructive" ? reddened : tinted);
}

/** A `<button>` around a label. In the automatic style it adds no other node, and one listener. */
export class ButtonBox<Props extends ButtonProps = ButtonProps> extends WrapperBox<Props> {
  /** Made once a style could ask for it. */
  declare private pressed: Cell<boolean> | undefined;
  /** Whether its primitive style shows another button, which then is the one that people reach. */
  declare private isDelegating: boolean | undefined;
  /** The environment that was last given, and the one made from it for a style's body. */
  declare private styleEnvironments: [given: Environment, inner: Environment] | undefined;

  /**
   * A bare title that it started out with, which it shows as its element's own text. That spares the commonest button
   * half of its elements. Any other label has its own, so that it can come and go with a transition.
   */
  declare private title: TextBox | undefined;

  override get name(): string {
    return "Button";
  }

  override get resizesAtOnce(): boolean {
    return this.title !== undefined;
  }

  override drawsChild(child: Box): boolean {
    return child === this.title;
  }

  /** Whether its style decides when a pointer triggers it. */
  protected get isPrimitive(): boolean {
    const style = styleIn(this.environment)?.style;
    return style !== undefined && "isPrimitive" in style;
  }

  protected override build(): void {
    const { environment } = this;
    const { role, isTitled } = this.props;
    const label = this.view.content as View;
    const link = styleIn(environment);
    const outer = environment.get(styledButtonKey);
    if (outer && !outer.surface) outer.isDelegating = true;
    const style = link?.style;
    if (!style) {
      const child = this.setChild(0, label, borderlessEnvironment(environment, role));
      if (!this.surface && isTitled && child instanceof TextBox) this.title = child;
      return;
    }

    if (this.styleEnvironments?.[0] !== environment) {
      const inner = environment.with(buttonStyleKey, link.outer);
      this.styleEnvironments = [environment, this.isPrimitive ? inner.with(styledButtonKey, this) : inner];
    }
    const body = Deferred(() =>
      "isPrimitive" in style
        ? style.makeBody(new PrimitiveButtonStyleConfiguration(label, role, () => this.trigger()))
        : style.makeBody(new ButtonStyleConfiguration(label, role, (this.pressed ??= new Cell("isPressed", false)))),
    );
    this.setChild(0, asColumn(body), this.styleEnvironments[1]);
  }

  protected override propsChanged(previous: Props): void {
    if (previous.role !== this.props.role) this.invalidateTraits();
    else if (!sameInput(previous.attributes, this.props.attributes)) this.redraw();
  }

  override trait<T>(key: TraitKey<T>): T {
    return key === buttonTrait ? (this as unknown as T) : key.defaultValue;
  }

  override priority(): number {
    return 0;
  }

  /** Performs the action, unless the button is disabled or gone. */
  trigger(): void {
    if (this.isDisposed || !isEnabled(this.environment)) return;
    const { action, role } = this.props;
    const host = this.environment.get(buttonHostKey);
    // A button inside a primitive style acts through the outer one, which tells the host.
    if (!host?.perform || this.environment.get(styledButtonKey)) this.run(action);
    else this.run(() => host.perform?.(() => void this.run(action), role));
  }

  override createElement(page: Page): HTMLElement {
    if (this.isDelegating) return page.createGroup();
    page.addStyles(STYLE);
    const element = this.createControl(page);
    element.addEventListener("click", this);
    return element;
  }

  /** Makes the native element. */
  protected createControl(page: Page): HTMLElement {
    const button = page.createElement("button");
    button.type = "button";
    return button;
  }

  override draw(surface: Surface): void {
    if (this.isDelegating) return;
    const { environment } = this;
    const { element } = surface;
    const style = styleIn(environment)?.style;
    const isRowAction = !style && environment.get(controlContextKey) === "row";
    if (this.title && this.title !== this.child) {
      this.title.eraseTitle();
      this.title = undefined;
    }
    if (this.title) this.title.drawAsTitle(surface, isRowAction ? `${TITLE_CLASSES}ml-row-action ` : TITLE_CLASSES);
    else drawClasses(element, !style || "dims" in style, isRowAction);
    this.drawEnabled(surface, isEnabled(environment));
    const attributes = environment.get(buttonHostKey)?.attributes;
    if (attributes || this.props.attributes) {
      const all = { ...attributes, ...this.props.attributes };
      for (const name in all) surface.setAttribute(name, all[name]);
    }
    if (this.pressed) for (const type of PRESS_EVENTS) element.addEventListener(type, this);
    if (!isEnabled(environment) && this.pressed?.peek()) this.pressed.set(false);
  }

  /** Writes whether the native element can be used. */
  protected drawEnabled(surface: Surface, enabled: boolean): void {
    surface.setAttribute("disabled", !enabled);
  }

  /** @internal */
  handleEvent(event: Event): void {
    if (event.type !== "click") return this.pressed?.set(isEnabled(this.environment) && isHeld(event, this.pressed));
    if (!isInnermostControl(event.currentTarget as Element, event)) return;
    // A click with no count comes from the keyboard or a screen reader, which a style's gesture never sees.
    if (!this.isPrimitive || (event as MouseEvent).detail === 0) this.clicked(event as MouseEvent);
  }

  /** Responds to a click that is its own. */
  protected clicked(_event: MouseEvent): void {
    this.trigger();
  }
}

function drawClasses(element: HTMLElement, dims: boolean, isRowAction: boolean): void {
  // The usual case, for which a token list would cost more than the element did.
  if (dims && !isRowAction && !element.className) element.className = "ml-button ml-dims";
  else {
    // Toggled rather than assigned, since subclasses add classes of their own.
    element.classList.add("ml-button");
    element.classList.toggle("ml-dims", dims);
    element.classList.toggle("ml-row-action", isRowAction);
  }
}

const PRESS_EVENTS = ["pointerdown", "pointerup", "pointercancel", "pointerleave", "keydown", "keyup", "blur"];

function isHeld(event: Event, pressed: Cell<boolean>): boolean {
  if (event.type === "keydown") return (event as KeyboardEvent).key === " " || pressed.peek();
  return event.type === "pointerdown" && (event as PointerEvent).button === 0;
}
