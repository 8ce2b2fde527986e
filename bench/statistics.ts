/** The value below which this fraction of the samples lie. */
export function quantile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

/** The middle sample. */
export const median = (samples: readonly number[]): number => quantile(samples, 0.5);

/** The median, and half the distance between the quartiles. */
export function withSpread(samples: readonly number[]): string {
  return `${median(samples).toFixed(1)} ± ${((quantile(samples, 0.75) - quantile(samples, 0.25)) / 2).toFixed(1)}`;
}

/** The mean that suits ratios. */
export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
