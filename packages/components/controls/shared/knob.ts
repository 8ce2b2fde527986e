import { AnimatedNumber, Animation, type Surface } from "martlet/core";

/** A CSS variable that glides to each new value, inside `withAnimation` or not. It starts at its first. */
export class Knob {
  private position: AnimatedNumber | undefined;

  constructor(private readonly property: string) {}

  /** Call it from `draw`. */
  moveTo(surface: Surface, target: number): void {
    if (!this.position) {
      const show = (position: number): void => surface.setStyle(this.property, String(position));
      this.position = new AnimatedNumber(target, show);
      show(target);
    } else if (this.position.target !== target) {
      this.position.animateTo(target, Animation.smooth({ duration: 0.28 }), { precision: 0.003 });
    }
  }

  /** Call it from `dispose`. */
  stop(): void {
    this.position?.stop();
  }
}
