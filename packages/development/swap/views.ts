import { ComponentNode, EmptyView, pages, type ComponentClass, type ComponentDefinition } from "../../core/index.js";
import type { View, ViewModifier, ViewNode } from "../../core/index.js";
import { construct } from "../../core/view/component.js";
import { Belongings } from "./belongings.js";
import { shareState, versions, type InitialValues } from "./state.js";

export type { InitialValues } from "./state.js";

type ViewMaker = () => View | ViewModifier;

const firstVersions = new Map<string, ViewMaker>();
const edits = new Map<ComponentDefinition, { next: ComponentDefinition; initialValues: InitialValues }>();
const actions: (() => void)[] = [];
let isScheduled = false;
let isReloading = false;

/** Called before each swap. */
export const swapListeners = new Set<() => void>();

function definitionOf(make: ViewMaker): ComponentDefinition {
  const made = make();
  const described = "body" in made ? made.body(EmptyView()) : made;
  return (described as View & { definition: ComponentDefinition }).definition;
}

/**
 * A view's type is part of its identity, so every version of it must be the same function. This returns the first,
 * and has it take on the code of `made` at the next swap.
 */
export function stableView<T>(key: string, name: string, initialValues: InitialValues, made: T): T {
  const next = definitionOf(made as ViewMaker);
  if (name && [next.source.name, "View", "Modifier"].includes(next.name)) Object.assign(next, { name });
  const first = firstVersions.get(key);
  if (!first) {
    firstVersions.set(key, made as ViewMaker);
    versions.set(next, initialValues);
    return made;
  }
  edits.set(definitionOf(first), { next, initialValues });
  scheduleSwap();
  return first as T;
}

/** Brings every page up to date once the modules that are loading have run. `action` is a part of that. */
export function scheduleSwap(action?: () => void): void {
  if (action) actions.push(action);
  if (!isScheduled) queueMicrotask(swap);
  isScheduled = true;
}

/** Gives up on an edit that cannot be swapped in, and loads the page again. */
export function reloadBecause(reason: string): void {
  console.info(`[martlet] Reloading, as ${reason}.`);
  isReloading = true;
  location.reload();
}

function swap(): void {
  if (isReloading) return;
  isScheduled = false;
  for (const listener of swapListeners) listener();
  for (const page of pages) page.flush();
  const belongings = [...pages].map((page) => new Belongings(page));
  const earlier = new Map([...edits.keys()].map((definition) => [definition, versions.get(definition) ?? {}]));
  for (const [definition, { next, initialValues }] of edits) {
    Object.assign(definition, next);
    versions.set(definition, initialValues);
  }
  edits.clear();
  for (const page of pages) renew(page.window, earlier);
  for (const action of actions.splice(0)) action();
  for (const kept of belongings) kept.handOver();
}

/** Gives each edited component a new instance. All the app's bodies run, as any may call a changed chain method. */
function renew(node: ViewNode | undefined, earlier: ReadonlyMap<ComponentDefinition, InitialValues>): void {
  if (!node) return;
  if (node instanceof ComponentNode && versions.has(node.definition)) {
    const initialValues = earlier.get(node.definition);
    if (initialValues) replaceInstance(node, initialValues);
    node.refreshLater();
  }
  for (const child of node.childNodes) renew(child, earlier);
}

function replaceInstance(node: ComponentNode, initialValues: InitialValues): void {
  const { instance: old, definition } = node;
  if (!old) return;
  try {
    const next = definition.isClass ? construct(definition.source as ComponentClass, node) : undefined;
    shareState(
      { instance: old, initialValues },
      next && { instance: next, initialValues: versions.get(definition) ?? {} },
    );
    node.instance = next;
  } catch (cause) {
    node.reportThrown("body-threw", "A field's initializer", cause);
  }
}
