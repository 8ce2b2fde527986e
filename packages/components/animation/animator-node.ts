import {
  equalValues,
  pageOf,
  ScopeNode,
  snapshot,
  systemKeys,
  Watcher,
  type Environment,
  type View,
} from "martlet/core";

/** The props that phase and keyframe animators share. */
export interface Triggered {
  /** With one, it runs once for each change of the value. With none, it runs for as long as it is shown. */
  readonly trigger: { readonly value: unknown } | undefined;
}

/** The trigger among an animator's labelled arguments. `undefined` is a value like any other. */
export function triggerIn(options: object): Triggered["trigger"] {
  return "trigger" in options ? { value: options.trigger } : undefined;
}

/** Decides when an animator runs: on a trigger, or while it is shown and motion is not reduced. */
export abstract class AnimatorNode<Props extends Triggered> extends ScopeNode<Props> {
  /** Ends the wait for the next step. */
  protected cancel: (() => void) | undefined;
  private readonly triggerWatcher = new Watcher({ sourceChanged: () => this.reviewLater() });
  private seen: unknown;
  private isLooping = false;

  /** Starts one run, or with `loops` an endless one. Called as an action, before the frame is painted. */
  protected abstract start(loops: boolean): void;

  /** Goes back to showing the start. */
  protected abstract rest(): void;

  /** Whether it should run without a trigger. */
  protected get repeats(): boolean {
    return true;
  }

  protected get reducesMotion(): boolean {
    return this.environment.get(systemKeys.accessibilityReduceMotion);
  }

  private get shouldLoop(): boolean {
    return !this.props.trigger && this.repeats && this.isActive && !this.reducesMotion && pageOf(this) !== undefined;
  }

  override update(previous?: View, _previousEnvironment?: Environment): void {
    if (!previous) this.seen = this.readTrigger();
    if (this.shouldLoop !== this.isLooping || !equalValues(this.readTrigger(), this.seen)) this.reviewLater();
    this.refresh();
  }

  protected override activeChanged(): void {
    this.reviewLater();
  }

  override dispose(): void {
    super.dispose();
    this.triggerWatcher.stop();
    this.cancel?.();
  }

  private readTrigger(): unknown {
    return this.triggerWatcher.run(snapshot, this.props.trigger?.value);
  }

  private reviewLater(): void {
    this.host.addEffect("appear", () => this.isDisposed || this.run(() => this.review()));
  }

  private review(): void {
    const value = this.readTrigger();
    const isTriggered = this.props.trigger !== undefined && !equalValues(value, this.seen);
    const { shouldLoop } = this;
    this.seen = value;
    if (!isTriggered && shouldLoop === this.isLooping) return;
    this.isLooping = shouldLoop;
    this.cancel?.();
    if (isTriggered || shouldLoop) this.start(shouldLoop);
    else this.rest();
  }
}
