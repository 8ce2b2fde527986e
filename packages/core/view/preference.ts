import { equalValues } from "../state/equality.js";
import { snapshot } from "../state/snapshot.js";
import { Watcher } from "../state/tracking.js";
import { HOLDS_PREFERENCE, SUSPENDED, TransparentNode, type ViewNode } from "./node.js";
import { closureOf, type Closure } from "./arguments.js";
import { extendView, View, type Content } from "./view.js";

/** Names a value that flows up the view tree, and says how the values of siblings combine. */
export interface PreferenceKey<T> {
  /** The result where no view sets the preference. */
  readonly defaultValue: T;
  /** Returns the value so far combined with the next view's. */
  reduce(value: T, nextValue: () => T): T;
}

/**
 * Makes a key for `.preference` and `.onPreferenceChange`. Without `reduce`, the last value wins.
 *
 * ```ts
 * const Widest = PreferenceKey({ defaultValue: 0, reduce: (value, nextValue) => Math.max(value, nextValue()) });
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function PreferenceKey<T>(key: { defaultValue: T; reduce?(value: T, nextValue: () => T): T }): PreferenceKey<T> {
  return { reduce: (_value, nextValue) => nextValue(), ...key };
}

interface Setting<T> {
  readonly key: PreferenceKey<T>;
  /** Computes the view's value. `inner` gives what the views inside it set. */
  value(inner: () => T, node: ViewNode): T;
}

/** The node of a modifier that sets a preference. */
export class PreferenceNode<T = unknown> extends TransparentNode<Setting<T>> {
  override update(previous?: View): void {
    super.update();
    if (previous) preferenceChanged(this, (previous.props as Setting<unknown>).key);
    if (!previous || (previous.props as Setting<T>).key !== this.props.key) preferenceChanged(this, this.props.key);
  }

  protected override activeChanged(): void {
    preferenceChanged(this, this.props.key);
  }

  override dispose(): void {
    super.dispose();
    preferenceChanged(this, this.props.key);
  }
}

/** Tells the readers above a node that a preference may have changed: that of `key`, or any if none is given. */
export function preferenceChanged(node: ViewNode, key?: PreferenceKey<unknown>): void {
  node.flags |= HOLDS_PREFERENCE;
  for (let ancestor = node.parent; ancestor && !ancestor.standsApart?.(); ancestor = ancestor.parent) {
    ancestor.flags |= HOLDS_PREFERENCE;
    if (ancestor instanceof PreferenceReaderNode && (!key || ancestor.props.key === key)) ancestor.review();
  }
}

/** The combined value that the views inside a node set. Subtrees that were put aside do not count. */
export function preferenceIn<T>(node: ViewNode, key: PreferenceKey<T>): T {
  let value = key.defaultValue;
  let isFirst = true;
  const visit = (child: ViewNode | undefined): void => {
    if (!child || (child.flags & (HOLDS_PREFERENCE | SUSPENDED)) !== HOLDS_PREFERENCE) return;
    if (!(child instanceof PreferenceNode && child.props.key === key)) return child.childNodes.forEach(visit);
    const nextValue = (): T => (child as PreferenceNode<T>).props.value(() => preferenceIn(child, key), child);
    // The first value goes into a copy: reducers written after Swift's change `value` in place.
    value = isFirst ? copyOf(nextValue()) : key.reduce(value, nextValue);
    isFirst = false;
  };
  node.childNodes.forEach(visit);
  return value;
}

function copyOf<T>(value: T): T {
  return Array.isArray(value) ? ([...(value as unknown[])] as T) : value;
}

/** The base of modifiers that act on a preference which the views inside them set. */
export abstract class PreferenceReaderNode<T, Props extends { key: PreferenceKey<T> }> extends TransparentNode<Props> {
  private readonly watcher = new Watcher(this);
  private isQueued = false;
  private seen: { value: T } | undefined;

  /** Called before drawing: once at first, and then whenever the value is no longer equal. */
  protected abstract preferenceChanged(value: T): void;

  override update(previous?: View): void {
    if ((previous?.props as Props | undefined)?.key !== this.props.key) this.review();
    this.setChild(0, this.content);
  }

  /** What it builds. */
  protected get content(): Content {
    return this.view.content;
  }

  override refresh(): void {
    this.review();
  }

  /** @internal */
  review(): void {
    if (this.isQueued || this.isDisposed) return;
    this.isQueued = true;
    // Not among the "change" effects, which a broken loop drops: this flag would stay set.
    this.host.addEffect("appear", () => {
      this.isQueued = false;
      if (!this.isDisposed) this.run(() => this.read());
    });
  }

  private read(): void {
    let value!: T;
    const copy = this.watcher.run(() => snapshot((value = preferenceIn(this, this.props.key))));
    if (this.seen && equalValues(this.seen.value, copy)) return;
    this.seen = { value: copy };
    this.preferenceChanged(value);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

class OnPreferenceChangeNode<T> extends PreferenceReaderNode<T, { key: PreferenceKey<T>; action(value: T): unknown }> {
  protected override preferenceChanged(value: T): void {
    this.run(() => this.props.action(value));
  }
}

declare module "./view.js" {
  interface View {
    /** Sets a value for the views above to read. It replaces any that the views inside set. */
    preference<T>(options: { key: PreferenceKey<T>; value: NoInfer<T> }): View;
    /** Sets a preference to what `transform` returns for the value that the views inside set. */
    transformPreference<T>(key: PreferenceKey<T>, transform: (value: T) => T): View;
    /** Runs an action with a preference that the views inside set: at first, and whenever it changes. */
    onPreferenceChange<T>(key: PreferenceKey<T>, action: Closure<"perform", (value: T) => unknown>): View;
  }
}

extendView({
  preference<T>({ key, value }: { key: PreferenceKey<T>; value: T }): View {
    return new View(PreferenceNode, { key, value: () => value }, this);
  },
  transformPreference<T>(key: PreferenceKey<T>, transform: (value: T) => T): View {
    return new View(PreferenceNode, { key, value: (inner: () => T) => transform(inner()) }, this);
  },
  onPreferenceChange<T>(key: PreferenceKey<T>, action: Closure<"perform", (value: T) => unknown>): View {
    return new View(OnPreferenceChangeNode, { key, action: closureOf(action, "perform") }, this);
  },
});
