import { GprError, type StepCall } from '@gpr/core';
import { findStep } from '@gpr/filters';
import { parseTable } from '@gpr/formats/browser';

/** Named columns, in the order in which a step wants them. */
const COLUMN_SETS = [
  [
    ['distance', 'position', 'chainage', 'station'],
    ['elevation', 'altitude', 'height', 'z'],
  ],
  [
    ['easting', 'east', 'x'],
    ['northing', 'north', 'y'],
    ['elevation', 'altitude', 'height', 'z'],
  ],
];

/**
 * Replaces each file name that stands for a table, as in `topography:elevations=levels.csv`, by its
 * numbers. The history then holds those, and replays without the file.
 */
export async function withTables(
  steps: readonly StepCall[],
  readText: (path: string) => Promise<string>,
): Promise<StepCall[]> {
  const loaded: StepCall[] = [];
  for (const call of steps) {
    const parameters = { ...call.parameters };
    for (const { name, type } of findStep(call.step).parameters) {
      const path = parameters[name];
      if (type === 'DOUBLEARRAY' && typeof path === 'string')
        parameters[name] = parseRows(await readText(path), path);
    }
    loaded.push({ ...call, parameters });
  }
  return loaded;
}

function parseRows(text: string, file: string): number[][] {
  const refusal = (message: string): GprError => new GprError('bad-file', message, { file });
  const table = parseTable(text, COLUMN_SETS.flat(2));
  if (table.rows === 0) throw refusal('It has no rows. Give rows of distance and elevation, in m.');
  const named = COLUMN_SETS.map((set) => set.map((names) => table.findColumn(...names))).find(
    (found): found is number[] => !found.includes(undefined),
  );
  if (!named && table.findColumn('latitude', 'lat', 'trace') !== undefined) {
    throw refusal(
      'It goes by position or trace, and not by distance. Give it with --gps, and leave out elevations.',
    );
  }
  const inFeet = table.names?.find((name) => /(?<![a-z])(ft|feet)(?![a-z])/i.test(name));
  if (inFeet !== undefined)
    throw refusal(`The column ${JSON.stringify(inFeet)} is in feet. Convert it to metres.`);

  const columns = named ?? Array.from({ length: table.columns }, (_, column) => column);
  const numbers = columns.map((column) => table.numbers(column));
  return Array.from({ length: table.rows }, (_, row) =>
    columns.map((column, k) => {
      if (Number.isFinite(numbers[k]![row])) return numbers[k]![row]!;
      const cell = JSON.stringify(table.text(row, column));
      throw refusal(
        `Line ${table.line(row)} has ${cell} where a number should be. Correct or remove that line.`,
      );
    }),
  );
}
