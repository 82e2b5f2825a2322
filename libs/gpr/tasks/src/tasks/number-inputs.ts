export const positive = { type: 'DOUBLE', min: 0, inclusiveMin: false } as const;

export const length = { ...positive, unit: 'm' } as const;

/** Nothing is faster than light. */
export const velocity = { ...positive, unit: 'm/ns', max: 0.3 } as const;

/** Places on a profile, as [trace, sample] from 0. */
export const points = { type: 'DOUBLEARRAY', dimensions: [2, '*'], min: 0 } as const;

/** One pair may come without the array around it. */
export function pairsOf(value: readonly unknown[]): [number, number][] {
  return (Array.isArray(value[0]) ? value : [value]) as [number, number][];
}

export function pointsOf(value: readonly unknown[]): { trace: number; sample: number }[] {
  return pairsOf(value).map(([trace, sample]) => ({ trace, sample }));
}
