import { View, Watcher, type Binding } from "martlet/core";
import { ChromeNode } from "../chrome.js";

/** Tells the screen around a list what is selected in it. A split view shows its next column by that. */
export class SelectionNode extends ChromeNode<Binding<unknown>> {
  private seen: unknown = undefined;
  private readonly watcher = new Watcher(this);

  /** What is selected. Of a set, that is its only member: several navigate nowhere. */
  get value(): unknown {
    const held = this.props.wrappedValue;
    if (held instanceof Set) return held.size === 1 ? [...held][0] : undefined;
    return held ?? undefined;
  }

  protected override build(): void {
    super.build();
    const value = this.watcher.run(() => this.value);
    if (Object.is(value, this.seen)) return;
    this.seen = value;
    this.listener?.note(this);
  }

  /** Selects a value, or nothing. */
  select(value: unknown): void {
    const isSingle = !(this.props.wrappedValue instanceof Set);
    this.run(() => (this.props.wrappedValue = isSingle ? value : new Set(value === undefined ? [] : [value])));
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

/** Describes a list whose selection drives navigation. */
export function navigatingBy(selection: Binding<unknown>, list: View): View {
  return new View(SelectionNode, selection, list);
}
