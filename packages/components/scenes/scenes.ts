import {
  Cell,
  Deferred,
  ForEach,
  WindowGroup as mainWindow,
  ScopeNode,
  splitContent,
  trackLoading,
  View,
  type ContentOption,
} from "martlet/core";
import type { Binding, Content, LaterContent, Scene } from "martlet/core";
import { contentFor, hasContent } from "../common/content.js";
import { Button } from "../controls/button/button.js";
import { control } from "../controls/shared/control.js";
import { phrase } from "../text/phrase.js";
import { Text } from "../text/text.js";
import { CommandGroup } from "./commands.js";
import { dismissWindowKey, openSettingsKey, type WindowRequest } from "./window-actions.js";
import type { windowSheet } from "./window-sheet.js";
import { OpenWindow, WindowStack, type SceneAddress, type StackedScene, type WindowValueType } from "./window-stack.js";

interface SceneProps extends SceneAddress {
  readonly title: string | undefined;
  readonly parts: readonly unknown[];
}

/** Loaded when a window is first opened, so that an app with only its main one starts without sheets. */
const sheets = /* @__PURE__ */ new Cell<typeof windowSheet | undefined>("windowSheet", undefined);

/** The first scene is the page. Any other shows nothing until one of its windows is opened. */
class SceneNode extends ScopeNode<SceneProps> implements StackedScene {
  private readonly stack = WindowStack.of(this.host);
  readonly isMain = this.fillsPage();
  private main: OpenWindow | undefined = undefined;

  private fillsPage(): boolean {
    const { kind, id, for: type } = this.props;
    if (kind === "settings") return false;
    return (id ?? type) === undefined || ![...this.stack.scenes].some((scene) => scene.isMain);
  }

  override update(previous?: View): void {
    this.stack.scenes.add(this);
    super.update(previous);
  }

  override evaluate(): Content {
    const { stack } = this;
    const { title = "", parts } = this.props;
    const contentOf = ({ value }: OpenWindow): View => Deferred(() => contentFor(parts, value));
    const main = this.isMain && mainWindow(title, contentOf((this.main ??= new OpenWindow(this, undefined))));
    const windows = stack.windowsOf(this);
    const sheetOf = windows.length > 0 ? (sheets.get() ?? this.loadSheets()) : undefined;
    if (!sheetOf) return [main];
    const shown = ForEach(windows, { id: "self" }, (window) => {
      const dismiss = (request?: WindowRequest): void => (request ? stack.dismiss(request) : window.close());
      const content = contentOf(window).environment(dismissWindowKey, dismiss);
      return sheetOf(window, title, content, () => stack.forget((one) => one === window));
    });
    return [main, shown];
  }

  private loadSheets(): undefined {
    const loading = import("./window-sheet.js").then(
      (module) => sheets.set(module.windowSheet),
      (cause: unknown) => {
        this.stack.forget((window) => window.scene === this);
        this.reportThrown("window-not-loaded", "Loading the script that shows a window", cause);
      },
    );
    trackLoading(loading);
  }

  override dispose(): void {
    super.dispose();
    this.stack.scenes.delete(this);
    this.stack.forget((window) => window.scene === this);
  }
}

function scene(kind: SceneAddress["kind"], [...args]: unknown[]): Scene {
  const title = typeof args[0] === "string" ? (args.shift() as string) : undefined;
  const [options, parts] = splitContent<object, unknown>(args);
  return new View(SceneNode, { ...options, kind, title, parts });
}

type ValueOf<Type extends WindowValueType> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends abstract new (...args: never[]) => infer Value
      ? Value
      : never;

/** Labelled arguments of a `WindowGroup` whose windows each show a value. */
export interface WindowGroupOptions<Type extends WindowValueType> {
  readonly id?: string;
  /** The type of the values: `String`, `Number` or a class. */
  readonly for: Type;
  /** Makes the value of a window that is opened without one. */
  readonly defaultValue?: () => ValueOf<Type>;
}

interface LabelledContent<Type extends WindowValueType> {
  readonly content: (value: Binding<ValueOf<Type> | undefined>) => Content;
}

/**
 * A kind of window. The app's first fills the page, and its title becomes the document's. `openWindow` opens more, by
 * `id` or by value.
 *
 * ```ts
 * App(WindowGroup("Notes", NoteList()), WindowGroup("Note", { for: Number }, (id) => Note({ id })));
 * ```
 */
export function WindowGroup(title: string, ...content: LaterContent[]): Scene;
export function WindowGroup(...content: LaterContent[]): Scene;
export function WindowGroup<Type extends WindowValueType>(
  title: string,
  options: WindowGroupOptions<Type>,
  content: (value: Binding<ValueOf<Type> | undefined>) => Content,
): Scene;
export function WindowGroup<Type extends WindowValueType>(
  options: WindowGroupOptions<Type>,
  content: (value: Binding<ValueOf<Type> | undefined>) => Content,
): Scene;
export function WindowGroup<Type extends WindowValueType>(
  title: string,
  options: WindowGroupOptions<Type> & LabelledContent<Type>,
): Scene;
export function WindowGroup<Type extends WindowValueType>(
  options: WindowGroupOptions<Type> & LabelledContent<Type>,
): Scene;
export function WindowGroup(
  title: string,
  options: { readonly id?: string } & ContentOption,
  ...content: LaterContent[]
): Scene;
export function WindowGroup(options: { readonly id?: string } & ContentOption, ...content: LaterContent[]): Scene;
export function WindowGroup(...args: unknown[]): Scene {
  return scene("group", args);
}

/** A window of which there is only one. As the app's first scene it fills the page; otherwise `openWindow` opens it. */
export function Window(
  title: string,
  options: { readonly id: string } & ContentOption,
  ...content: LaterContent[]
): Scene {
  return scene("window", [title, options, ...content]);
}

const SettingsButton = /* @__PURE__ */ control<{ label: Content }>("SettingsLink", ({ label }, { read }) => {
  const open = read(openSettingsKey)!;
  return Button({ action: () => open() }, hasContent(label) ? label : Text(phrase`Settings…`));
});

/** A button that opens the `Settings` scene. */
export function SettingsLink(...label: Content[]): View {
  return SettingsButton({ label });
}

/** The app's settings: a window that `SettingsLink`, `openSettings` and Command-comma open. */
export function Settings(...content: LaterContent[]): Scene;
export function Settings(options: Required<ContentOption>): Scene;
export function Settings(...args: unknown[]): Scene {
  const command = CommandGroup({ replacing: "appSettings" }, SettingsLink().keyboardShortcut(","));
  return scene("settings", ["Settings", ...args]).commands(command);
}
