import { uniformNumbers } from './random';

/** The snow that the demo surveys. Distances and depths are in m. */
export const snowpack = {
  lengthM: 45,
  densityGcm3: 0.35,
  /** The depth of the snow, which drifts have laid over a hollow. */
  baseAt: (x: number): number =>
    2.05 +
    0.7 * Math.exp(-(((x - 28) / 7) ** 2)) +
    0.14 * Math.sin(x / 2.7) +
    0.035 * Math.sin(x / 0.8 + 1) +
    0.012 * Math.sin(x / 0.23),
};

/** A reflector, as seen from one place. */
export interface Echo {
  /** From the antennas. */
  rangeM: number;
  strength: number;
}

const random = uniformNumbers(20_240_412);
const between = (low: number, high: number): number => low + (high - low) * random();

/** Each lies at a share of the snow's depth. Three wind crusts stand out among faint snowfalls. */
const layers = [
  { share: 0.26, strength: 0.1 },
  { share: 0.45, strength: -0.13 },
  { share: 0.66, strength: 0.17 },
  ...Array.from({ length: 22 }, () => ({
    share: between(0.08, 0.85),
    strength: between(-0.05, 0.05),
  })),
].map((layer) => ({ ...layer, phase: between(0, 7), lengthM: between(1.2, 3.5) }));

/** A pipe in the snow, and stones in the ground below it. */
const targets = [
  { x: 11, depthM: 0.95, strength: 0.45 },
  ...Array.from({ length: 260 }, () => {
    const x = between(-2, snowpack.lengthM + 2);
    return {
      x,
      depthM: snowpack.baseAt(x) + between(0.2, 2.2),
      strength: 0.3 * between(-1, 1) ** 5,
    };
  }),
];

/** All that reflects to antennas at `x`. */
export function echoesAt(x: number): Echo[] {
  const base = snowpack.baseAt(x);
  const fromLayers = layers.map(({ share, strength, phase, lengthM }) => ({
    rangeM: share * base + 0.04 * Math.sin(x / lengthM + phase),
    strength: strength * (1 + 0.5 * Math.sin(x / (1.7 * lengthM) + 2 * phase)),
  }));
  const fromTargets = targets.map(({ x: at, depthM, strength }) => {
    const rangeM = Math.hypot(x - at, depthM);
    // The antennas look down, so a target fades towards the side.
    return { rangeM, strength: strength * (depthM / rangeM) ** 2 };
  });
  return [
    ...fromLayers,
    ...fromTargets,
    { rangeM: base, strength: 0.45 + 0.08 * Math.sin(x / 1.7) },
  ];
}
