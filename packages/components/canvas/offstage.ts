import {
  OffscreenHost,
  type Box,
  type Content,
  type Environment,
  type ErrorHandler,
  type Proposed,
} from "martlet/core";

/** Views that live outside the page, to be drawn on a canvas. They have state, and say when it has changed them. */
export class Offstage extends OffscreenHost {
  /** Undefined while the base constructor runs its first frame. */
  private readonly onChange: (() => void) | undefined;
  private isBusy = false;
  private hasChanged = false;

  constructor(onChange: () => void, onError?: ErrorHandler) {
    super(undefined, {}, onError);
    this.onChange = onChange;
  }

  /** The box that holds the content. */
  get root(): Box {
    return this.window.children[0];
  }

  /** Replaces the content, and tells whether that changed what is drawn. */
  override show(content: Content, environment: Environment): boolean {
    this.hasChanged = false;
    this.quietly(() => super.show(content, environment));
    return this.hasChanged;
  }

  /** Lays the content out in this much room. */
  layOutIn(width: Proposed, height: Proposed): void {
    const { window } = this;
    if (window.proposedWidth !== width || window.proposedHeight !== height)
      this.quietly(() => this.propose({ width, height }));
  }

  override close(): void {
    this.quietly(() => super.close());
  }

  protected override commit(): void {
    const hasChanged = this.uncommitted.length > 0;
    super.commit();
    this.hasChanged ||= hasChanged;
    if (hasChanged && !this.isBusy) this.onChange?.();
  }

  /** The owner knows of the changes that it makes itself. */
  private quietly(change: () => void): void {
    this.isBusy = true;
    try {
      change();
    } finally {
      this.isBusy = false;
    }
  }
}
