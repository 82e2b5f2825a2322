import { scaleLinear } from 'd3-scale';

/** A scale along one edge of a plot. It need not be linear, but must not turn back. */
export interface Axis {
  /** With its unit: `Distance (m)`. */
  label: string;
  /** The value a share (0 to 1) of the way from the left or the top. */
  valueAt: (share: number) => number;
  /** Ticks fall on whole numbers only. */
  whole?: boolean;
}

export interface Tick {
  share: number;
  text: string;
}

export function linearAxis(label: string, from: number, to: number): Axis {
  return { label, valueAt: (share) => from + share * (to - from) };
}

/** About `count` round values, and where each falls. */
export function axisTicks({ valueAt, whole }: Axis, count: number): Tick[] {
  const round = scaleLinear([valueAt(0), valueAt(1)], [0, 1]).ticks(Math.max(2, count));
  const values = whole ? round.filter(Number.isInteger) : round;
  const texts = formatTicks(values);
  return values.map((value, k) => ({ share: shareOf(valueAt, value), text: texts[k]! }));
}

/** Where an axis stays at one value, as depth does above the surface, this is the far end. */
function shareOf(valueAt: Axis['valueAt'], value: number): number {
  const sense = valueAt(1) >= valueAt(0) ? 1 : -1;
  let [low, high] = [0, 1];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (sense * (valueAt(middle) - value) <= 0) low = middle;
    else high = middle;
  }
  return low;
}

/** All with the fewest decimals that show each exactly, and with a true minus sign. */
function formatTicks(values: number[]): string[] {
  const largest = Math.max(...values.map(Math.abs));
  const scientific = largest >= 1e8 || (largest > 0 && largest < 1e-3);
  const format = (value: number, decimals: number): string => {
    if (!scientific) return value.toFixed(decimals);
    return value === 0 ? '0' : value.toExponential(decimals).replace('+', '');
  };
  const isExact = (decimals: number): boolean =>
    values.every((value) => Math.abs(Number(format(value, decimals)) - value) <= largest * 1e-12);
  let decimals = 0;
  while (decimals < 12 && !isExact(decimals)) decimals++;
  return values.map((value) => format(value, decimals).replaceAll('-', '−'));
}
