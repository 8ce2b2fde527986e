import { Observable } from "rxjs";
import { fieldsOf, WHOLE_MODEL } from "./model-fields.js";
import { snapshot } from "./snapshot.js";
import { untracked, Watcher } from "./tracking.js";

/** Emits when a model changes. `send()` makes it emit, and updates the views that hold the model. */
export type ObservableObjectPublisher = Observable<void> & { send(): void };

const publishers = /* @__PURE__ */ new WeakMap<object, ObservableObjectPublisher>();

/** The publisher of a model's changes. */
export function changesOf(model: object): ObservableObjectPublisher {
  const known = publishers.get(model);
  if (known) return known;
  const fields = fieldsOf(model);
  const readAll = (): void => {
    fields.trackProperty(WHOLE_MODEL);
    for (const key of Reflect.ownKeys(fields.values)) snapshot(fields.read(key));
  };
  const changes = new Observable<void>((subscriber) => {
    const watcher: Watcher = new Watcher({
      sourceChanged() {
        watcher.run(readAll);
        untracked(() => subscriber.next());
      },
    });
    watcher.run(readAll);
    return () => watcher.stop();
  });
  const publisher = Object.assign(changes, { send: () => fields.propertyChanged(WHOLE_MODEL) });
  publishers.set(model, publisher);
  return publisher;
}
