import { Cell, MartletError } from "martlet/core";
import { UndoManager as SharedUndoManager } from "yjs";
import type { Field } from "../model/entity.js";
import type { ModelRecord } from "../model/record.js";
import type { Store } from "./store.js";

/** Takes back the changes made in this tab, and leaves those from other tabs and devices alone. */
export interface UndoManager {
  /** Whether there is something to undo. Observable. */
  readonly canUndo: boolean;
  /** Whether there is something to redo. Observable. */
  readonly canRedo: boolean;
  /** Takes back what the last event changed, or the last run of typing. */
  undo(): void;
  /** Makes the last undone change again. */
  redo(): void;
  /** Forgets every step. */
  removeAllActions(): void;
}

/** Makes an undo manager, to assign to `modelContext.undoManager`. */
export function UndoManager(): UndoManager {
  return new StoreUndoManager();
}

/** Edits to one string that are closer together than this, in milliseconds, are undone as one. */
const TYPING_PAUSE = 1000;

export class StoreUndoManager implements UndoManager {
  readonly #canUndo = new Cell("UndoManager.canUndo", false);
  readonly #canRedo = new Cell("UndoManager.canRedo", false);
  #attached: { store: Store; steps: SharedUndoManager } | undefined;
  #typing: { record: ModelRecord; field: Field } | undefined;

  get canUndo(): boolean {
    return this.#canUndo.get() || (this.#attached?.store.hasChanges.get() ?? false);
  }

  get canRedo(): boolean {
    return this.#canRedo.get();
  }

  undo(): void {
    this.#step("undo");
  }

  redo(): void {
    this.#step("redo");
  }

  removeAllActions(): void {
    if (this.#attached?.store.isAutosaveEnabled) this.#attached.store.commit();
    this.#attached?.steps.clear();
  }

  attach(store: Store): void {
    if (this.#attached)
      throw new MartletError("undo-manager", "This UndoManager is in use. Make one for each context.");
    const scope = Array.from(store.tables.values(), (table) => table.shared);
    const steps = new SharedUndoManager(scope, {
      doc: store.document,
      trackedOrigins: new Set([store]),
      captureTimeout: TYPING_PAUSE,
    });
    for (const event of ["stack-item-added", "stack-item-popped", "stack-cleared"] as const) {
      steps.on(event, () => this.#update());
    }
    store.willCommit = (changes) => {
      const typing = typingIn(changes);
      if (!typing || typing.record !== this.#typing?.record || typing.field !== this.#typing.field)
        steps.stopCapturing();
      this.#typing = typing;
    };
    this.#attached = { store, steps };
  }

  detach(): void {
    if (!this.#attached) return;
    this.#attached.store.willCommit = undefined;
    this.#attached.steps.clear();
    this.#attached.steps.destroy();
    this.#attached = undefined;
  }

  #step(direction: "undo" | "redo"): void {
    if (!this.#attached) return;
    const { store, steps } = this.#attached;
    store.checkWritable(direction);
    store.commit();
    steps[direction]();
    this.#typing = undefined;
    this.#update();
  }

  #update(): void {
    this.#canUndo.set(this.#attached?.steps.canUndo() ?? false);
    this.#canRedo.set(this.#attached?.steps.canRedo() ?? false);
  }
}

function typingIn(changes: Store["changes"]): { record: ModelRecord; field: Field } | undefined {
  if (changes.size !== 1) return undefined;
  const [[record, change]] = changes;
  if (change === "whole" || change.size !== 1) return undefined;
  const [field] = change;
  return typeof record.values[field.index] === "string" ? { record, field } : undefined;
}
