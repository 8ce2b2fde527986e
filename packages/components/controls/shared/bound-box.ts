import { Box, Watcher, type Binding, type Environment, type View } from "martlet/core";

/** A control that shows a binding's value. It follows the binding by itself, so no body runs when that changes. */
export abstract class BoundBox<Value, Props extends { readonly value: Binding<Value> }> extends Box<Props> {
  /** What the binding held when it was last read. */
  protected value!: Value;
  private readonly watcher = new Watcher(this);

  override update(previous?: View, previousEnvironment?: Environment): void {
    const old = this.value;
    this.value = this.watcher.run(() => this.read());
    super.update(previous, previousEnvironment);
    if (previous && !Object.is(old, this.value)) this.valueChanged();
  }

  /** Reads the binding. All that it reads is followed. */
  protected read(): Value {
    return this.props.value.wrappedValue;
  }

  /** By default a new value changes no size. */
  protected valueChanged(): void {
    this.redraw();
  }

  /** Hands a value to the binding, then shows what the binding holds: it may have refused or rewritten it. */
  protected write(value: Value): void {
    this.run(() => {
      this.props.value.wrappedValue = value;
    });
    this.refreshLater();
    this.redraw();
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}
