import {
  AppearanceNode,
  describeValue,
  ElementWrapperBox,
  EnvironmentKey,
  equalValues,
  extendView,
} from "martlet/core";
import { isBinding, MartletError, State, TransparentNode, View, Watcher, wrap } from "martlet/core";
import type { Binding, Environment, Page, Surface } from "martlet/core";
import type { Semantics } from "../accessibility/semantics.js";
import { FocusBox } from "./focus-tracker.js";

/**
 * State that says which view has focus, and moves focus when it is set. Tie views to it with `focused`.
 *
 * @example
 * \@FocusState accessor field: "name" | "email" | undefined;
 */
export const FocusState: typeof State = State;

/** State that moves a screen reader's focus. Tie views to it with `accessibilityFocused`. */
export const AccessibilityFocusState: typeof State = State;

/** Whether the nearest `focusable` view above has focus. */
export const isFocusedKey = EnvironmentKey({ name: "isFocused", defaultValue: false });

interface Tie {
  readonly state: { wrappedValue: unknown };
  /** The state's value while this view has focus, and while none has. */
  readonly on: unknown;
  readonly off: false | undefined;
  readonly takesFocus?: boolean;
}

class FocusedBox extends FocusBox<Tie> {
  private readonly watcher = new Watcher(this);
  private wasWanted = false;

  override get wantsFocus(): boolean {
    return equalValues(this.props.state.wrappedValue, this.props.on);
  }

  protected override get semantics(): Semantics {
    return this.props.takesFocus ? { takesFocus: true } : {};
  }

  override update(previous?: View, previousEnvironment?: Environment): void {
    super.update(previous, previousEnvironment);
    this.refresh();
    const { state, off } = this.props;
    // As in Swift, a Boolean that was declared without a value starts as false.
    if (!previous && off === false) this.host.addEffect("appear", () => this.run(() => (state.wrappedValue ??= false)));
  }

  override refresh(): void {
    const isWanted = this.watcher.run(() => this.wantsFocus);
    if (isWanted !== this.wasWanted && isWanted !== this.hasFocus) this.tracker?.request(this);
    this.wasWanted = isWanted;
  }

  override createElement(page: Page): HTMLElement {
    // A lazy container may build a row some frames before it draws it.
    this.activeChanged();
    return super.createElement(page);
  }

  protected override activeChanged(): void {
    if (this.isActive && this.wasWanted) this.tracker?.request(this);
  }

  override focusChanged(): void {
    const { state, on, off } = this.props;
    this.run(() => {
      if (this.hasFocus !== this.wantsFocus) state.wrappedValue = this.hasFocus ? on : off;
    });
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

class FocusableBox extends FocusBox<boolean> {
  protected override get semantics(): Semantics {
    return { focusable: this.props };
  }

  override focusChanged(): void {
    const scope = this.closest(FocusScopeNode)!;
    scope.hasFocus = this.hasFocus;
    scope.refreshLater();
  }
}

/** Provides `isFocused`. The box cannot, since on a group it does not own its child. */
class FocusScopeNode extends TransparentNode {
  hasFocus = false;

  override update(): void {
    this.setChild(0, this.view.content, this.environment.with(isFocusedKey, this.hasFocus));
  }
}

class DefaultFocusNode extends AppearanceNode<{ state: { wrappedValue: unknown }; value: unknown }> {
  protected override appeared(): void {
    const { state, value } = this.props;
    this.run(() => {
      if ((state.wrappedValue ?? false) === false) state.wrappedValue = value;
    });
  }

  protected override disappeared(): void {}
}

const NO_RING_STYLE = "[data-ml-no-ring] *,ml-semantic:has(>[data-ml-no-ring]){outline:none!important}";

class FocusEffectBox extends ElementWrapperBox<boolean> {
  override createElement(page: Page): HTMLElement {
    page.addStyles(NO_RING_STYLE);
    return page.createGroup();
  }

  override draw(surface: Surface): void {
    surface.setAttribute("data-ml-no-ring", this.props);
  }
}

function checkState<Value>(modifier: string, state: Value): Value {
  if (isBinding(state)) return state;
  const remedy = "Pass $(this).name for a @FocusState field.";
  throw new MartletError("not-a-binding", `${modifier} needs a binding, but got ${describeValue(state)}. ${remedy}`);
}

function tie(modifier: string, state: Tie["state"], options: { equals: unknown } | undefined): Tie {
  return { state: checkState(modifier, state), on: options ? options.equals : true, off: options ? undefined : false };
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Whether the nearest `focusable` view above has focus. */
    isFocused: boolean;
  }
  interface View {
    /** Ties the view's focus to a Boolean `@FocusState`, both ways. */
    focused(state: Binding<boolean>): View;
    /** Ties the view's focus to one value of a `@FocusState`, which is `undefined` while no tied view has focus. */
    focused<Value>(state: Binding<Value>, options: { equals: NoInfer<Value> }): View;
    /** Like `focused`, and also for views that Tab does not stop at, such as an error message. */
    accessibilityFocused(state: Binding<boolean>): View;
    /** Like `focused`, and also for views that Tab does not stop at, such as an error message. */
    accessibilityFocused<Value>(state: Binding<Value>, options: { equals: NoInfer<Value> }): View;
    /** Makes Tab stop at the view or, with `false`, pass over it. */
    focusable(isFocusable?: boolean): View;
    /** Gives a `@FocusState` this value when the view appears, unless it has one. */
    defaultFocus<Value>(state: Binding<Value>, value: NoInfer<Value>): View;
    /** Hides the focus ring in this view. Show focus in some other way. */
    focusEffectDisabled(disabled?: boolean): View;
  }
}

extendView({
  focused(state: Tie["state"], options?: { equals: unknown }): View {
    return wrap(this, FocusedBox, tie("focused", state, options));
  },
  accessibilityFocused(state: Tie["state"], options?: { equals: unknown }): View {
    return wrap(this, FocusedBox, { ...tie("accessibilityFocused", state, options), takesFocus: true });
  },
  focusable(isFocusable = true) {
    return new View(FocusScopeNode, undefined, wrap(this, FocusableBox, isFocusable));
  },
  defaultFocus(state, value) {
    return new View(DefaultFocusNode, { state: checkState("defaultFocus", state), value }, this);
  },
  focusEffectDisabled(disabled = true) {
    return wrap(this, FocusEffectBox, disabled);
  },
});
