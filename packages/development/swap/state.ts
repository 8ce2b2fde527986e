import { disposeState, onDispose, stateOf, type ComponentDefinition } from "../../core/index.js";
import type { FieldCell } from "../../core/state/fields.js";

/** The source of each state field's initial value, by the field's name. */
export type InitialValues = Readonly<Record<string, string>>;

/** A component's instance, with the initial values that its version of the class gave it. */
export interface InstanceVersion {
  readonly instance: object;
  readonly initialValues: InitialValues;
}

/** The initial values of the app's own views, as their code now stands. */
export const versions = new WeakMap<ComponentDefinition, InitialValues>();

/** The state fields that both have, as old and new. One whose initial value was edited starts afresh, and is left out. */
export function commonFields(old: InstanceVersion, next: InstanceVersion): [old: FieldCell, next: FieldCell][] {
  const oldCells = stateOf(old.instance);
  return [...(stateOf(next.instance) ?? [])].flatMap(([name, cell]) => {
    const isSame = old.initialValues[String(name)] === next.initialValues[String(name)];
    const oldCell = isSame && oldCells?.get(name);
    return oldCell ? [[oldCell as FieldCell, cell as FieldCell]] : [];
  });
}

/**
 * Has a new instance use the fields of the one that it replaces. They are shared, not copied, because a running task
 * or a timer still writes to the old one.
 */
export function shareState(old: InstanceVersion, next: InstanceVersion | undefined): void {
  if (!next) return disposeState(old.instance);
  const dropped = new Set(stateOf(old.instance)?.values());
  for (const [kept, fresh] of commonFields(old, next)) {
    dropped.delete(kept);
    fresh.disposeOwned();
    for (const method of ["get", "set", "peek", "disposeOwned"] as const) {
      Object.assign(fresh, { [method]: kept[method].bind(kept) });
    }
    Object.defineProperty(fresh, "owned", { get: () => kept.owned });
  }
  for (const cell of dropped) (cell as FieldCell).disposeOwned();
  onDispose(next.instance, () => disposeState(old.instance));
}
