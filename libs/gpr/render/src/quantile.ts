/** Enough for a percentile, and quick to sort. */
const MOST_VALUES = 100_000;
/** Steps of the golden ratio cannot fall into step with the rows or columns of an image. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The finite values in rising order; of very many, an even sample. */
export function sortedSample(values: ArrayLike<number>): Float64Array {
  const sample =
    values.length <= MOST_VALUES
      ? Float64Array.from(values)
      : new Float64Array(MOST_VALUES).map(
          (_, k) => values[Math.floor(((k * GOLDEN_RATIO) % 1) * values.length)]!,
        );
  return sample.filter((value) => Number.isFinite(value)).sort();
}

/** The value that a share (0 to 1) of the sorted values lie below; NaN if there are none. */
export function quantile(sorted: Float64Array, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
}
