import { reportUncaught } from "../state/diagnostics.js";
import { ControlRecognizer } from "./controls.js";
import { localConverter, type Converter } from "./geometry.js";
import { GestureNeeds, type Gesture } from "./gesture.js";
import {
  createRecognizer,
  type GestureContext,
  type GestureInput,
  type GesturePriority,
  type GestureSpace,
  type Pointer,
  type Recognizer,
} from "./recognizer.js";

/** Whoever has a gesture on an element. Its fields are read afresh for each event, so they may change. */
export interface GestureOwner {
  /** `undefined` turns it off, and cancels it if it is under way. */
  readonly gesture: Gesture | undefined;
  /** `"normal"` by default: the innermost gesture or control wins. */
  readonly gesturePriority?: GesturePriority;
  /** Turns off the gestures and controls inside the element. */
  readonly excludesSubviews?: boolean;
  /** Whether this press may select text while the gesture is in the running. By default a drag or a hold forbids it. */
  allowsSelection?(press: { readonly pointerType: string; readonly target: Element }): boolean;
  /** Finds a coordinate space other than the element's own. By default that is the viewport. */
  converter?(space: Exclude<GestureSpace, "local">): Converter;
  /** Calls the gesture's callbacks. By default what they throw is reported as uncaught. */
  run?(action: () => void): void;
}

/** A gesture under the pointer or, without an owner, a native control. */
export interface Candidate {
  readonly element: HTMLElement;
  readonly owner?: GestureOwner;
}

interface Entrant extends Candidate {
  readonly recognizer: Recognizer<unknown>;
  readonly simultaneous: boolean;
}

/**
 * One interaction, from the first press until every gesture is decided, which for a double tap is after the release.
 * A recognized gesture wins once nothing of higher rank holds it up; then all but the simultaneous ones are cancelled.
 */
export class Contest {
  readonly pointers = new Map<number, Pointer>();
  /** The gesture or control that has won the current press. */
  winner: Candidate | undefined;
  /** A click that came while a gesture of higher rank was undecided, to be repeated if its control wins. */
  withheldClick: HTMLElement | undefined;
  /** Whether a hold has ended in the current press, though the finger may still be down. */
  hasHeld = false;
  #entrants: Entrant[] = [];
  #press: Pointer | undefined;
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  #settling = false;

  /** @param candidates Highest rank first. */
  constructor(
    readonly candidates: readonly Candidate[],
    private readonly onOver: (contest: Contest) => void,
  ) {}

