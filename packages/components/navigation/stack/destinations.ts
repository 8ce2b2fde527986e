import { describeValue, ScopeNode, type Content, type Environment, type View } from "martlet/core";
import { phrase } from "../../text/phrase.js";
import { Text } from "../../text/text.js";
import { ChromeNode } from "../chrome.js";
import type { Entry } from "./entry.js";
import { screenAround, type ScreenBox } from "./screen.js";

/** The node of `.navigationDestination({ for }, …)`. */
export class DestinationNode extends ChromeNode<{ matches(value: unknown): boolean; build(value: unknown): Content }> {
  override update(previous?: View, previousEnvironment?: Environment): void {
    super.update(previous, previousEnvironment);
    if (previous?.props !== this.props) this.announce();
  }

  private announce(): void {
    (this.listener?.owner as ScreenBox | undefined)?.destinations.changed();
  }

  override dispose(): void {
    super.dispose();
    this.announce();
  }
}

/** The destination for a value, declared on a screen or on one under it. */
export function destinationFor(value: unknown, from: ScreenBox | undefined): DestinationNode | undefined {
  for (let screen = from; screen; screen = screen.holder.screenBefore(screen)) {
    screen.destinations.track();
    const found = screen.chrome.all(DestinationNode).find((node) => node.props.matches(value));
    if (found) return found;
  }
  return undefined;
}

/** What to say of a value that has no destination. */
export function missingDestination(value: unknown): string {
  return (
    `No navigationDestination takes the value ${describeValue(value)}. Add ` +
    ".navigationDestination({ for: Type }, value => …) to a view inside the stack, outside any lazy container."
  );
}

/** The content of a pushed screen. */
export class EntryContentNode extends ScopeNode<Entry> {
  /** Kept when its modifier goes, as it does when the list under this screen gives way to a placeholder. */
  private destination: DestinationNode | undefined = undefined;

  override accepts(next: View): boolean {
    return next.props === this.props;
  }

  override update(previous?: View): void {
    if (previous) return this.passEnvironment();
    this.props.shown?.(true);
    this.refresh();
  }

  override dispose(): void {
    super.dispose();
    this.props.shown?.(false);
  }

  override evaluate(): Content {
    const { source } = this.props;
    if (source) return source.content();
    const value = this.props.value.get();
    const screen = screenAround(this) as ScreenBox;
    this.destination = destinationFor(value, screen.holder.screenBefore(screen)) ?? this.destination;
    if (this.destination) return this.destination.props.build(value);
    this.host.addEffect("disappear", () => {
      if (!this.destination && !this.isDisposed) this.report("missing-destination", missingDestination(value));
    });
    return Text(phrase`This screen is not available.`).foregroundStyle("secondary");
  }
}
