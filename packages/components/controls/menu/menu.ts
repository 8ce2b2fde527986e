import { caseOf, extendView, Group, View } from "martlet/core";
import type { Content, EnvironmentKey, LaterContent, Page, Surface, Visibility } from "martlet/core";
import { systemImage } from "../../images/system-image.js";
import { Spacer } from "../../stacks/spacer.js";
import { HStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { ButtonBox, type ButtonProps } from "../button/button-box.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { builtIn, control, styledBody } from "../shared/control.js";
import { controlContextKey } from "../shared/environment.js";
import { StyleConfiguration, styleProtocol, withStyle } from "../shared/style.js";
import type { Style, StyleKey, StyleProtocol } from "../shared/style.js";
import { onMenuRequest } from "./menu-request.js";
import { MenuPresenter } from "./presenter.js";

interface MenuProps {
  readonly label: Content;
  readonly items: readonly LaterContent[];
  readonly primaryAction: (() => unknown) | undefined;
}

interface MenuButtonProps extends ButtonProps {
  readonly id: string;
  readonly items: readonly LaterContent[];
}

/** A button that opens a menu. If it has an action, the menu is on a long press, a secondary click or the down arrow. */
class MenuButtonBox extends ButtonBox<MenuButtonProps> {
  private readonly presenter = new MenuPresenter(this);
  private stopListening: (() => void) | undefined;

  protected override build(): void {
    super.build();
    this.presenter.build(this.props.items);
  }

  private open(focusesItem: boolean): void {
    this.presenter.open({ focusesItem, labelledBy: this.props.id });
  }

  override trigger(isByKeyboard = false): void {
    if (this.presenter.isOpen) this.presenter.close();
    else if (this.props.action) super.trigger();
    else this.open(isByKeyboard);
  }

  protected override clicked(event: MouseEvent): void {
    this.trigger(event.detail === 0);
  }

  protected override createControl(page: Page): HTMLElement {
    const button = super.createControl(page);
    button.id = this.props.id;
    button.ariaHasPopup = "menu";
    button.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowDown" || this.environment.get(controlContextKey) === "menu") return;
      event.preventDefault();
      this.open(true);
    });
    return button;
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("aria-expanded", String(this.presenter.isOpen));
    if (!this.props.action) return;
    this.stopListening ??= onMenuRequest(
      surface.element,
      () => !!this.props.action,
      (_point, isByKeyboard) => this.open(isByKeyboard),
    );
  }

  override dispose(): void {
    super.dispose();
    this.stopListening?.();
  }
}

/** What a `MenuStyle` is given. `Menu(configuration)` shows it in the next style out. */
export class MenuStyleConfiguration extends StyleConfiguration {
  /** @internal */
  constructor(readonly parts: MenuProps) {
    super();
  }
}

/** A look for menus' buttons. */
export interface MenuStyle extends Style<MenuStyleConfiguration> {}

/** Makes a look for menus' buttons, by modifying `Menu(configuration)`. */
export const MenuStyle: StyleProtocol<MenuStyleConfiguration, MenuStyle> = /* @__PURE__ */ styleProtocol();

const menuStyleKey: StyleKey<MenuStyle> = { defaultValue: undefined };
const showsIndicatorKey: EnvironmentKey<boolean> = { defaultValue: false };

const MenuButton = /* @__PURE__ */ control<MenuProps>("MenuButton", ({ label, items, primaryAction }, { id, read }) => {
  const chevron = (name: string): View => systemImage(name, "").font("caption").fontWeight("semibold");
  let shown = asRow(label);
  if (read(controlContextKey) === "menu") shown = HStack(shown, Spacer({ minLength: 0 }), chevron("chevron.forward"));
  else if (read(showsIndicatorKey)) shown = HStack({ spacing: 4 }, shown, chevron("chevron.down"));
  return new View(MenuButtonBox, { id, items, action: primaryAction }, shown);
});

const BUTTON = /* @__PURE__ */ builtIn<MenuStyleConfiguration>(({ parts }) => MenuButton(parts));
const STYLES = {
  automatic: undefined,
  button: BUTTON,
  borderlessButton: /* @__PURE__ */ builtIn<MenuStyleConfiguration>(({ parts }) =>
    Group(MenuButton(parts)).buttonStyle("borderless"),
  ),
};

/** The name of a built-in menu style. */
export type MenuStyleName = keyof typeof STYLES;

const MenuView = /* @__PURE__ */ control<MenuProps>("Menu", (props, scope) =>
  scope.read(controlContextKey) === "menu"
    ? MenuButton(props)
    : styledBody(scope, menuStyleKey, BUTTON, new MenuStyleConfiguration(props)),
);

/** Labelled arguments of `Menu`. */
export interface MenuOptions extends LabelOptions {
  /** The items, in place of the remaining arguments. */
  readonly content?: LaterContent;
  /** What a plain click does. The menu then opens on a long press, a secondary click or the down arrow. */
  readonly primaryAction?: () => unknown;
}

/**
 * A button that opens a list of buttons, toggles, pickers, dividers and further menus. It takes button styles.
 *
 * ```ts
 * Menu("Edit", Button("Rename", rename), Divider(), Button("Delete", { role: "destructive" }, remove));
 * ```
 */
export function Menu(title: TextContent, options: MenuOptions, ...content: LaterContent[]): View;
export function Menu(title: TextContent, ...content: LaterContent[]): View;
/** Inside a style: the same menu, in the next style out. */
export function Menu(configuration: MenuStyleConfiguration): View;
export function Menu(options: MenuOptions, ...content: LaterContent[]): View;
export function Menu(...args: unknown[]): View {
  if (args[0] instanceof MenuStyleConfiguration) return MenuView(args[0].parts);
  const parsed = parseArguments<MenuOptions>(args);
  const { content, primaryAction } = parsed.options;
  // With the items given as `content:`, what follows is the label.
  if (content) return MenuView({ label: labelOf(parsed, parsed.content), items: [content], primaryAction });
  return MenuView({
    label: labelOf(parsed),
    items: [...parsed.content, parsed.trailing as LaterContent],
    primaryAction,
  });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the menus' buttons inside. `"button"` takes the button style in force. */
    menuStyle(style: MenuStyleName | MenuStyle): View;
    /** With `"visible"`, the menus inside show a chevron after their label. */
    menuIndicator(visibility: Visibility): View;
  }
}

extendView({
  menuStyle(style): View {
    return withStyle(this, menuStyleKey, style, STYLES, "menu style");
  },
  menuIndicator(visibility): View {
    const shows = caseOf({ automatic: false, hidden: false, visible: true }, visibility, "visibility");
    return this.environment(showsIndicatorKey, shows);
  },
});
