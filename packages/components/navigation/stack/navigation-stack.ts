import { splitOptions, View, type Binding, type LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { checkBinding } from "../../controls/shared/control.js";
import type { NavigationRoute } from "../browser/route.js";
import { covering } from "../cover.js";
import type { NavigationPath } from "./navigation-path.js";
import { NestedBarsNode } from "./screen.js";
import { StackBox, type StackProps } from "./stack-box.js";

/** Labelled arguments of `NavigationStack`, whose path holds values of the type `Value`. */
export interface NavigationStackOptions<Value> {
  /** The values whose screens are pushed. Change it to navigate from code. */
  readonly path?: Binding<Value[]> | Binding<NavigationPath>;
  /** Maps the path to and from the page's address. Links by value then have an `href`. */
  readonly route?: NavigationRoute<Value[]>;
  /** With `false`, the stack leaves the browser's history, address and title alone. */
  readonly history?: boolean;
  /** The first screen, for those who would rather label it. */
  readonly root?: LaterContent;
}

/**
 * A root screen, over which links push others. The browser's Back and Forward pop and push them.
 *
 * ```ts
 * NavigationStack(
 *   List(fruits, (fruit) => NavigationLink(fruit.name, { value: fruit }))
 *     .navigationDestination({ for: Fruit }, (fruit) => FruitDetail({ fruit }))
 *     .navigationTitle("Fruit"),
 * );
 * ```
 */
export function NavigationStack<Value>(options: NavigationStackOptions<Value>, ...root: LaterContent[]): View;
export function NavigationStack(...root: LaterContent[]): View;
export function NavigationStack(...args: unknown[]): View {
  const [options, root] = splitOptions<StackProps & { root: LaterContent }, LaterContent>(args);
  const { route, history = true } = options;
  const path = options.path === undefined ? undefined : checkBinding(options.path, "NavigationStack's path");
  const stack = new View(StackBox, { path, route, history }, builtLater([options.root, ...root]));
  return new View(NestedBarsNode, undefined, covering(stack));
}
