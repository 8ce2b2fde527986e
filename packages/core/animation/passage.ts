import { REORDERED } from "../layout/box-flags.js";
import type { Box, TraitKey } from "../layout/box.js";
import { frameOf } from "../layout/position.js";
import { innermost, membersOf, WrapperBox } from "../layout/wrapper.js";
import type { Page } from "../render/page.js";
import { moveElement } from "../render/reorder.js";
import { Run } from "../render/runs.js";
import type { Surface } from "../render/surface.js";
import { isRightToLeft } from "../view/system-keys.js";
import { DIRTY, HAS_LEAVING, HOLDS_PREFERENCE, LEAVING, ViewNode } from "../view/node.js";
import { preferenceChanged } from "../view/preference.js";
import { View, type Content } from "../view/view.js";
import { formerOrigin, isNewSurface, rebase, watchNewSurfaces } from "./frame-motion.js";
import { LookTrack, PRESENT } from "./look-track.js";
import { changePhaseLater, phaseNodeOf, type PhaseNode } from "./phase-node.js";
import { mayAnimate, reducesMotion, transactionFor } from "./scope.js";
import { Transaction } from "./transaction.js";
import { lookOf, type AnyTransition, type TransitionHalf } from "./transition.js";

/** The trait that `.transition(…)` sets. */
export const TRANSITION: TraitKey<AnyTransition | undefined> = { defaultValue: undefined };

const FADE: TransitionHalf = { steps: [{ kind: "fade" }], bodies: [] };

/** How one member of a node comes or goes. */
interface Plan {
  /** The member, then the modifiers that groups outside the node have put around it. */
  readonly boxes: readonly Box[];
  readonly steps: TransitionHalf["steps"];
  readonly phaseNode: PhaseNode | undefined;
  readonly transaction: Transaction;
}

/** A node that has been removed, and lives on while its members leave. */
interface Departure {
  readonly node: ViewNode;
  readonly place: unknown;
  /** The members that have yet to set off. */
  plans: Plan[];
  /** The elements that it keeps on the page, each with the container that it was in. */
  readonly kept: Map<Surface, Surface>;
  readonly leaving: Set<Box>;
}

const departures = /* @__PURE__ */ new Map<ViewNode, Departure[]>();
const tracks = /* @__PURE__ */ new WeakMap<Box, { track: LookTrack; ended?: () => void }>();
/** Nodes that have been inserted since the last commit, each with whether it has come back. */
const arrivals = /* @__PURE__ */ new Map<ViewNode, Departure | undefined>();
const keptIn = /* @__PURE__ */ new WeakMap<Surface, Surface>();
let actsUnanimated = false;

const isInstant = ({ steps, bodies }: TransitionHalf): boolean => steps.length + bodies.length === 0;

/** Notes a transition that matters even to a change that is not animated. Until one does, those cost nothing. */
export function noteTransition({ insertion, removal }: AnyTransition): void {
  actsUnanimated ||= !!(insertion.animation ?? removal.animation) || isInstant(removal);
}

function withOuterWrappers(member: Box): Box[] {
  const boxes = [member];
  for (let box = member; box.layoutParent instanceof WrapperBox && box.layoutParent.adopted === box;) {
    boxes.push((box = box.layoutParent));
  }
  return boxes;
}

function planFor(node: ViewNode, member: Box, direction: "insertion" | "removal"): Plan | undefined {
  if (member.hasOwnTransition) return undefined;
  const boxes = withOuterWrappers(member);
  const transition = boxes[boxes.length - 1].trait(TRANSITION);
  const half = transition?.[direction] ?? FADE;
  let transaction = transactionFor(innermost(member));
  if (half.animation !== undefined && !transaction?.disablesAnimations) {
    transaction = transaction?.branch() ?? Transaction();
    transaction.animation = half.animation;
  }
  if (!transaction?.animation || isInstant(half)) return undefined;
  const phaseNode = half.bodies.length > 0 ? phaseNodeOf(member, node) : undefined;
  // A custom transition outside a group wraps all its members at once, and so cannot show just one of them.
  const fades = reducesMotion(member) || (half.bodies.length > 0 && !phaseNode);
  return { boxes, transaction, steps: fades ? FADE.steps : half.steps, phaseNode: fades ? undefined : phaseNode };
}

