import {
  caseOf,
  Cell,
  closureOf,
  EnvironmentKey,
  extendView,
  PlainBinding,
  RowNode,
  TransparentNode,
  View,
  withAnimation,
  type Binding,
  type Closure,
  type EditActions,
  type ViewNode,
} from "martlet/core";
import { Button } from "../controls/button/button.js";
import { checkBinding, control } from "../controls/shared/control.js";
import { phrase } from "../text/phrase.js";
import { moveOffsets, removeAtOffsets } from "./offsets.js";

/** Whether lists show their controls for deleting, moving and selecting. */
export type EditMode = "inactive" | "transient" | "active";

const sharedMode = /* @__PURE__ */ new Cell<EditMode>("editMode", "inactive");
const SHARED = /* @__PURE__ */ PlainBinding({
  get: () => sharedMode.get(),
  set: (mode: EditMode) => sharedMode.set(mode),
});

export const editModeKey = EnvironmentKey<Binding<EditMode>>({ name: "editMode", defaultValue: SHARED });

const Toggler = /* @__PURE__ */ control("EditButton", (_props, { read }) => {
  const mode = read(editModeKey);
  const isEditing = mode.wrappedValue !== "inactive";
  const toggle = (): void => withAnimation(() => void (mode.wrappedValue = isEditing ? "inactive" : "active"));
  return (
    Button(isEditing ? phrase`Done` : phrase`Edit`, toggle)
      .fontWeight(isEditing ? "semibold" : undefined)
      // Editing belongs to a screen, unless the app keeps the mode itself.
      .onDisappear(() => mode === SHARED && sharedMode.set("inactive"))
  );
});

/** A button that switches `editMode`, and so the controls of the lists that share it. */
export function EditButton(): View {
  return Toggler({});
}

/** What can be done to the rows of a `ForEach`. */
export interface RowEdits {
  readonly onDelete?: ((offsets: number[]) => unknown) | null;
  readonly onMove?: ((offsets: number[], to: number) => unknown) | null;
}

class EditActionsNode extends TransparentNode<RowEdits> {
  override update(previous?: View): void {
    super.update();
    const [before, now] = [previous?.props as RowEdits | undefined, this.props];
    if (before && !(before.onDelete ?? before.onMove) !== !(now.onDelete ?? now.onMove)) this.membersChanged();
  }
}

/** The actions that `editActions` stands for, on a binding to an array. */
export function editsOf(data: unknown, editActions: EditActions = []): RowEdits {
  const kinds = { all: ["delete", "move"], delete: ["delete"], move: ["move"] };
  const allowed = [editActions].flat().flatMap((kind) => caseOf(kinds, kind, "edit action"));
  if (allowed.length === 0) return {};
  const binding = checkBinding(data as Binding<unknown[]>, "The data of rows with editActions");
  const edit = (change: (array: unknown[]) => void): void => {
    const array = [...binding.wrappedValue];
    change(array);
    binding.wrappedValue = array;
  };
  return {
    onDelete: allowed.includes("delete") ? (offsets) => edit((array) => removeAtOffsets(array, offsets)) : undefined,
    onMove: allowed.includes("move") ? (offsets, to) => edit((array) => moveOffsets(array, offsets, to)) : undefined,
  };
}

/** The action of this name that is set on a row's own `ForEach`, inside its list. */
export function editActionOf<Name extends keyof RowEdits>(
  row: RowNode | undefined,
  name: Name,
  list: ViewNode,
): RowEdits[Name] {
  for (let node = row?.parent.parent; node && node !== list && !(node instanceof RowNode); node = node.parent) {
    if (node instanceof EditActionsNode && name in node.props) return node.props[name];
  }
  const rows = row?.parent.props;
  return rows?.editActions && editsOf(rows.data, rows.editActions)[name];
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** A binding to whether lists are being edited. Set your own to keep the mode in your state. */
    editMode: Binding<EditMode>;
  }

  interface View {
    /** Sets the edit mode. Declared on its own so that `Binding.constant("active")` is read as a mode. */
    environment(name: "editMode", value: Binding<EditMode>): View;
    /** On a `ForEach` in a list: lets rows be deleted by a swipe, in edit mode and with the Delete key. */
    onDelete(action: Closure<"perform", RowEdits["onDelete"]>): View;
    /** On a `ForEach` in a list: lets rows be moved by dragging, and with Alt and an arrow key. */
    onMove(action: Closure<"perform", RowEdits["onMove"]>): View;
  }
}

extendView({
  onDelete(onDelete: Closure<"perform", RowEdits["onDelete"]>): View {
    return new View(EditActionsNode, { onDelete: closureOf(onDelete, "perform") }, this);
  },
  onMove(onMove: Closure<"perform", RowEdits["onMove"]>): View {
    return new View(EditActionsNode, { onMove: closureOf(onMove, "perform") }, this);
  },
});
