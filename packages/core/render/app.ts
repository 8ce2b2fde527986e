import { Component } from "../view/component.js";
import { Group } from "../view/group.js";
import { Deferred } from "../view/scope.js";
import { ViewNode } from "../view/node.js";
import { View, type Content, type LaterContent } from "../view/view.js";
import { pageOf } from "./page.js";

/** The top of an app's interface. In a browser it is a view like any other. */
export type Scene = View;

/**
 * The root of an app.
 *
 * ```ts
 * mount(App(WindowGroup("Notes", ContentView())), document.body);
 * ```
 *
 * To own models, extend it as you would `Component`: `view(class extends App { get body() { … } })`.
 */
export const App: typeof Component & ((...scenes: Content[]) => View) = /* @__PURE__ */ new Proxy(Component, {
  apply: (_target, _this, scenes: Content[]) => Group(...scenes),
}) as typeof Component & ((...scenes: Content[]) => View);

class WindowGroupNode extends ViewNode<string | undefined> {
  private titleBefore: string | undefined;

  override update(previous?: View): void {
    if (this.props !== undefined && this.props !== previous?.props && pageOf(this)?.fillsViewport) {
      this.titleBefore ??= document.title;
      document.title = this.props;
    }
    super.update();
  }

  override dispose(): void {
    super.dispose();
    if (this.titleBefore !== undefined) document.title = this.titleBefore;
  }
}

/** An app's window. If the app fills the viewport, the title becomes the document's. */
export function WindowGroup(title: string, ...content: LaterContent[]): Scene;
export function WindowGroup(...content: LaterContent[]): Scene;
export function WindowGroup(...args: unknown[]): Scene {
  const title = typeof args[0] === "string" && args[0] ? (args.shift() as string) : undefined;
  const content = (args as LaterContent[]).map((part) => (typeof part === "function" ? Deferred(part) : part));
  return new View(WindowGroupNode, title, content);
}
