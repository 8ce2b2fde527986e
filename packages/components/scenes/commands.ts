import {
  asColumn,
  caseOf,
  Deferred,
  EmptyView,
  extendView,
  LayerBox,
  splitContent,
  TransparentNode,
  View,
  type ContentOption,
} from "martlet/core";
import type { Content, Host, LaterContent, Page } from "martlet/core";
import { builtLater } from "../common/content.js";
import { Button } from "../controls/button/button.js";
import { MenuPresenter } from "../controls/menu/presenter.js";
import { control } from "../controls/shared/control.js";
import { controlContextKey } from "../controls/shared/environment.js";
import { Divider } from "../stacks/divider.js";
import { textLabel, type Text, type TextContent } from "../text/text.js";

/** What `.commands` takes. Commands are views, so a reusable set of them is a `view(…)`, with state of its own. */
export type Commands = Content;

const MENUS = {
  appInfo: "App",
  appSettings: "App",
  appTermination: "App",
  appVisibility: "App",
  systemServices: "App",
  newItem: "File",
  saveItem: "File",
  importExport: "File",
  printItem: "File",
  undoRedo: "Edit",
  pasteboard: "Edit",
  textEditing: "Edit",
  textFormatting: "Format",
  toolbar: "View",
  sidebar: "View",
  windowSize: "Window",
  windowList: "Window",
  singleWindowList: "Window",
  windowArrangement: "Window",
  help: "Help",
} as const;

/** One of a menu bar's standard groups. It names the heading that commands are listed under. */
export type CommandGroupPlacement = keyof typeof MENUS;

/** Where a `CommandGroup` goes. */
export type CommandGroupOptions =
  | { readonly before: CommandGroupPlacement }
  | { readonly after: CommandGroupPlacement }
  | { readonly replacing: CommandGroupPlacement };

const Heading = /* @__PURE__ */ control<{ title: View }>(
  "CommandMenu",
  ({ title }, { read }) => read(controlContextKey) === "menu" && [Divider(), title],
);

/** Commands under a heading of your own. */
export function CommandMenu(name: TextContent | Text, ...content: LaterContent[]): View;
export function CommandMenu(name: TextContent | Text, options: Required<ContentOption>): View;
export function CommandMenu(name: TextContent | Text, ...args: unknown[]): View {
  const [, content] = splitContent<object, LaterContent>(args);
  return Deferred([content.some(Boolean) && Heading({ title: textLabel(name) }), builtLater(content)]);
}

/** Commands under the heading of the standard menu that has this group. */
export function CommandGroup(
  placement: CommandGroupOptions & { readonly addition?: LaterContent },
  ...content: LaterContent[]
): View {
  const { before, after, replacing } = (placement ?? {}) as Partial<
    Record<"before" | "after" | "replacing", CommandGroupPlacement>
  >;
  return CommandMenu(
    caseOf(MENUS, (before ?? after ?? replacing)!, "command group placement"),
    placement.addition,
    ...content,
  );
}

/** No commands. */
export function EmptyCommands(): View {
  return EmptyView();
}

const layers = /* @__PURE__ */ new WeakMap<Host, Set<CommandsLayer>>();
const MENU_WIDTH = 250;

/** Keeps the commands' controls in the document, unseen, for their shortcuts to fire. */
class CommandsLayer extends LayerBox {
  private readonly presenter = new MenuPresenter(this);
  private readonly showAll = (): void => {
    if (this.presenter.isOpen) return this.presenter.close();
    this.presenter.open({ point: { x: (innerWidth - MENU_WIDTH) / 2, y: innerHeight / 8 }, focusesItem: true });
  };

  protected override build(): void {
    const all = layers.get(this.host) ?? new Set();
    layers.set(this.host, all.add(this));
    this.setChild(0, asColumn([this.view.content, Button("Commands", this.showAll).keyboardShortcut("/")]));
    this.presenter.build([...all].filter((layer) => layer.isActive).map((layer) => layer.view.content));
  }

  override refresh(): void {
    this.build();
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-commands", "ml-commands{display:none}");
  }

  override dispose(): void {
    super.dispose();
    layers.get(this.host)?.delete(this);
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Adds commands to a scene. Their keyboard shortcuts work wherever focus is, and Command-slash lists them in a menu.
     *
     * ```ts
     * WindowGroup(Notes()).commands(CommandMenu("Note", Button("Pin", pin).keyboardShortcut("d")));
     * ```
     */
    commands(...content: LaterContent[]): View;
    commands(options: Required<ContentOption>): View;
  }
}

extendView({
  commands(...args: unknown[]): View {
    return new View(CommandsNode, builtLater(splitContent<object, LaterContent>(args)[1]), this);
  },
});

class CommandsNode extends TransparentNode<Content> {
  override update(): void {
    this.setChild(0, this.view.content);
    this.setChild(1, new View(CommandsLayer, undefined, this.props));
  }
}
