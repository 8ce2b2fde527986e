import type { Vector } from "../render/motion.js";
import type { ComponentNode } from "../view/component.js";
import { LEAVING } from "../view/node.js";
import type { Content } from "../view/view.js";
import { transactionFor } from "./scope.js";
import { Track } from "./track.js";
import { numbersOf, sameNumbers, withNumbers } from "./vector.js";

/**
 * A component or modifier whose body runs again for each step of an animation. Inside the body, `animatableData`
 * reads as the value on its way; a setter, if there is one, is called with that value first.
 *
 * ```ts
 * class Count extends Component<{ value: number }> implements Animatable<number> {
 *   get animatableData(): number { return this.props.value; }
 *   get body(): View { return Text(this.animatableData.toFixed(0)); }
 * }
 * ```
 */
export interface Animatable<Data = number> {
  /** A number, or arrays and plain objects of numbers. */
  readonly animatableData: Data;
}

const tracks = /* @__PURE__ */ new WeakMap<ComponentNode, BodyTrack>();

class BodyTrack extends Track {
  isEvaluating = false;

  override show(): void {
    if (this.isEvaluating || this.owner.isDisposed) return;
    // The update phase passes over a view that is leaving, but its transition may be this very animation.
    if (this.owner.flags & LEAVING) this.owner.refresh();
    else this.owner.refreshLater();
  }

  protected override finished(): void {}
}

function hasSetter(instance: object): boolean {
  for (let holder: object | null = instance; holder; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, "animatableData");
    if (descriptor) return descriptor.set !== undefined;
  }
  return false;
}

function bodyWith(node: ComponentNode, target: unknown, shown: Vector): Content {
  const instance = node.instance as unknown as { animatableData: unknown; readonly body: Content };
  const value = withNumbers(target, shown);
  const own = Reflect.getOwnPropertyDescriptor(instance, "animatableData");
  const { view } = node;
  const sets = hasSetter(instance);
  if (sets) {
    // A setter may write to the props, as Swift's does, and the parent's description must not change.
    node.view = Object.create(view, { props: { value: { ...node.props } } }) as typeof view;
    instance.animatableData = value;
  }
  Reflect.defineProperty(instance, "animatableData", { value, configurable: true });
  try {
    return instance.body;
  } finally {
    if (own) Reflect.defineProperty(instance, "animatableData", own);
    else Reflect.deleteProperty(instance, "animatableData");
    if (sets) instance.animatableData = target;
    node.view = view;
  }
}

/** Runs the body of a component that has `animatableData`, with that data as far as it has come. */
export function evaluateAnimatable(node: ComponentNode): Content {
  const instance = node.instance as unknown as Animatable<unknown> & { readonly body: Content };
  const data = instance.animatableData;
  const target = numbersOf(data);
  let track = tracks.get(node);
  if (!track)
    tracks.set(
      node,
      (track = new BodyTrack(node, node.animatedData === undefined ? target : numbersOf(node.animatedData))),
    );
  if (!sameNumbers(track.animator.target, target)) {
    const transaction = transactionFor(node);
    track.retarget(target, transaction?.animation, transaction);
    track.isEvaluating = true;
    track.play();
    track.isEvaluating = false;
  }
  const shown = track.value;
  return sameNumbers(shown, target) ? instance.body : bodyWith(node, data, shown);
}
