import { observeAs } from "./observe.js";
import { isSameValue } from "./observer.js";
import { isObject, type Properties } from "./plain-data.js";
import { PropertySources } from "./source-table.js";
import { isTracking } from "./tracking.js";

const FIELDS = /* @__PURE__ */ Symbol("fields");

interface Model {
  readonly [FIELDS]: ModelFields;
}

/** Inherits nothing, like `Object.create(null)`, but unlike it does not start as a slow dictionary. */
const NO_PROPERTIES: object = /* @__PURE__ */ Object.create(null);

/** The values and sources of a model's fields. The model itself stays unwrapped, so `#private` members work. */
export class ModelFields extends PropertySources {
  readonly values = Object.create(NO_PROPERTIES) as Properties;
  ignored: PropertyKey[] | undefined = undefined;
  /** Whether fields that appear after construction are observed too. */
  adoptsNewFields = false;

  read(key: PropertyKey): unknown {
    if (isTracking()) this.trackProperty(key);
    return observeAs(this.values[key], key);
  }

  write(key: PropertyKey, value: unknown): void {
    if (isSameValue(this.values[key], value)) return;
    this.values[key] = value;
    this.propertyChanged(key);
  }
}

/** The fields of `model`, if it is one. */
export function existingFields(model: object): ModelFields | undefined {
  return Object.hasOwn(model, FIELDS) ? (model as Model)[FIELDS] : undefined;
}

/** Stands for all of a model, tracked or not. Only `objectWillChange.send()` changes it. */
export const WHOLE_MODEL: symbol = /* @__PURE__ */ Symbol("objectWillChange");

/** Hands back a view's model, and makes what is running depend on the model as a whole. */
export function heldModel<T>(value: T): T {
  if (isTracking() && isObject(value)) existingFields(value)?.trackProperty(WHOLE_MODEL);
  return value;
}

/** The fields of `model`, which becomes one if it was not. */
export function fieldsOf(model: object): ModelFields {
  let fields = existingFields(model);
  if (!fields) Object.defineProperty(model, FIELDS, { value: (fields = new ModelFields()) });
  return fields;
}

/** Shared by every model that has a field of the name, so an instance costs no closures. */
const descriptors = /* @__PURE__ */ new Map<PropertyKey, PropertyDescriptor>();
/** Bounds the cache when a model is used as a dictionary. */
const MOST_DESCRIPTORS = 4096;

/** Makes `key` an observed property of the model's own, which spreading and `JSON.stringify` still see. */
export function defineObservedField(model: object, fields: ModelFields, key: PropertyKey, value: unknown): void {
  let descriptor = descriptors.get(key);
  if (!descriptor) {
    descriptor = {
      enumerable: true,
      configurable: true,
      get(this: Model) {
        return this[FIELDS].read(key);
      },
      set(this: Model, next: unknown) {
        this[FIELDS].write(key, next);
      },
    };
    if (descriptors.size < MOST_DESCRIPTORS) descriptors.set(key, descriptor);
  }
  Object.defineProperty(model, key, descriptor);
  fields.write(key, value);
}
