import type { ColorMapName, PngOptions } from '@gpr/render';
import type { InputsOf } from '@tasks/registry';

const pixels = { type: 'LONG', min: 1, testExact: true, description: 'In pixels.' } as const;

/** The inputs that all figures have. */
export const figureInputs = {
  title: { type: 'STRING', description: 'Above the figure.' },
  width: pixels,
  height: pixels,
  color_map: { type: 'STRING', description: 'Such as gray, seismic, viridis or magma.' },
  range: {
    type: 'DOUBLEARRAY',
    dimensions: [2],
    description: 'The values at the ends of the colour bar.',
  },
} as const;

type FigureOptions = Pick<PngOptions, 'title' | 'width' | 'height' | 'colorMap' | 'range'>;

/** Those that are set. The drawing code checks them, as it is slow to load. */
export function figureOptions(inputs: InputsOf<typeof figureInputs>): FigureOptions {
  const { title, width, height, color_map, range } = inputs;
  const options = { title, width, height, colorMap: color_map as ColorMapName | undefined, range };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
