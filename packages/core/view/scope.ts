import { Watcher, type Source } from "../state/tracking.js";
import type { EnvironmentChain } from "./environment.js";
import { DIRTY, ViewNode } from "./node.js";
import { View, type Content, type LaterContent } from "./view.js";

const contentOf = (scope: ScopeNode): Content => scope.evaluate();

/** A node whose content comes from running an app's code, and is built again when what that code read changes. */
export abstract class ScopeNode<Props = unknown> extends ViewNode<Props> {
  /** Records what {@link evaluate} reads. */
  protected readonly watcher: Watcher = new Watcher(this);
  private hasFailed = false;

  /** Runs the app's code. */
  abstract evaluate(): Content;

  /** By default it evaluates again only for new props. */
  override update(previous?: View, _previousEnvironment?: EnvironmentChain): void {
    if (previous?.props === this.props) this.passEnvironment();
    else this.refresh();
  }

  /** Evaluates and builds the result. If that throws, the last good content stays. */
  override refresh(): void {
    this.flags &= ~DIRTY;
    let content: Content;
    try {
      content = this.watcher.run(contentOf, this);
    } catch (cause) {
      this.hasFailed = true;
      this.reportThrown("body-threw", "A body", cause);
      this.passEnvironment();
      return;
    }
    if (this.hasFailed) {
      this.hasFailed = false;
      this.recovered();
    }
    this.setChild(0, content);
  }

  /** Hands a new environment to the content that is already built. */
  protected passEnvironment(): void {
    this.setChild(0, this.childNodes[0]?.view);
  }

  /** @internal */
  wroteWhileRunning(source: Source): void {
    this.report(
      "write-during-body",
      `"${String(source.label)}" was changed during a body. A body only reads state: ` +
        "move the write into an action, onAppear, onChange or task.",
    );
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

class DeferredNode extends ScopeNode<() => Content> {
  override evaluate(): Content {
    return this.props();
  }
}

/**
 * Content that is built only once it is shown, and that follows the state it reads on its own. For arguments that
 * take "views, or a function that returns them".
 */
export function Deferred(content: LaterContent): View {
  return new View(DeferredNode, typeof content === "function" ? content : () => content);
}
