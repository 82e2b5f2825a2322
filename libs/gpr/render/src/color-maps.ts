import { GprError } from '@gpr/core';

/** Evenly spaced colours, from the lowest value to the highest. */
const stops = {
  gray: '000000 ffffff',
  'gray-inverted': 'ffffff 000000',
  seismic: '0a2a66 2a6cb5 8fbfdf f8f8f6 f0a582 c4382f 660a1e',
  sepia: '1c1008 6b4423 b98d5a e6cfa6 fffaf0',
  viridis: '440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725',
  magma: '000004 1d1147 51127c 822681 b63679 e65164 fb8861 fec287 fcfdbf',
} as const;

export type ColorMapName = keyof typeof stops;

export const colorMapNames = Object.keys(stops) as readonly ColorMapName[];

export const COLOR_LEVELS = 256;

/** The red, green and blue bytes of each of a colour map's 256 levels. */
export function colorTable(name: ColorMapName): Uint8ClampedArray {
  if (!colorMapNames.includes(name)) {
    throw new GprError(
      'bad-parameter',
      `There is no colour map "${name}". Choose one of: ${colorMapNames.join(', ')}.`,
    );
  }
  const colors = stops[name].split(' ').map((hex) => parseInt(hex, 16));
  return new Uint8ClampedArray(COLOR_LEVELS * 3).map((_, index) => {
    const place = (Math.floor(index / 3) / (COLOR_LEVELS - 1)) * (colors.length - 1);
    const channel = (stop: number): number => (colors[stop]! >> (16 - 8 * (index % 3))) & 0xff;
    const [below, above] = [channel(Math.floor(place)), channel(Math.ceil(place))];
    return below + (place % 1) * (above - below);
  });
}
