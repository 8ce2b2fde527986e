import type { EnvironmentChain } from "../view/environment.js";
import { BUILDING, type ViewNode } from "../view/node.js";
import { View, type Content, type MemberCount } from "../view/view.js";
import { Box, type Placer } from "./box.js";
import { shrink, type Proposed, type ProposedViewSize, type Size } from "./geometry.js";
import { asColumn } from "./implicit.js";
import { mirroredFor, type SafeRegion } from "./position.js";

/** The top of a tree. It offers its content the safe area, and centres the answer. */
export class WindowBox extends Box {
  /** Makes the root of a host's tree and builds its content. */
  static open<T extends WindowBox>(
    this: new (view: View, parent: undefined, environment: EnvironmentChain) => T,
    content: Content,
    environment: EnvironmentChain,
  ): T {
    const root = new this(new View(WindowBox, undefined, asColumn(content)), undefined, environment);
    root.rememberAnswers();
    root.host.roots.add(root);
    root.host.requestLayout();
    root.update();
    root.flags &= ~BUILDING;
    return root;
  }

  /** Hands a new environment down the whole tree. */
  setEnvironment(environment: EnvironmentChain): void {
    const previous = this.environment;
    this.environment = environment;
    this.update(this.view, previous);
  }

  override safeRegion(): SafeRegion {
    const insets = mirroredFor(this, this.host.safeAreaInsets);
    return { padding: insets, insets };
  }

  override containerSize(): ProposedViewSize {
    const { top, leading, bottom, trailing } = this.host.safeAreaInsets;
    return { width: shrink(this.proposedWidth, leading + trailing), height: shrink(this.proposedHeight, top + bottom) };
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    if (width !== undefined && height !== undefined) return { width, height };
    const content = this.children[0].sizeThatFits(width, height);
    return { width: width ?? content.width, height: height ?? content.height };
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { top, leading, bottom, trailing } = this.safeRegion().padding;
    const [content] = this.children;
    const safeWidth = shrink(width, leading + trailing);
    const safeHeight = shrink(height, top + bottom);
    const answer = content.sizeThatFits(safeWidth, safeHeight);
    const x = (size.width + leading - trailing - answer.width) / 2;
    const y = (size.height + top - bottom - answer.height) / 2;
    place(content, x, y, answer, safeWidth, safeHeight);
  }
}

/**
 * A box that is laid out apart from its parent, over the whole viewport: the base of sheets, alerts and menus. It
 * stays in the view tree, so it inherits the environment, but its element is put beside the window's, where no
 * ancestor clips it, hears its events or makes it inert. A subclass must have `createElement`.
 */
export abstract class LayerBox<Props = unknown> extends Box<Props> {
  static override readonly memberCount: MemberCount = "any";

  constructor(view: View, parent: ViewNode | undefined, environment: EnvironmentChain) {
    super(view, parent, environment);
    this.host.roots.add(this);
    this.host.requestLayout();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return { width: width ?? 0, height: height ?? 0 };
  }

  override collectMembers(): void {}

  override hasMembers(): boolean {
    return false;
  }

  override dispose(): void {
    super.dispose();
    this.host.roots.delete(this);
    this.host.requestLayout();
  }
}
