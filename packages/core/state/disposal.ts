/// <reference lib="esnext.disposable" preserve="true" />
import { isBinding } from "./binding.js";
import { reportUncaught } from "./diagnostics.js";
import { existingFields } from "./model-fields.js";
import { rawOf } from "./observe.js";
import { dataKind, isObject } from "./plain-data.js";
import { untracked } from "./tracking.js";

const cleanUps = /* @__PURE__ */ new WeakMap<object, (() => void)[]>();

/** Runs `cleanUp` once, when the view of the component `instance` goes. For field decorators that subscribe. */
export function onDispose(instance: object, cleanUp: () => void): void {
  const list = cleanUps.get(instance);
  if (list) list.push(cleanUp);
  else cleanUps.set(instance, [cleanUp]);
}

/**
 * Ends a component's state: disposes of the models that it owns and runs its {@link onDispose} functions, latest
 * first. One that throws is handed to `report`, and the rest still run.
 */
export function disposeState(instance: object, report: (error: unknown) => void = reportUncaught): void {
  const list = cleanUps.get(instance);
  if (!list) return;
  cleanUps.delete(instance);
  for (const cleanUp of list.reverse()) {
    try {
      untracked(cleanUp);
    } catch (error) {
      report(error);
    }
  }
}

/** How many state fields own each model. Two views may hold one, and the first to go must not end it. */
const ownerCounts = /* @__PURE__ */ new WeakMap<object, number>();

/** Counts a state field of `instance` as an owner of `value`, if that is disposable and did not come from an input. */
export function claim(instance: object, value: unknown): Disposable | undefined {
  if (!isObject(value) || typeof (rawOf(value) as Partial<Disposable>)[Symbol.dispose] !== "function") return undefined;
  if (untracked(() => reaches((instance as { props?: unknown }).props, rawOf(value)))) return undefined;
  ownerCounts.set(value, (ownerCounts.get(value) ?? 0) + 1);
  return value as Disposable;
}

/** Gives up a {@link claim}, and answers whether it was the last. */
export function release(model: Disposable): boolean {
  const owners = ownerCounts.get(model)! - 1;
  ownerCounts.set(model, owners);
  return owners === 0;
}

/** Whether `sought` is among the inputs, or within their data, bindings and models. */
function reaches(props: unknown, sought: object): boolean {
  const found = new Set<unknown>([props]);
  for (const item of found) {
    if (!isObject(item)) continue;
    const raw = rawOf(item);
    if (raw === sought) return true;
    let contents: Iterable<unknown> = [];
    if (isBinding(raw)) contents = [raw.wrappedValue];
    else if (raw instanceof Map || raw instanceof Set) contents = raw.values();
    else if (dataKind(raw) || existingFields(raw)) {
      // Stored values only: a getter could make new objects without end.
      const stored = Object.values(Object.getOwnPropertyDescriptors(raw)).map((own): unknown => own.value);
      contents = stored.concat(Object.values(existingFields(raw)?.values ?? {}));
    }
    for (const inner of contents) if (isObject(inner)) found.add(inner);
  }
  return false;
}
