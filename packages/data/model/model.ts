import { describeValue, MartletError, untracked } from "martlet/core";
import {
  Entity,
  findEntity,
  registerEntity,
  type DeleteRule,
  type Field,
  type FieldOptions,
  type ModelType,
} from "./entity.js";
import { bindRecord, holdValue, recordOf, type ModelRecord } from "./record.js";

/** A decorator for a field of a model. */
export type ModelFieldDecorator = <This extends object, Value>(
  target: undefined,
  context: ClassFieldDecoratorContext<This, Value>,
) => void;

/** The stored record that the next instance is for. */
let loading: ModelRecord | undefined;
const accessors = /* @__PURE__ */ new WeakMap<Field, PropertyDescriptor>();
const constructorArguments = /* @__PURE__ */ new WeakMap<Entity, unknown[]>();

/**
 * Makes a class a model: every field is observed, can be bound, and is saved once the model is in a context.
 * The name identifies the class in stored data, so keep it even if you rename the class.
 *
 * ```ts
 * @Model("Trip")
 * class Trip extends PersistentModel {
 *   start = new Date();
 *   constructor(public name: string) { super(); }
 * }
 * ```
 * To load a record Martlet calls the constructor without arguments, then fills in what is stored.
 */
export function Model(name: string): <T extends ModelType>(type: T, context: ClassDecoratorContext<T>) => T {
  if (typeof name !== "string" || name === "") {
    throw new MartletError(
      "model-name",
      `@Model got ${describeValue(name)} for a name. Write @Model("Trip"): a class's own name does not survive minifying.`,
    );
  }
  return <T extends ModelType>(type: T): T => {
    class Stored extends (type as unknown as new (...parameters: unknown[]) => object) {
      constructor(...parameters: unknown[]) {
        const isOutermost = new.target === Stored;
        const stored = isOutermost ? loading : undefined;
        if (isOutermost) loading = undefined;
        super(...parameters);
        if (isOutermost) attach(this, stored ?? recordOf(this), stored === undefined);
      }
    }
    Object.defineProperty(Stored, "name", { value: name });
    // `ForEach` needs an id, whether or not the class extends `PersistentModel`.
    if (!("id" in Stored.prototype)) Object.defineProperty(Stored.prototype, "id", DEFAULT_ID);
    // `@State` warns of instances that it cannot observe, unless they carry a tag.
    Object.defineProperty(Stored.prototype, Symbol.toStringTag, { value: name });
    registerEntity(new Entity(name, Stored));
    return Stored as unknown as T;
  };
}

const DEFAULT_ID: PropertyDescriptor = {
  get(this: object): string {
    return recordOf(this).id;
  },
  // Without `useDefineForClassFields`, a class's own `id` field arrives as an assignment.
  set(this: object, value: unknown): void {
    Object.defineProperty(this, "id", { value, writable: true, enumerable: true, configurable: true });
  },
};

/** Moves a new instance's fields into its record. */
function attach(model: object, record: ModelRecord, isNew: boolean): void {
  const { entity } = record;
  record.values = entity.slots();
  for (const [name, value] of Object.entries(model) as [string, unknown][]) {
    if (typeof value === "function" || entity.isTransient(name)) continue;
    const field = entity.declare(name);
    record.values[field.index] = holdValue(value, field);
    Object.defineProperty(model, name, accessorFor(field));
  }
  bindRecord(model, record);
  // A field that appeared later would not be saved. This makes adding one an error.
  Object.preventExtensions(model);
  record.instance = model;
  if (isNew) untracked(() => entity.fields.forEach((field) => record.relink(field, undefined)));
}

function accessorFor(field: Field): PropertyDescriptor {
  let accessor = accessors.get(field);
  if (!accessor) {
    accessor = {
      enumerable: true,
      get(this: object): unknown {
        return recordOf(this).get(field);
      },
      set(this: object, value: unknown): void {
        recordOf(this).set(field, value);
      },
    };
    accessors.set(field, accessor);
  }
  return accessor;
}

/** Gives a stored record an instance, which holds the class's default values. */
export function instantiate(record: ModelRecord): void {
  const { entity } = record;
  const construct = (parameters: unknown[]): void => {
    loading = record;
    untracked(() => Reflect.construct(entity.type, parameters) as object);
    constructorArguments.set(entity, parameters);
  };
  try {
    construct(constructorArguments.get(entity) ?? []);
  } catch (cause) {
    if (cause instanceof MartletError) throw cause;
    try {
      // A constructor with labelled arguments takes them apart, so it needs an object.
      construct([{}]);
    } catch {
      throw new MartletError(
        "model-constructor",
        `The constructor of ${entity.name} throws when it is called without arguments, as it is to load a record: ` +
          `${String(cause)}. Give its parameters default values.`,
        { cause },
      );
    }
  }
}

function annotation(options: FieldOptions): ModelFieldDecorator {
  return (_target, context) => {
    // A subclass has the field too, and is an entity of its own.
    const told = new WeakSet<object>();
    context.addInitializer(function () {
      if (told.has(this.constructor)) return;
      told.add(this.constructor);
      findEntity(this.constructor)?.annotate(String(context.name), options);
    });
  };
}

/** Marks a field of a model that is neither saved nor observed. */
export const Transient: ModelFieldDecorator = /* @__PURE__ */ annotation({ isTransient: true });

/** The labelled arguments of {@link Attribute}. */
export interface AttributeOptions {
  /** What an earlier version of the app called the field. */
  originalName?: string;
}

/**
 * Says how a field is stored. With `"unique"`, the field's string or number identifies the record on every device,
 * and inserting a model with a value that is taken updates the existing record.
 */
export function Attribute(option: "unique", options?: AttributeOptions): ModelFieldDecorator;
export function Attribute(options: AttributeOptions): ModelFieldDecorator;
export function Attribute(first: "unique" | AttributeOptions, second?: AttributeOptions): ModelFieldDecorator {
  if (first === "unique") return annotation({ isUnique: true, originalName: second?.originalName });
  if (typeof first === "object") return annotation({ originalName: first.originalName });
  throw new MartletError("unknown-case", `@Attribute got ${describeValue(first)}. Use "unique" or { originalName }.`);
}

/** The labelled arguments of {@link Relationship}. */
export interface RelationshipOptions extends AttributeOptions {
  /** What deleting this model does to the related ones. The default is `"nullify"`. */
  deleteRule?: DeleteRule;
  /** The field of the related model that points back. Setting either side then sets the other. */
  inverse?: string;
  /** The related class. It is needed only where several models have a field named like `inverse`. */
  for?: () => ModelType;
}

/** Adds a delete rule or an inverse to a field that holds a model or a list of models. */
export function Relationship(options: RelationshipOptions = {}): ModelFieldDecorator {
  const { deleteRule = "nullify", inverse, originalName } = options;
  if (!["nullify", "cascade", "deny"].includes(deleteRule)) {
    throw new MartletError(
      "unknown-case",
      `@Relationship got the deleteRule ${describeValue(deleteRule)}. Use "nullify", "cascade" or "deny".`,
    );
  }
  return annotation({ deleteRule, inverse, originalName, related: options.for });
}
