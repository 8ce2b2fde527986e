import { LayerBox, sameInput, TransparentNode, type Environment, type View, type ViewNode } from "martlet/core";

/** Which kind of container a modifier speaks to. */
export type ChromeKind = "screen" | "tabs";

/** What the views inside a screen or a tab view have asked of it: titles, toolbars, destinations. */
export class Chrome {
  private readonly nodes = new Set<ViewNode>();
  /** Those in a part that is put aside, such as a tab that is not selected. */
  private readonly hidden = new Set<ViewNode>();

  constructor(
    readonly kind: ChromeKind,
    /** It is refreshed whenever a request changes. */
    readonly owner: ViewNode,
  ) {}

  /** The nearest one around a node. A sheet or a menu is a window of its own, so the search ends there. */
  static around(node: ViewNode, kind: ChromeKind): Chrome | undefined {
    for (let outer = node.parent; outer && !(outer instanceof LayerBox); outer = outer.parent) {
      if ("chrome" in outer && outer.chrome instanceof Chrome && outer.chrome.kind === kind) return outer.chrome;
    }
    return undefined;
  }

  /** Notes that a node is new, or that it or its activity has changed. */
  note(node: ViewNode): void {
    this.nodes.add(node);
    // A screen that is covered keeps its bar as it was, since it still shows while it slides away.
    if (node.isActive) this.hidden.delete(node);
    else if (this.owner.isActive) this.hidden.add(node);
    this.owner.refreshLater();
  }

  /** Forgets a node. */
  drop(node: ViewNode): void {
    this.nodes.delete(node);
    this.hidden.delete(node);
    this.owner.refreshLater();
  }

  /** The nodes of one class that count now. */
  all<T extends ViewNode>(type: abstract new (...args: never[]) => T): T[] {
    return [...this.nodes].filter((node): node is T => node instanceof type && !this.hidden.has(node));
  }
}

/** The base of modifiers that speak to the screen around them. */
export class ChromeNode<Props = unknown> extends TransparentNode<Props> {
  /** Whom it speaks to, if anyone. */
  protected listener: Chrome | undefined = undefined;

  protected get kind(): ChromeKind {
    return "screen";
  }

  override update(previous?: View, previousEnvironment?: Environment): void {
    if (!previous) this.listener = Chrome.around(this, this.kind);
    this.build();
    const isSame = previous && previousEnvironment === this.environment && sameInput(previous.props, this.props);
    if (!isSame) this.listener?.note(this);
  }

  /** Builds the modified view. */
  protected build(): void {
    this.setChild(0, this.view.content);
  }

  protected override activeChanged(): void {
    this.listener?.note(this);
  }

  override dispose(): void {
    super.dispose();
    this.listener?.drop(this);
  }
}
