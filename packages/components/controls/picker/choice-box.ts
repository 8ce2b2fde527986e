import { describeValue, equalValues, type Binding, type Box, type Environment } from "martlet/core";
import { BoundBox } from "../shared/bound-box.js";
import type { Naming } from "../shared/label.js";
import { tagOf } from "../shared/tag.js";

/** What every style of picker is configured with. Its options are the description's content. */
export interface ChoiceProps extends Naming {
  readonly value: Binding<unknown>;
}

/** The base of the picker styles: each child is an option, which stands for its tag. */
export abstract class ChoiceBox<Props extends ChoiceProps = ChoiceProps> extends BoundBox<unknown, Props> {
  private inner: [given: Environment, made: Environment] | undefined;

  /** The environment that the options are built in. */
  protected abstract optionEnvironment(environment: Environment): Environment;

  protected override build(): void {
    const { environment } = this;
    if (this.inner?.[0] !== environment) this.inner = [environment, this.optionEnvironment(environment)];
    this.setChildren(this.view.content, this.inner[1]);
  }

  /** Whether an option stands for the selection. `null` and `undefined` are the same tag. */
  isSelected(option: Box): boolean {
    const tag = tagOf(option, this);
    return tag !== undefined && equalValues(tag.value ?? undefined, this.value ?? undefined);
  }

  /** The index of the selected option, or -1. */
  protected get selectedIndex(): number {
    return this.children.findIndex((option) => this.isSelected(option));
  }

  /** Makes an option the selection. */
  choose(option: Box | undefined): void {
    const tag = option && tagOf(option, this);
    if (tag) this.write(tag.value);
    else this.redraw();
  }

  /** Reports a selection that no option stands for. Called when drawing, so that `onAppear` has had its say. */
  protected checkSelection(): void {
    if (this.selectedIndex >= 0) return this.recovered();
    // Nothing chosen yet, and options that are still loading, are no mistakes.
    if (this.value == null || this.children.length === 0) return;
    const tags = this.children.flatMap((option) => tagOf(option, this) ?? []).map((tag) => tag.value);
    this.report(
      "unmatched-selection",
      `Picker's selection ${describeValue(this.value)} matches no tag; there are ${describeValue(tags)}. ` +
        "Give an option .tag(…) with that value, of the same type.",
    );
  }
}

/** The base of the styles that draw only the selected option, and so take their size from it. */
export abstract class SelectedOptionBox extends ChoiceBox {
  protected get selected(): Box | undefined {
    return this.children[this.selectedIndex];
  }

  protected override valueChanged(): void {
    this.invalidate();
  }

  override invalidate(): void {
    super.invalidate();
    this.drawnChildrenChanged();
  }

  override drawnChildren(): readonly Box[] {
    const { selected } = this;
    return selected ? [selected] : [];
  }
}
