import { describeValue, MartletError } from "martlet/core";

/** A class marked with `@Model`. */
export type ModelType<T extends object = object> = new (...parameters: never[]) => T;

/** What deleting a model does to the models that one of its relationships refers to. */
export type DeleteRule = "nullify" | "cascade" | "deny";

/** What the decorators say about a field. */
export interface FieldOptions {
  isTransient?: boolean;
  isUnique?: boolean;
  originalName?: string;
  deleteRule?: DeleteRule;
  inverse?: string;
  related?: () => ModelType;
}

/** A stored field of a model class. */
export interface Field extends FieldOptions {
  readonly name: string;
  /** Its place among a record's values. */
  readonly index: number;
  /** What messages call it, such as `Trip.name`. */
  readonly label: string;
}

/** What is known about a model class. Types are erased, so its fields are learnt from its instances. */
export class Entity {
  readonly fields: Field[] = [];
  readonly #fieldsByName = new Map<string, Field>();
  readonly #options = new Map<string, FieldOptions>();

  constructor(
    readonly name: string,
    readonly type: ModelType,
  ) {}

  /** Notes what a decorator says, as the first instance is made. */
  annotate(name: string, options: FieldOptions): void {
    this.#options.set(name, { ...this.#options.get(name), ...options });
  }

  isTransient(name: string): boolean {
    return this.#options.get(name)?.isTransient === true;
  }

  /** An array with a place for each field. One that grew by assignment would reserve 16 more. */
  slots(): undefined[] {
    return this.fields.map(() => undefined);
  }

  find(name: string): Field | undefined {
    return this.#fieldsByName.get(name);
  }

  declare(name: string): Field {
    let field = this.#fieldsByName.get(name);
    if (!field) {
      field = { ...this.#options.get(name), name, index: this.fields.length, label: `${this.name}.${name}` };
      this.fields.push(field);
      this.#fieldsByName.set(name, field);
    }
    return field;
  }
}

const entities = /* @__PURE__ */ new WeakMap<object, Entity>();

export function registerEntity(entity: Entity): void {
  entities.set(entity.type, entity);
}

export function findEntity(type: unknown): Entity | undefined {
  return typeof type === "function" ? entities.get(type) : undefined;
}

export function entityOf(type: unknown): Entity {
  const entity = findEntity(type);
  if (entity) return entity;
  const name = typeof type === "function" ? `The class ${type.name}` : describeValue(type);
  throw new MartletError("not-a-model", `${name} is not a model class. Mark the class with @Model("Name").`);
}
