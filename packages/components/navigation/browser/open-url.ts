import { closureOf, extendView, pageOf, TransparentNode, View, type Closure } from "martlet/core";
import { isOwnTraversal } from "./history.js";

class OpenURLNode extends TransparentNode<(url: URL) => unknown> {
  private life: AbortController | undefined = undefined;

  override update(previous?: View): void {
    super.update();
    if (previous || !pageOf(this)) return;
    const { signal } = (this.life = new AbortController());
    const open = (): unknown => signal.aborted || this.run(this.props, new URL(location.href));
    // The browser sends this for Back, Forward and a new fragment, and not for the app's own pushes.
    addEventListener("popstate", (event) => isOwnTraversal(event) || open(), { signal });
    if (!pageOf(this)?.window?.surface) this.host.addEffect("appear", open);
  }

  override dispose(): void {
    super.dispose();
    this.life?.abort();
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Runs an action with the address that the app was opened at, and with each that the user then goes to without
     * leaving the page: by Back, Forward, or a new fragment.
     */
    onOpenURL(action: Closure<"perform", (url: URL) => unknown>): View;
  }
}

extendView({
  onOpenURL(action): View {
    return new View(OpenURLNode, closureOf(action, "perform"), this);
  },
});
