import {
  type Binding,
  PlainBinding,
  Cell,
  EnvironmentKey,
  extendView,
  RowNode,
  TransparentNode,
  View,
  withAnimation,
  type ViewNode,
  closureOf,
  type Closure,
} from "martlet/core";
import { Button } from "../controls/button/button.js";
import { control } from "../controls/shared/control.js";
import { localized } from "../text/localized.js";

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
    Button(isEditing ? localized`Done` : localized`Edit`, toggle)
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
export interface EditActions {
  readonly onDelete?: ((offsets: number[]) => unknown) | null;
  readonly onMove?: ((offsets: number[], to: number) => unknown) | null;
}

class EditActionsNode extends TransparentNode<EditActions> {
  override update(previous?: View): void {
    super.update();
    const [before, now] = [previous?.props as EditActions | undefined, this.props];
    if (before && !(before.onDelete ?? before.onMove) !== !(now.onDelete ?? now.onMove)) this.membersChanged();
  }
}

/** The action of this name that is set on a row's own `ForEach`, inside its list. */
export function editActionOf<Name extends keyof EditActions>(
  row: RowNode | undefined,
  name: Name,
  list: ViewNode,
): EditActions[Name] {
  for (let node = row?.parent.parent; node && node !== list && !(node instanceof RowNode); node = node.parent) {
    if (node instanceof EditActionsNode && name in node.props) return node.props[name];
  }
  return undefined;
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
    onDelete(action: Closure<"perform", EditActions["onDelete"]>): View;
    /** On a `ForEach` in a list: lets rows be moved by dragging, and with Alt and an arrow key. */
    onMove(action: Closure<"perform", EditActions["onMove"]>): View;
  }
}

extendView({
  onDelete(onDelete: Closure<"perform", EditActions["onDelete"]>): View {
    return new View(EditActionsNode, { onDelete: closureOf(onDelete, "perform") }, this);
  },
  onMove(onMove: Closure<"perform", EditActions["onMove"]>): View {
    return new View(EditActionsNode, { onMove: closureOf(onMove, "perform") }, this);
  },
});
