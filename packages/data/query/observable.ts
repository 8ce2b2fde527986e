import { Observable } from "rxjs";
import type { Store } from "../store/store.js";
import { planFor, type FetchDescriptor } from "./descriptor.js";
import { LiveQuery } from "./live-query.js";

/** A query's results: once the store is open, then after each event that changes them or edits one of them. */
export function observeQuery<T extends object>(store: Store, descriptor: FetchDescriptor<T>): Observable<T[]> {
  const table = store.tableFor(descriptor.for);
  const plan = planFor(descriptor, table.entity);
  return new Observable<T[]>((subscriber) => {
    let last: object[] | undefined;
    let isEdited = false;
    let isScheduled = false;

    const emit = (): void => {
      isScheduled = false;
      const state = store.state.peek();
      if (subscriber.closed || state === "opening") return;
      if (state === "failed") return subscriber.error(store.failure.peek());
      const results = query.results();
      const hasChanged = results !== last || isEdited;
      [last, isEdited] = [results, false];
      // A copy, as subscribers compare by identity and may sort in place.
      if (hasChanged) subscriber.next(results.slice() as T[]);
      if (state !== "open") subscriber.complete();
    };
    const schedule = (): void => {
      if (!isScheduled) queueMicrotask(emit);
      isScheduled = true;
    };
    const query = new LiveQuery(table, plan, {
      resultsMayChange: schedule,
      matchEdited() {
        isEdited = true;
        schedule();
      },
      report: store.report,
    });

    subscriber.add(store.stateChanges.subscribe(schedule));
    emit();
    return () => query.dispose();
  });
}
