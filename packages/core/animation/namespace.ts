import { requireAccessor } from "../state/decorators.js";
import { ValueType } from "../state/value-type.js";

let made = 0;

/** Keeps the ids of one component's matched views apart from those of any other. */
export class NamespaceID extends ValueType {
  /** @internal */
  readonly serial: number = ++made;
}

/** What `@Namespace` holds. */
export type Namespace = NamespaceID;

/**
 * Gives a component a namespace of its own, for `matchedGeometryEffect`.
 * @example @Namespace accessor cards!: Namespace;
 */
export function Namespace<This>(
  _target: ClassAccessorDecoratorTarget<This, Namespace>,
  context: ClassAccessorDecoratorContext<This, Namespace>,
): ClassAccessorDecoratorResult<This, Namespace> {
  requireAccessor("Namespace", context);
  return { init: () => new NamespaceID() };
}

export declare namespace Namespace {
  /** The type of a namespace, under Swift's name. */
  type ID = NamespaceID;
}
