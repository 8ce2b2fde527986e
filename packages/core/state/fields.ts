import { DEVELOPMENT } from "#development";
import { requireAccessor } from "./decorators.js";
import { claim, onDispose, release } from "./disposal.js";
import { heldModel } from "./model-fields.js";
import { observeAs } from "./observe.js";
import { isObject, type Properties } from "./plain-data.js";
import { Cell } from "./tracking.js";
import { warnIfUnobserved } from "./unobserved-warning.js";

export { disposeState, onDispose } from "./disposal.js";

/** The latest field of each instance; the others hang from it, which spares every row a Map. */
const lastFields = /* @__PURE__ */ new WeakMap<object, FieldCell>();

/** @internal The value of one state field. */
export class FieldCell extends Cell<unknown> {
  previous: FieldCell | undefined = undefined;
  private isListed = false;
  owned: Disposable | undefined = undefined;
  private awaitsDisposal = false;

  constructor(
    private readonly instance: object,
    name: PropertyKey,
    value: unknown,
    private readonly ownsModels: boolean,
  ) {
    super(name, observeAs(value, name));
    // An `@ObservedObject` that only stands for an input is no state of the view's.
    if (ownsModels || value !== undefined) this.hold(this.peek());
  }

  override set(value: unknown): void {
    const observed = observeAs(value, this.label);
    if (Object.is(observed, this.peek())) return;
    this.hold(observed);
    super.set(observed);
  }

  private hold(value: unknown): void {
    if (!this.isListed) {
      this.isListed = true;
      this.previous = lastFields.get(this.instance);
      lastFields.set(this.instance, this);
    }
    if (this.owned) release(this.owned);
    this.owned = undefined;
    if (!isObject(value)) return;
    if (DEVELOPMENT) warnIfUnobserved(value, this.label);
    if (this.ownsModels) this.owned = claim(this.instance, value);
    if (this.owned && !this.awaitsDisposal) {
      this.awaitsDisposal = true;
      onDispose(this.instance, () => this.disposeOwned());
    }
  }

  /** Gives up the model that it owns, and ends it if no other field does. */
  disposeOwned(): void {
    const model = this.owned;
    this.owned = undefined;
    if (model && release(model)) model[Symbol.dispose]();
  }
}

/** A component's state fields by name, in the order of their declaration, or `undefined` if it has none. */
export function stateOf(instance: object): Map<PropertyKey, Cell<unknown>> | undefined {
  const cells: FieldCell[] = [];
  for (let cell = lastFields.get(instance); cell; cell = cell.previous) cells.unshift(cell);
  return cells.length > 0 ? new Map(cells.map((cell) => [cell.label, cell])) : undefined;
}

/** The accessor's own storage holds the cell in place of the value, so a read needs no lookup. */
function cellField<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  name: PropertyKey,
  ownsModels: boolean,
): Required<ClassAccessorDecoratorResult<This, Value>> {
  return {
    init(value) {
      return new FieldCell(this, name, value, ownsModels) as Value;
    },
    get() {
      return (target.get.call(this) as FieldCell).get() as Value;
    },
    set(value) {
      (target.get.call(this) as FieldCell).set(value);
    },
  };
}

/**
 * A value that a view owns, and that lasts as long as the view's identity. Objects, arrays, Maps and Sets are observed
 * in depth. For a value that a parent owns, use an input or `@Binding`.
 *
 * @example
 * \@State accessor count = 0;
 */
export function State<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  requireAccessor("State", context);
  return cellField(target, context.name, true);
}

/** A model that a view owns: made once, and its `[Symbol.dispose]` called when the view goes. */
export function StateObject<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  requireAccessor("StateObject", context);
  const own = cellField(target, context.name, true);
  return {
    ...own,
    get() {
      return heldModel(own.get.call(this));
    },
  };
}

/** A model that someone else owns: the input of the same name if there is one, and else the field's own value. */
export function ObservedObject<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  requireAccessor("ObservedObject", context);
  const { name } = context;
  const own = cellField(target, name, false);
  return {
    ...own,
    get() {
      return heldModel(((this as { props?: Properties }).props?.[name] as Value | undefined) ?? own.get.call(this));
    },
  };
}
