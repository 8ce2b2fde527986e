/** A colour whose channels run from 0 to 1. */
export interface RGB {
  red: number;
  green: number;
  blue: number;
}

export const grey = (): RGB => ({ red: 0.5, green: 0.5, blue: 0.5 });

export const randomColor = (): RGB => ({ red: Math.random(), green: Math.random(), blue: Math.random() });

export function describe({ red, green, blue }: RGB): string {
  const byte = (channel: number): number => Math.floor(channel * 255);
  return `R: ${byte(red)} G: ${byte(green)} B: ${byte(blue)}`;
}

/** 100 for a perfect match, and 0 for the opposite corner of the colour cube. */
export function score(guess: RGB, target: RGB): number {
  const squares = (guess.red - target.red) ** 2 + (guess.green - target.green) ** 2 + (guess.blue - target.blue) ** 2;
  return Math.round(100 * (1 - Math.sqrt(squares / 3)));
}
