/**
 * The base of immutable values that have methods, such as `Color`, `Font` and `Animation`. Like Swift structs they
 * are compared by their own enumerable fields, and state holds them as they are. Keep caches in `#private` fields.
 */
export abstract class ValueType {}
