import { ArrayObserver } from "./array-observer.js";
import { type BindingLink, DerivedLink, type SameValue } from "./binding-link.js";
import { observerOf } from "./observer.js";
import { untracked } from "./tracking.js";

type IdOf = (element: unknown) => unknown;

/** Shared by all the rows of an array, so that finding them again after a shuffle is linear and not quadratic. */
const indexes = /* @__PURE__ */ new WeakMap<object, { version?: number; idOf: IdOf; byId: Map<unknown, number> }>();

function arrayObserverOf(array: unknown): ArrayObserver | undefined {
  const observer = observerOf(array);
  return observer instanceof ArrayObserver ? observer : undefined;
}

/** Points at the element of an array that has a given id, wherever it moves. */
export class ElementLink extends DerivedLink {
  private last: unknown = undefined;

  constructor(
    parent: BindingLink,
    private readonly idOf: IdOf,
    private readonly id: unknown,
    private index: number,
  ) {
    super(parent);
    // The element may be gone before the first read, as when an action outlives its row.
    untracked(() => this.locate(parent.read()));
  }

  read(): unknown {
    const array = this.parent.read();
    const isPresent = untracked(() => this.locate(array));
    if (isPresent) arrayObserverOf(array)?.trackPresence(this.last);
    else arrayObserverOf(array)?.trackContents();
    return this.last;
  }

  write(value: unknown): void {
    const array = untracked(() => this.parent.read());
    if (!untracked(() => this.locate(array))) return;
    this.last = value;
    this.parent.writePart(array as object, this.index, value);
  }

  override writePart(holder: object, key: string | number, value: unknown): void {
    if (untracked(() => this.locate(this.parent.read()))) super.writePart(holder, key, value);
  }

  equals(other: BindingLink, same: SameValue): boolean {
    return other instanceof ElementLink && Object.is(other.id, this.id) && this.parent.equals(other.parent, same);
  }

  /** Brings `index` and `last` up to date, and answers whether the element is still there. */
  private locate(array: unknown): boolean {
    if (!Array.isArray(array)) return false;
    if (this.takeAt(array, this.index)) return true;
    const { idOf } = this;
    const version = arrayObserverOf(array)?.version;
    const known = indexes.get(array);
    if (known) {
      const index = known.byId.get(this.id);
      if (this.takeAt(array, index)) return true;
      if (index === undefined && version !== undefined && known.version === version && known.idOf === idOf)
        return false;
    }
    const byId = new Map<unknown, number>();
    array.forEach((element, index) => {
      const id = idOf(element);
      if (!byId.has(id)) byId.set(id, index);
    });
    indexes.set(array, { version, idOf, byId });
    return this.takeAt(array, byId.get(this.id));
  }

  private takeAt(array: readonly unknown[], index: number | undefined): boolean {
    if (index === undefined || index < 0 || index >= array.length) return false;
    const element = array[index];
    const id = this.idOf(element);
    if (id !== this.id && !Object.is(id, this.id)) return false;
    this.index = index;
    this.last = element;
    return true;
  }
}
