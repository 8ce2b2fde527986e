import { Observable } from "rxjs";
import { linkOf } from "./binding-link.js";
import { equalValues } from "./equality.js";
import { snapshot } from "./snapshot.js";
import { untracked, Watcher } from "./tracking.js";

/**
 * An rxjs `Observable` of a binding's value: now, and at once after each change, deep ones included.
 * It emits snapshots, so an operator that keeps an earlier value sees it as it was.
 *
 * @example
 * publisher($(search).query).pipe(debounceTime(300)).subscribe(find);
 */
export function publisher<T>(binding: { readonly wrappedValue: T }): Observable<T> {
  const link = linkOf(binding);
  const read = (): T => snapshot(link.read() as T);
  return new Observable<T>((subscriber) => {
    let last: { value: T } | undefined;
    const emit = (): void => {
      if (subscriber.closed) return;
      try {
        const value = watcher.run(read);
        if (last && equalValues(last.value, value)) return;
        last = { value };
        untracked(() => subscriber.next(value));
      } catch (error) {
        subscriber.error(error);
      }
    };
    const watcher = new Watcher({ sourceChanged: emit });
    emit();
    return () => watcher.stop();
  });
}
