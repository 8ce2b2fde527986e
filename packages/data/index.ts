import "./views/model-container.js";

export type { DeleteRule, ModelType } from "./model/entity.js";
export {
  Attribute,
  type AttributeOptions,
  Model,
  type ModelFieldDecorator,
  Relationship,
  type RelationshipOptions,
  Transient,
} from "./model/model.js";
export { type PersistentIdentifier, PersistentModel } from "./model/persistent-model.js";
export {
  FetchDescriptor,
  type FetchOptions,
  type Sortable,
  SortDescriptor,
  type Sorting,
  type SortKey,
  type SortOrder,
} from "./query/descriptor.js";
export { ModelConfiguration, ModelContainer, type ModelContainerOptions } from "./store/container.js";
export type { ModelContext } from "./store/context.js";
export { MigrationStage, type RecordMigration, Schema, type SchemaMigrationPlan } from "./store/schema.js";
export type { ModelContainerState } from "./store/store.js";
export { UndoManager } from "./store/undo.js";
export type { SyncRefusal } from "./sync/messages.js";
export type { ModelSync, SignOutOptions, SyncOptions, SyncStatus } from "./sync/model-sync.js";
export type { ModelContainerModifierOptions, ModelContainerResult } from "./views/model-container.js";
export { Query, type QueryDecorator, type QueryOptions } from "./views/query.js";
