import { Observable } from "martlet";

const randomTarget = (): number => 1 + Math.floor(Math.random() * 100);

@Observable
export class Game {
  target = randomTarget();
  slider = 50;
  score = 0;
  round = 1;

  get guess(): number {
    return Math.round(this.slider);
  }

  get distance(): number {
    return Math.abs(this.guess - this.target);
  }

  get points(): number {
    if (this.distance === 0) return 200;
    return this.distance === 1 ? 150 : 100 - this.distance;
  }

  get verdict(): string {
    if (this.distance === 0) return "Perfect!";
    if (this.distance < 5) return "You almost had it!";
    return this.distance <= 10 ? "Not bad." : "Keep trying!";
  }

  nextRound(): void {
    this.score += this.points;
    this.round += 1;
    this.target = randomTarget();
    this.slider = 50;
  }
}