/** The outermost elements that a box is drawn in. */
export function surfacesOf(root: Box): Surface[] {
  const surfaces = new Set<Surface>();
  const visit = (box: Box): void => {
    if (box.surface) surfaces.add(box.surface);
    else if (box.isPlaced) for (const child of box.drawnChildren()) visit(child.drawnIn ?? child);
  };
  visit(root);
  return [...surfaces];
}

function setLeaving(node: ViewNode, isLeaving: boolean): void {
  node.flags = isLeaving ? node.flags | LEAVING : node.flags & ~LEAVING;
  if (!isLeaving && node.flags & DIRTY) node.host.enqueue(node);
  if (node.isActive) node.returned();
  for (const child of node.childNodes) if (child) setLeaving(child, isLeaving);
}

/** Keeps a removed node alive if any of its members has a transition to run. */
export function depart(node: ViewNode, place: unknown): boolean {
  const { parent } = node;
  if (!(actsUnanimated || mayAnimate(node)) || !parent || !node.isActive) return false;
  const members = membersOf(node);
  const plans = members.flatMap((member) => (member.isPlaced && planFor(node, member, "removal")) || []);
  if (plans.length === 0) {
    const removal = members[0]?.trait(TRANSITION)?.removal;
    if (!removal || !isInstant(removal)) return false;
    node.host.disposeFirst(node);
    return true;
  }
  const departure: Departure = { node, place, plans, kept: new Map(), leaving: new Set() };
  const siblings = departures.get(parent);
  if (siblings) siblings.push(departure);
  else departures.set(parent, [departure]);
  parent.flags |= HAS_LEAVING;
  setLeaving(node, true);
  if (node.flags & HOLDS_PREFERENCE) preferenceChanged(node);
  return true;
}

function unlist(departure: Departure): void {
  const parent = departure.node.parent!;
  const siblings = departures.get(parent) ?? [];
  siblings.splice(siblings.indexOf(departure) >>> 0, 1);
  if (siblings.length > 0) return;
  departures.delete(parent);
  parent.flags &= ~HAS_LEAVING;
}

function end(departure: Departure): void {
  unlist(departure);
  for (const surface of departure.kept.keys()) surface.outerElement.remove();
  if (!departure.node.isDisposed) departure.node.dispose();
}

/** Takes back a node that is leaving, with its state and its elements. */
export function reclaim(parent: ViewNode, place: unknown, content: Content): ViewNode | undefined {
  const continues = (node: ViewNode): boolean =>
    content instanceof View
      ? node.view.nodeType === content.nodeType && node.accepts(content)
      : Array.isArray(content) && node.view.nodeType === ViewNode;
  const departure = departures.get(parent)?.find((each) => each.place === place && continues(each.node));
  if (!departure) return undefined;
  const { node } = departure;
  unlist(departure);
  setLeaving(node, false);
  if (node.flags & HOLDS_PREFERENCE) preferenceChanged(node);
  for (const [surface, container] of departure.kept) {
    surface.container = container;
    surface.outerElement.inert = false;
  }
  for (const member of departure.leaving) tracks.get(member)!.ended = undefined;
  arrivals.set(node, departure);
  watchNewSurfaces();
  return node;
}

/** Notes a node whose members may have a transition to run once they are drawn. */
export function arrive(node: ViewNode): void {
  if (arrivals.has(node) || !(actsUnanimated || mayAnimate(node))) return;
  arrivals.set(node, undefined);
  watchNewSurfaces();
}

