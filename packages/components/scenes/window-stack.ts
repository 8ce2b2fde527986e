import { Binding, Cell, describeValue, equalValues, MartletError, observe, Source, type Host } from "martlet/core";
import { scenesByHost, type WindowActions, type WindowRequest } from "./window-actions.js";

/** The type of the values that a group's windows show: `String`, `Number`, `Object` or a class. */
export type WindowValueType = abstract new (...args: never[]) => unknown;

/** How a scene is asked for. */
export interface SceneAddress {
  readonly kind: "group" | "window" | "settings";
  readonly id?: string | undefined;
  readonly for?: WindowValueType | undefined;
  readonly defaultValue?: (() => unknown) | undefined;
}

/** A scene, as the stack sees it. */
export interface StackedScene {
  readonly props: SceneAddress;
  /** Whether it is the page itself. */
  readonly isMain: boolean;
}

/** One window of a scene. It is kept until it has finished closing. */
export class OpenWindow {
  private readonly shown: Cell<unknown>;
  private readonly opened = new Cell("window", true);
  /** The value that it shows, which its content may change. */
  readonly value: Binding<unknown>;
  readonly isOpen: Binding<boolean> = Binding({ get: () => this.opened.get(), set: (is) => this.opened.set(is) });

  constructor(
    readonly scene: StackedScene,
    value: unknown,
  ) {
    this.shown = new Cell("value", observe(value ?? scene.props.defaultValue?.()));
    this.value = Binding({ get: () => this.shown.get(), set: (next) => this.shown.set(observe(next)) });
  }

  close(): void {
    this.opened.set(false);
  }
}

/** The scenes of one app, and the windows that are open over its main one. */
export class WindowStack implements WindowActions {
  readonly scenes: Set<StackedScene> = new Set();
  private readonly changes = new Source("windows");
  /** From the back to the front. */
  private windows: readonly OpenWindow[] = [];

  static of(host: Host): WindowStack {
    if (!scenesByHost.has(host)) scenesByHost.set(host, new WindowStack());
    return scenesByHost.get(host) as WindowStack;
  }

  /** A scene's windows, as a dependency. */
  windowsOf(scene: StackedScene): OpenWindow[] {
    this.changes.track();
    return this.windows.filter((window) => window.scene === scene);
  }

  open(request: WindowRequest): void {
    const scene = this.sceneFor(request, "openWindow");
    // As in SwiftUI, a group that is asked for by its id alone gets one more window each time.
    if (scene.props.kind === "group" && request.value === undefined) this.add(scene, undefined);
    else this.bringToFront(scene, request.value);
  }

  openSettings(): void {
    const scene = [...this.scenes].find(({ props }) => props.kind === "settings");
    if (!scene) throw new MartletError("unknown-window", "There are no settings to open. Add Settings(…) to the App.");
    this.bringToFront(scene, undefined);
  }

  dismiss(request?: WindowRequest): void {
    if (request) for (const window of this.find(this.sceneFor(request, "dismissWindow"), request.value)) window.close();
  }

  /** Forgets the windows that have gone. */
  forget(hasGone: (window: OpenWindow) => boolean): void {
    this.windows = this.windows.filter((window) => !hasGone(window));
    this.changes.changed();
  }

  private add(scene: StackedScene, value: unknown): void {
    this.windows = [...this.windows, new OpenWindow(scene, value)];
    this.changes.changed();
  }

  private find(scene: StackedScene, value: unknown): OpenWindow[] {
    const shows = (window: OpenWindow): boolean => value === undefined || equalValues(window.value.wrappedValue, value);
    return this.windows.filter((window) => window.scene === scene && window.isOpen.wrappedValue && shows(window));
  }

  /** Windows are modal, so one comes to the front when those over it close. */
  private bringToFront(scene: StackedScene, value: unknown): void {
    const [known] = this.find(scene, value);
    if (!known && !(scene.isMain && value === undefined)) return this.add(scene, value);
    for (const window of this.windows.slice(this.windows.indexOf(known) + 1)) window.close();
  }

  private sceneFor(request: WindowRequest | undefined, action: string): StackedScene {
    const { id, value } = request ?? {};
    const scenes = [...this.scenes];
    const matches = ({ props }: StackedScene): boolean =>
      (id === undefined || props.id === id) &&
      (value === undefined ? id !== undefined : props.for !== undefined && Object(value) instanceof props.for);
    const scene = scenes.find(matches);
    if (scene) return scene;
    const ids = describeValue(scenes.flatMap(({ props }) => props.id ?? []));
    throw new MartletError(
      "unknown-window",
      `${action} found no scene for ${describeValue(request)}. Pass { id } with one of ${ids}, ` +
        "or { value } of a type that a WindowGroup is for.",
    );
  }
}
