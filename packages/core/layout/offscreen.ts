import { untracked } from "../state/tracking.js";
import { EnvironmentChain } from "../view/environment.js";
import type { ErrorHandler } from "../view/host.js";
import { View, type Content } from "../view/view.js";
import { UNCOMMITTED } from "./box-flags.js";
import type { Placer } from "./box.js";
import type { Proposed, ProposedViewSize, Size } from "./geometry.js";
import { asColumn } from "./implicit.js";
import { LayoutHost } from "./layout-host.js";
import { WindowBox } from "./window.js";

/** A window that is as large as its content, which it places at the origin. */
class FittingWindow extends WindowBox {
  protected override measure(width: Proposed, height: Proposed): Size {
    return this.children[0].sizeThatFits(width, height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    place(this.children[0], 0, 0, size, width, height);
  }
}

/** A tree of views that is updated and laid out, but has no page to draw on. */
export class OffscreenHost extends LayoutHost {
  /** The root of the tree. Its size is its content's. */
  readonly window: WindowBox;
  private inherited: EnvironmentChain | undefined;

  /** `configure` may set values on the tree's environment. */
  constructor(
    content: Content,
    private proposal: ProposedViewSize,
    onError?: ErrorHandler,
    configure: (environment: EnvironmentChain) => EnvironmentChain = (environment) => environment,
  ) {
    super(onError);
    this.window = untracked(() => FittingWindow.open(content, configure(new EnvironmentChain(this))));
    this.flush();
  }

  /** Replaces the content, which keeps its state, and makes it read its environment from another tree. */
  show(content: Content, environment: EnvironmentChain): void {
    const { window } = this;
    window.view = new View(WindowBox, undefined, asColumn(content));
    const adopted = environment === this.inherited ? window.environment : new EnvironmentChain(this, environment);
    this.inherited = environment;
    untracked(() => window.setEnvironment(adopted));
    this.flush();
  }

  /** Lays the tree out again, with another proposal. */
  propose(proposal: ProposedViewSize): void {
    this.proposal = proposal;
    this.requestLayout();
    this.flush();
  }

  /** Ends every view. */
  close(): void {
    this.window.dispose();
    this.roots.clear();
    this.flush();
  }

  protected override proposalFor(): ProposedViewSize {
    return { width: this.proposal.width ?? undefined, height: this.proposal.height ?? undefined };
  }

  protected override commit(): void {
    for (const box of this.uncommitted.splice(0)) box.flags &= ~UNCOMMITTED;
  }
}
