import { describeValue, MartletError, observe } from "martlet/core";

/** The screens on a stack, as values of any type. Where they all have one type, an array serves as well. */
export interface NavigationPath {
  /** The values, from the first screen pushed to the top one. */
  readonly elements: unknown[];
  /** How many values it holds. */
  readonly count: number;
  /** Whether the stack is at its root. */
  readonly isEmpty: boolean;
  /** Pushes the screen for a value. */
  append(value: unknown): void;
  /** Pops screens: one, unless told how many. */
  removeLast(count?: number): void;
}

function append(this: NavigationPath, value: unknown): void {
  this.elements.push(value);
}

function removeLast(this: NavigationPath, count = 1): void {
  const { length } = this.elements;
  if (!Number.isInteger(count) || count < 0 || count > length) {
    const message = `NavigationPath cannot remove ${describeValue(count)} of its ${length} values. Check its count first.`;
    throw new MartletError("bad-path", message);
  }
  this.elements.splice(length - count);
}

/**
 * Makes a path for `NavigationStack`.
 *
 * ```ts
 * @State accessor path = NavigationPath();
 * ```
 */
export function NavigationPath(elements: Iterable<unknown> = []): NavigationPath {
  // A plain object, so that `onChange` and `snapshot` treat it as the value that it is in Swift.
  return observe({
    elements: [...elements],
    get count(): number {
      return this.elements.length;
    },
    get isEmpty(): boolean {
      return this.elements.length === 0;
    },
    append,
    removeLast,
  });
}

/** Whether a value was made by {@link NavigationPath}. */
export function isNavigationPath(value: unknown): value is NavigationPath {
  return Array.isArray((value as NavigationPath | undefined)?.elements);
}
