import { describeValue, MartletError } from "martlet/core";
import { entityOf, type Entity, type ModelType } from "../model/entity.js";
import { instantiate } from "../model/model.js";
import { ModelRecord } from "../model/record.js";
import type { ModelContext } from "./context.js";

/** The model classes of a store, and the version of their shape. */
export interface Schema {
  readonly models: readonly ModelType[];
  readonly version: number;
}

/** Lists the model classes of a store. Raise `version` when older copies of the app must no longer open it. */
export function Schema(models: readonly ModelType[], { version = 1 }: { version?: number } = {}): Schema {
  checkVersion("A schema's version", version);
  return { models, version };
}

/** Turns a record's stored fields into those of the next version, by changing the object. */
export type RecordMigration = (fields: Record<string, unknown>) => void;

/** One step between two versions of a schema. */
export interface MigrationStage {
  readonly fromVersion: number;
  readonly toVersion: number;
  /**
   * A function for each model that changed, by the model's name. It runs whenever an older record is read, also one
   * that arrives late from another device, so it must depend on nothing but the fields.
   */
  readonly migrate?: Readonly<Record<string, RecordMigration>>;
  /** Runs when a device first opens its older copy, for changes across records. If it throws, nothing is changed. */
  readonly didMigrate?: (context: ModelContext) => void;
}

/** Makes the steps of a {@link SchemaMigrationPlan}. */
export const MigrationStage = {
  /** A step that only adds, removes or renames fields and models, which needs no code. */
  lightweight: (stage: Pick<MigrationStage, "fromVersion" | "toVersion">): MigrationStage => stage,
  /** A step with code. */
  custom: (stage: MigrationStage): MigrationStage => stage,
};

/** How data from earlier versions of a schema is read. Keep every stage for good. */
export interface SchemaMigrationPlan {
  readonly stages: readonly MigrationStage[];
}

function checkVersion(what: string, version: number): void {
  if (Number.isSafeInteger(version) && version >= 1) return;
  throw new MartletError("schema-version", `${what} is ${describeValue(version)}. Use a whole number from 1 up.`);
}

/** The entities of a schema, with their fields known and checked. */
export function entitiesOf(schema: Schema): Entity[] {
  const entities = [...new Set(schema.models)].map(entityOf);
  for (const entity of entities) {
    if (entities.some((other) => other !== entity && other.name === entity.name)) {
      throw new MartletError("model-name", `Two classes are marked @Model("${entity.name}"). Give each its own name.`);
    }
    instantiate(new ModelRecord(entity));
    if (entity.fields.filter((field) => field.isUnique).length > 1) {
      throw new MartletError("unique-attribute", `${entity.name} has several unique attributes. Keep one.`);
    }
  }
  for (const { label, inverse, related } of entities.flatMap((entity) => entity.fields)) {
    if (inverse === undefined) continue;
    const candidates = entities.filter((other) => other.find(inverse) && (!related || related() === other.type));
    if (candidates.length === 1) continue;
    const problem = candidates.length
      ? `${candidates.map(({ name }) => name).join(" and ")} each have that field. Add for: () => ${candidates[0].name}.`
      : "no model of the container has that field. Check the name, and list the related class in `for`.";
    throw new MartletError("relationship-inverse", `${label} has the inverse "${inverse}", but ${problem}`);
  }
  return entities;
}

/** The stages of a plan, checked and oldest first. */
export function stagesOf(plan: SchemaMigrationPlan | undefined, schema: Schema): MigrationStage[] {
  const stages = (plan?.stages ?? []).toSorted((a, b) => a.toVersion - b.toVersion);
  const names = schema.models.map((type) => entityOf(type).name);
  let reached = 1;
  for (const { fromVersion, toVersion, migrate = {} } of stages) {
    checkVersion("A stage's fromVersion", fromVersion);
    checkVersion("A stage's toVersion", toVersion);
    const stage = `The stage from version ${fromVersion} to ${toVersion}`;
    if (fromVersion < reached || toVersion <= fromVersion || toVersion > schema.version) {
      throw new MartletError(
        "migration-plan",
        `${stage} does not fit. Stages lead upwards without overlapping, to the schema's version ${schema.version} at most.`,
      );
    }
    const unknown = Object.keys(migrate).find((name) => !names.includes(name));
    if (unknown !== undefined) {
      throw new MartletError("migration-plan", `${stage} migrates "${unknown}". The models are ${names.join(", ")}.`);
    }
    reached = toVersion;
  }
  return stages;
}
