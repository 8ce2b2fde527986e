import { closureOf, currentTransaction, ScopeNode, UnitPoint, View, type Closure, type Content } from "martlet/core";
import { scrollToTarget } from "./seek.js";
import { findTarget } from "./target.js";

/** Scrolls the scroll views and lists inside a `ScrollViewReader`. */
export interface ScrollViewProxy {
  /**
   * Scrolls to the view that has this id, from `.id(…)` or its `ForEach`, even if it has never been built. With no
   * anchor it moves as little as will show it. Inside `withAnimation` it glides. An unknown id does nothing.
   */
  scrollTo(id: unknown, options?: { readonly anchor?: UnitPoint | null }): void;
}

class ReaderNode extends ScopeNode<(proxy: ScrollViewProxy) => Content> {
  private readonly proxy: ScrollViewProxy = {
    scrollTo: (id, options) => {
      const anchor = options?.anchor ? UnitPoint(options.anchor) : undefined;
      const animation = currentTransaction()?.animation;
      // After layout, so that a row that was added in the same action is found.
      this.host.addEffect("disappear", () => {
        const target = this.isDisposed ? undefined : findTarget(this, id);
        if (target) this.run(scrollToTarget, target, anchor, animation);
      });
    },
  };

  override get name(): string {
    return "ScrollViewReader";
  }

  override evaluate(): Content {
    return this.props(this.proxy);
  }
}

/**
 * Hands its content a proxy that scrolls to views by their ids.
 *
 * ```ts
 * ScrollViewReader((proxy) => [Button("Top", () => proxy.scrollTo(0, { anchor: "top" })), List(rows, Row)]);
 * ```
 */
export function ScrollViewReader(content: Closure<"content", (proxy: ScrollViewProxy) => Content>): View {
  return new View(ReaderNode, closureOf(content, "content"));
}