  /** Starts a press: every candidate that is not left over from an earlier one enters. */
  enter(): void {
    this.hasHeld = false;
    const earlier = this.#entrants;
    if (!earlier.some((entrant) => entrant === this.winner)) this.winner = undefined;
    this.#entrants = this.candidates.flatMap((candidate) => {
      const entrant = earlier.find((other) => isSameCandidate(other, candidate));
      if (entrant) return entrant;
      const { owner } = candidate;
      const simultaneous = owner?.gesturePriority === "simultaneous";
      if ((owner && !owner.gesture) || (this.winner && !simultaneous)) return [];
      const context = this.#contextOf(candidate);
      const recognizer = owner ? createRecognizer(owner.gesture!, context) : new ControlRecognizer(undefined, context);
      return { ...candidate, recognizer, simultaneous };
    });
  }

  feed(input: GestureInput): void {
    if (input.type === "down") this.#press = input.pointer;
    if (input.type === "up") this.pointers.delete(input.pointer.id);
    else if ("pointer" in input) this.pointers.set(input.pointer.id, input.pointer);
    this.#adoptLatest();
    for (const { recognizer } of this.#entrants) if (!recognizer.isOver) recognizer.handle(input);
    this.#settle();
  }

  /** Whether a gesture that is still in the running has one of the `needs` bits. */
  needs(needs: number, path?: readonly EventTarget[]): boolean {
    return this.#entrants.some(
      ({ owner, element }) => (owner?.gesture?.needs ?? 0) & needs && (!path || path.includes(element)),
    );
  }

  /** Whether the pointer that is down must not select text. */
  get forbidsSelection(): boolean {
    if (!this.#press) return false;
    const press = { pointerType: this.#press.type, target: this.#press.target };
    const needs = GestureNeeds.movement | GestureNeeds.hold | GestureNeeds.repeats;
    return this.#entrants.some(({ owner }) => (owner?.gesture?.needs ?? 0) & needs && !owner?.allowsSelection?.(press));
  }

  has(owner: GestureOwner): boolean {
    return this.#entrants.some((entrant) => entrant.owner === owner);
  }

  get holdsTouch(): boolean {
    return this.#entrants.some(({ recognizer }) => recognizer.holdsTouch);
  }

  /** Whether a control is waiting for a gesture of higher rank. */
  get controlIsWaiting(): boolean {
    return !this.winner && this.#entrants.some(({ owner }) => !owner);
  }

  /** Another finger has come down on these. A drag that has not begun gives way, since the two may be a pinch. */
  yieldTo(others: readonly Candidate[]): void {
    this.#drop(
      ({ owner, recognizer }) =>
        Boolean((owner?.gesture?.needs ?? 0) & GestureNeeds.movement) &&
        recognizer.phase === "possible" &&
        !recognizer.holdsTouch &&
        others.some((other) => other.owner === owner),
    );
    this.#settle();
  }

  /** Cancels the gesture of `owner`, or everything. */
  cancel(owner?: GestureOwner): void {
    if (!owner) this.pointers.clear();
    this.#drop((entrant) => !owner || entrant.owner === owner);
    this.#settle();
  }

  #adoptLatest(): void {
    this.#drop(({ owner, element }) => owner !== undefined && (!owner.gesture || !element.isConnected));
    for (const { owner, recognizer } of this.#entrants) if (owner?.gesture) recognizer.adopt(owner.gesture);
  }

  #settle(): void {
    // A callback may unmount its own view, which cancels from inside this loop.
    if (this.#settling) return;
    this.#settling = true;
    for (const { recognizer } of this.#entrants) recognizer.refresh();
    this.#drop(({ recognizer }) => recognizer.phase === "failed");
    if (!this.winner) this.#chooseWinner();
    for (const entrant of this.#entrants) {
      const mayDeliver = entrant.simultaneous || entrant === this.winner || !entrant.recognizer.isRecognized;
      if (!mayDeliver || !this.#entrants.includes(entrant)) continue;
      entrant.recognizer.deliver();
      if (!entrant.recognizer.isOver) continue;
      if ((entrant.owner?.gesture?.needs ?? 0) & GestureNeeds.hold) this.hasHeld = true;
      this.#drop((other) => other === entrant);
    }
    this.#settling = false;
    if (this.#entrants.length > 0 || this.pointers.size > 0) return;
    for (const timer of this.#timers) clearTimeout(timer);
    this.onOver(this);
  }

  #chooseWinner(): void {
    const rivals = this.#entrants.filter((entrant) => !entrant.simultaneous);
    const winner = rivals.find(
      ({ recognizer }, rank) =>
        recognizer.isRecognized && !rivals.slice(0, rank).some((above) => above.recognizer.holdsUp(recognizer)),
    );
    if (!winner) return;
    this.winner = winner;
    this.#drop((entrant) => entrant !== winner && !entrant.simultaneous);
    const clicked = this.withheldClick;
    this.withheldClick = undefined;
    if (!winner.owner) clicked?.click();
  }

  #drop(leaves: (entrant: Entrant) => boolean): void {
    const leaving = this.#entrants.filter(leaves);
    if (leaving.length === 0) return;
    this.#entrants = this.#entrants.filter((entrant) => !leaving.includes(entrant));
    for (const { recognizer } of leaving) recognizer.finish();
  }

  #contextOf({ element, owner }: Candidate): GestureContext {
    return {
      element,
      priority: owner?.gesturePriority ?? "normal",
      pointers: this.pointers,
      converter: (space) =>
        space === "local" ? localConverter(element) : (owner?.converter?.(space) ?? (({ x, y }) => ({ x, y }))),
      after: (milliseconds, action) => {
        const timer = setTimeout(() => {
          this.#adoptLatest();
          action();
          this.#settle();
        }, milliseconds);
        this.#timers.add(timer);
      },
      run: (action) => {
        try {
          if (owner?.run) owner.run(action);
          else action();
        } catch (error) {
          reportUncaught(error);
        }
      },
    };
  }
}

export function isSameCandidate(a: Candidate, b: Candidate): boolean {
  return a.element === b.element && a.owner === b.owner;
}
