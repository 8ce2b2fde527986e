import {
  Box,
  hasAxis,
  innermost,
  splitViews,
  View,
  ZERO_SIZE,
  type AxisSet,
  type Content,
  type ContentOption,
  type Guide,
  type Placer,
  type Proposed,
  type Size,
  type ViewNode,
} from "martlet/core";

class ViewThatFitsBox extends Box<AxisSet> {
  private shown: Box | undefined = undefined;
  private asideNodes: ViewNode[] = [];

  override get name(): string {
    return "ViewThatFits";
  }

  protected override build(): void {
    super.build();
    this.rememberAnswers();
  }

  private choose(width: Proposed, height: Proposed): Box | undefined {
    const across = hasAxis(this.props, "horizontal");
    const down = hasAxis(this.props, "vertical");
    const fits = (child: Box): boolean => {
      const ideal = child.sizeThatFits(across ? undefined : width, down ? undefined : height);
      return !(across && ideal.width > (width ?? Infinity)) && !(down && ideal.height > (height ?? Infinity));
    };
    return this.children.find(fits) ?? this.children.at(-1);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.choose(width, height)?.sizeThatFits(width, height) ?? ZERO_SIZE;
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const chosen = this.choose(width, height);
    if (chosen !== this.shown) this.drawnChildrenChanged();
    this.shown = chosen;
    this.putOthersAside();
    if (chosen) place(chosen, 0, 0, size, width, height);
  }

  /** The others keep their state, but do not appear. Their lifecycle modifiers sit above their boxes. */
  private putOthersAside(): void {
    const shownPath = new Set<ViewNode | undefined>();
    for (
      let node: ViewNode | undefined = this.shown && innermost(this.shown);
      node && node !== this;
      node = node.parent
    ) {
      shownPath.add(node);
    }
    const aside = new Set<ViewNode>();
    for (const child of this.children) {
      if (child === this.shown) continue;
      let top: ViewNode = innermost(child);
      while (top.parent && top.parent !== this && !shownPath.has(top.parent)) top = top.parent;
      aside.add(top);
    }
    for (const node of this.asideNodes) if (!aside.has(node)) node.setActive(true);
    for (const node of aside) node.setActive(false);
    this.asideNodes = [...aside];
  }

  override drawnChildren(): readonly Box[] {
    return this.shown && !this.shown.isDisposed ? [this.shown] : [];
  }

  protected override computeGuide(guide: Guide, size: Size, width: Proposed, height: Proposed): number | undefined {
    return this.choose(width, height)?.explicitGuide(guide, size, width, height);
  }
}

/**
 * Shows the first of its views whose ideal size fits what is offered, or else the last. `in` limits the test to one
 * axis. The others keep their state, but do not appear.
 */
export function ViewThatFits(options: { readonly in?: AxisSet } & ContentOption, ...content: Content[]): View;
export function ViewThatFits(...content: Content[]): View;
export function ViewThatFits(...args: unknown[]): View {
  const [options, content] = splitViews<{ in: AxisSet }>(args);
  return new View(ViewThatFitsBox, options.in ?? ["horizontal", "vertical"], content);
}
