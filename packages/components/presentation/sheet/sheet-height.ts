import { AnimatedNumber, Animation, sameInput } from "martlet/core";
import type { PresentationDetent } from "./detents.js";
import type { SheetSettings } from "./settings.js";

/** A detent, and its height in the window as that now is. */
export interface Stop {
  readonly detent: PresentationDetent;
  readonly height: number;
}

/** How far a sheet follows a pointer that has gone `distance` beyond where the sheet may go. */
const resisted = (distance: number): number => 28 * (1 - 1 / (distance / 120 + 1));

/** How high a sheet stands: at a detent, under a finger, or on its way from one to the other. */
export class SheetHeight {
  /** From the lowest up. There is always one. */
  stops: readonly Stop[] = [{ detent: "large", height: 0 }];
  /** Where it rests, or is going to. */
  current: Stop = this.stops[0];
  /** How far above its detent it is. Zero at rest, so that a resized window needs no animation. */
  private readonly excess: AnimatedNumber;
  private chosen: PresentationDetent | undefined;
  private grabbedAt: number | undefined;
  private largest: number | undefined;

  constructor(
    changed: () => void,
    private readonly heightOf: (detent: PresentationDetent) => number | undefined,
  ) {
    this.excess = new AnimatedNumber(0, changed);
  }

  get value(): number {
    return this.current.height + this.excess.value;
  }

  /** How far it has been pulled below its lowest detent. */
  get sunk(): number {
    return Math.max(0, this.stops[0].height - this.value);
  }

  /** Works out the detents for a sheet that can be `largest` high, over an unsafe strip of `bottom`. */
  resolve(settings: SheetSettings, largest: number, bottom: number, animates: boolean): void {
    const stops = (settings.detents ?? []).flatMap((detent) => {
      const height = this.heightOf(detent);
      return height === undefined ? [] : [{ detent, height: height + bottom }];
    });
    this.stops = stops.length
      ? stops.sort((a, b) => a.height - b.height)
      : [{ detent: "large", height: largest + bottom }];
    const wanted = settings.selected ?? this.chosen;
    const next = this.stops.find(({ detent }) => sameInput(detent, wanted)) ?? this.stops[0];
    if (animates && largest === this.largest && next.height !== this.current.height) this.moveTo(next);
    this.current = next;
    this.largest = largest;
  }

  /** Follows a pointer that is `distance` below where it took hold. */
  drag(distance: number, canClose: boolean): void {
    const wanted = (this.grabbedAt ??= this.value) - distance;
    const highest = this.stops.at(-1)!.height;
    const lowest = canClose ? 0 : this.stops[0].height;
    const height = Math.max(lowest, Math.min(highest, wanted));
    const beyond = wanted - height;
    this.excess.set(height + Math.sign(beyond) * resisted(Math.abs(beyond)) - this.current.height);
  }

  /** The detent nearest to where a drag would coast, or none if that is nearer to closed than to any. */
  release(predictedDistance: number, closesAfter: number): Stop | undefined {
    const end = (this.grabbedAt ?? this.value) - predictedDistance;
    this.grabbedAt = undefined;
    if (this.stops[0].height - end > closesAfter) return undefined;
    return this.stops.reduce((a, b) => (Math.abs(b.height - end) < Math.abs(a.height - end) ? b : a));
  }

  /** Springs to a detent. `velocity` is upwards. */
  moveTo(stop: Stop, velocity?: number): void {
    const excess = this.value - stop.height;
    this.current = stop;
    this.chosen = stop.detent;
    this.excess.set(excess);
    this.excess.animateTo(0, Animation.smooth({ duration: 0.35 }), { velocity, precision: 0.25 });
  }

  stop(): void {
    this.excess.stop();
  }
}
