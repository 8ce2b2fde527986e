import { equalValues } from "../state/equality.js";
import { snapshot } from "../state/snapshot.js";
import { Watcher } from "../state/tracking.js";
import { TransparentNode } from "./node.js";
import { closureOf, type Closure } from "./arguments.js";
import { extendView, View } from "./view.js";

/** The base of modifiers that act when their view comes and goes. On a group that is once, while it has a member. */
export abstract class AppearanceNode<Props = unknown> extends TransparentNode<Props> {
  /** Whether {@link appeared} was called last. */
  protected isShown = false;

  /** Called before the first frame that shows the view. */
  protected abstract appeared(): void;

  /** Called when the view has gone, or has been put aside. */
  protected abstract disappeared(): void;

  override update(previous?: View): void {
    if (!previous) this.review("appear");
    super.update();
  }

  override membersChanged(): void {
    if (this.isShown !== this.hasMembers()) this.review(this.isShown ? "disappear" : "appear");
    super.membersChanged();
  }

  protected override activeChanged(): void {
    this.review(this.isActive ? "appear" : "disappear");
  }

  override dispose(): void {
    super.dispose();
    this.review("disappear");
  }

  private review(kind: "appear" | "disappear"): void {
    this.host.addEffect(kind, () => {
      if (this.isShown === (this.isActive && this.hasMembers())) return;
      this.isShown = !this.isShown;
      if (this.isShown) this.appeared();
      else this.disappeared();
    });
  }
}

type Action = () => unknown;

class OnAppearNode extends AppearanceNode<Action | undefined> {
  protected override appeared(): void {
    this.run(this.props);
  }

  protected override disappeared(): void {}
}

class OnDisappearNode extends AppearanceNode<Action | undefined> {
  protected override appeared(): void {}

  protected override disappeared(): void {
    this.run(this.props);
  }
}

/** The base of modifiers that watch a value, in depth, and act when it is no longer equal to what it was. */
export abstract class ValueWatchingNode<Props extends { value: unknown }> extends AppearanceNode<Props> {
  private readonly watcher = new Watcher(this);
  private seen: unknown;
  private latest: unknown;

  /** Called before drawing, with a copy of the value as it was. */
  protected abstract valueChanged(old: unknown): void;

  override update(previous?: View): void {
    const copy = (this.latest = this.watcher.run(snapshot, this.props.value));
    if (!previous) this.seen = copy;
    else if (!equalValues(copy, this.seen)) this.host.addEffect("change", () => this.settle());
    super.update(previous);
  }

  private settle(): void {
    const old = this.seen;
    if (this.isDisposed || equalValues(this.latest, old)) return;
    this.seen = this.latest;
    this.valueChanged(old);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

type ChangeAction<T> = (oldValue: T, newValue: T) => unknown;

class OnChangeNode extends ValueWatchingNode<{ value: unknown; initial?: boolean; action: ChangeAction<unknown> }> {
  protected override appeared(): void {
    if (this.props.initial) this.valueChanged(this.props.value);
  }

  protected override disappeared(): void {}

  protected override valueChanged(old: unknown): void {
    this.run(this.props.action, old, this.props.value);
  }
}

type TaskAction = (signal: AbortSignal) => unknown;

class TaskNode extends ValueWatchingNode<{ value: unknown; action: TaskAction }> {
  private running: AbortController | undefined;

  protected override appeared(): void {
    const { signal } = (this.running = new AbortController());
    void this.run(async () => {
      try {
        await this.props.action(signal);
      } catch (error) {
        // A task that ends by throwing its cancellation has done as it was asked.
        if (!signal.aborted || (error as Error | undefined)?.name !== "AbortError") throw error;
      }
    });
  }

  protected override disappeared(): void {
    this.running?.abort();
  }

  protected override valueChanged(): void {
    if (!this.isShown || !this.isActive) return;
    this.disappeared();
    this.appeared();
  }
}

/** Anything with rxjs's `subscribe`. */
export interface Publisher<T> {
  subscribe(observer: { next(value: T): void; error(error: unknown): void }): { unsubscribe(): void };
  /** Never called. TypeScript infers `T` from it, as it cannot from the overloads of rxjs's `subscribe`. */
  forEach?(next: (value: T) => void, ...rest: never[]): unknown;
}

class OnReceiveNode extends TransparentNode<{ publisher: Publisher<unknown>; action: (value: unknown) => unknown }> {
  private source: Publisher<unknown> | undefined;
  private subscription: { unsubscribe(): void } | undefined;

  override update(): void {
    if (this.source !== this.props.publisher) this.host.addEffect("appear", () => this.subscribe());
    super.update();
  }

  private subscribe(): void {
    const { publisher } = this.props;
    if (this.isDisposed || this.source === publisher) return;
    this.source = publisher;
    this.subscription?.unsubscribe();
    this.subscription = this.run(() =>
      publisher.subscribe({
        next: (value) => void this.run(this.props.action, value),
        error: (cause) => this.reportThrown("publisher-failed", "The publisher of onReceive", cause),
      }),
    );
  }

  override dispose(): void {
    super.dispose();
    this.run(() => this.subscription?.unsubscribe());
  }
}

declare module "./view.js" {
  interface View {
    /** Runs an action before the view is first drawn, and each time it comes back. Its writes show in that frame. */
    onAppear(action: Closure<"perform", Action | null | undefined>): View;
    /** Runs an action when the view is removed, covered by another screen or scrolled out of a lazy container. */
    onDisappear(action: Closure<"perform", Action | null | undefined>): View;
    /** Runs an action when a value changes, compared in depth. With `initial`, also when the view appears. */
    onChange<T>(options: { of: T; initial?: boolean }, action: ChangeAction<T>): View;
    /** SwiftUI's older form, whose action is handed the new value alone. */
    onChange<T>(options: { of: T; perform: (newValue: T) => unknown }): View;
    /** Starts asynchronous work when the view appears. The signal aborts when it disappears. */
    task(action: TaskAction): View;
    /** Starts asynchronous work when the view appears, and aborts and restarts it whenever `id` changes. */
    task(options: { id: unknown }, action: TaskAction): View;
    /** Runs an action with each value of an rxjs `Observable`, for as long as the view exists. */
    onReceive<T>(publisher: Publisher<T>, action: Closure<"perform", (value: T) => unknown>): View;
  }
}

extendView({
  onAppear(action: Closure<"perform", Action | null | undefined>): View {
    return new View(OnAppearNode, closureOf(action, "perform") ?? undefined, this);
  },
  onDisappear(action: Closure<"perform", Action | null | undefined>): View {
    return new View(OnDisappearNode, closureOf(action, "perform") ?? undefined, this);
  },
  onChange<T>(
    options: { of: T; initial?: boolean; perform?: (newValue: T) => unknown },
    action: ChangeAction<T> = (_, now) => options.perform!(now),
  ): View {
    return new View(OnChangeNode, { value: options.of, initial: options.initial, action }, this);
  },
  task(first: TaskAction | { id: unknown }, action?: TaskAction): View {
    return new View(TaskNode, typeof first === "function" ? { action: first } : { value: first.id, action }, this);
  },
  onReceive<T>(publisher: Publisher<T>, action: Closure<"perform", (value: T) => unknown>): View {
    return new View(OnReceiveNode, { publisher, action: closureOf(action, "perform") }, this);
  },
});