function run(plan: Plan, top: Box, surfaces: Surface[], ended?: () => void): LookTrack {
  const [member] = plan.boxes;
  const away = lookOf(plan.steps, top.size, isRightToLeft(top.environment));
  let entry = tracks.get(member);
  if (!entry) {
    const finished = (): void => {
      const { ended } = tracks.get(member) ?? {};
      tracks.delete(member);
      ended?.();
    };
    tracks.set(member, (entry = { track: new LookTrack(member, ended ? PRESENT : away, finished) }));
  }
  const { track } = entry;
  const [first] = surfaces;
  const inner = frameOf(first.box, top);
  entry.ended = ended;
  track.attach(surfaces, { x: first.x - inner.x, y: first.y - inner.y }, away);
  track.retarget(ended ? away : PRESENT, plan.transaction.animation, plan.transaction);
  // An animation that repeats for ever would never let the view go.
  if (ended && track.animator.end === Infinity) track.finish();
  else track.play();
  return track;
}

/** The surface that holds another's element, even while that is leaving. */
export function containerOf(surface: Surface): Surface | undefined {
  return surface.container ?? keptIn.get(surface);
}

/** Takes a surface out of the commit's hands, leaving its element where it shows. */
function keep(surface: Surface, departure: Departure): void {
  let container = surface.container!;
  if (container.box instanceof Run && container.container) {
    // A run is moved, resized and dropped for the rows that stay.
    container.children = container.children.filter((child) => child !== surface);
    container.box.flags |= REORDERED;
    const inner = formerOrigin(container);
    const outer = formerOrigin((container = container.container));
    const by = { x: inner.x - outer.x, y: inner.y - outer.y };
    moveElement(container.content, surface.outerElement, null);
    surface.writeFrame((surface.x += by.x), (surface.y += by.y), surface.width, surface.height);
    rebase(surface, by);
  }
  departure.kept.set(surface, container);
  keptIn.set(surface, container);
  surface.container = undefined;
}

function setOff(departure: Departure): void {
  const { plans, leaving } = departure;
  departure.plans = [];
  for (const plan of plans) leaving.add(plan.boxes[0]);
  for (const plan of plans) {
    const [member] = plan.boxes;
    const left = (): void => {
      if (leaving.delete(member) && leaving.size === 0) end(departure);
    };
    // A modifier outside the node leaves with it, unless it has been handed to the view that took its place.
    const top = plan.boxes.findLast((box) => box.isDisposed) ?? member;
    const surfaces = surfacesOf(top).filter((surface) => surface.container);
    if (surfaces.length === 0) {
      left();
      continue;
    }
    for (const surface of surfaces) keep(surface, departure);
    run(plan, top, surfaces, left);
    for (const surface of surfaces) surface.outerElement.inert = true;
    if (plan.phaseNode) changePhaseLater(plan.phaseNode, member, ["didDisappear"], plan.transaction);
  }
}

function bringIn(node: ViewNode, returned: Departure | undefined): void {
  // Modifiers from outside were ended when it left, and have been made anew.
  for (const surface of returned?.kept.keys() ?? []) {
    if (!surface.container?.children.includes(surface)) surface.outerElement.remove();
  }
  for (const member of membersOf(node)) {
    const plan = member.isPlaced ? planFor(node, member, "insertion") : undefined;
    const top = plan?.boxes.findLast((box) => box.surface && isNewSurface(box.surface)) ?? member;
    const surfaces = plan ? surfacesOf(top) : [];
    const phaseNode = plan?.phaseNode ?? (returned && phaseNodeOf(member, node));
    if (phaseNode)
      changePhaseLater(phaseNode, member, returned ? ["identity"] : ["willAppear", "identity"], plan?.transaction);
    if (plan && surfaces.length > 0) {
      run(plan, top, surfaces);
    } else {
      const track = tracks.get(member)?.track;
      track?.animator.jump(PRESENT);
      track?.finish();
    }
  }
}

/** Starts the transitions of the views that a commit has added and removed. */
export function startPassages(page: Page): void {
  for (const [parent, siblings] of departures) {
    if (parent.host !== page) continue;
    for (const departure of siblings.slice()) {
      if (parent.isDisposed) end(departure);
      else if (departure.plans.length > 0) setOff(departure);
    }
  }
  for (const [node, returned] of arrivals) {
    if (node.host !== page) continue;
    arrivals.delete(node);
    if (node.isActive) bringIn(node, returned);
  }
}
