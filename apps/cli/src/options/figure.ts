import type { PngOptions } from '@gpr/render';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { numberArgument } from './number';

/** What {@link addFigureOptions} puts among a command's parsed flags. */
export type FigureFlags = Pick<PngOptions, 'width' | 'height' | 'colorMap' | 'range' | 'title'>;

export const FIGURE_GROUP = 'Figure (.png):';

/** Adds the flags that all figures have. The drawing code checks them, as it is slow to load. */
export function addFigureOptions(command: Command, defaultColorMap: string): Command {
  const colorMaps = 'gray, gray-inverted, seismic, sepia, viridis or magma';
  const options = [
    new Option('--width <pixels>', 'width of the whole figure').argParser(numberArgument),
    new Option('--height <pixels>', 'height of the whole figure').argParser(numberArgument),
    new Option('--color-map <name>', `${colorMaps} (default: ${defaultColorMap})`),
    new Option('--range <low:high>', 'values at the ends of the colour bar').argParser(
      rangeArgument,
    ),
    new Option('--title <text>', 'heading above the figure'),
  ];
  for (const option of options) command.addOption(option.helpGroup(FIGURE_GROUP));
  return command;
}

/** The figure flags that were given. */
export function figureOptions({ width, height, colorMap, range, title }: FigureFlags): FigureFlags {
  const entries = Object.entries({ width, height, colorMap, range, title });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function rangeArgument(text: string): [number, number] {
  const [low, high, ...more] = text.split(':');
  if (low && high && more.length === 0) return [numberArgument(low), numberArgument(high)];
  throw new InvalidArgumentError('Give two numbers, such as -500:500.');
}
