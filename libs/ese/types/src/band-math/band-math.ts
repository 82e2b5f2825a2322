import type { Form } from '../form';
import { bandKeys, without } from '../raster/metadata';
import { floatType } from '../raster/pixels';
import { readValues, type Raster, type RasterSource, type RasterWindow } from '../raster/raster';
import { parseExpression, type Instruction } from './parse';

/** One band of a computed raster. */
export interface Formula {
  name: string;
  program: readonly Instruction[];
}

/** One band, computed from the input's bands `b1`, `b2`… */
export function bandMathRaster(form: Form, input: Raster): RasterSource {
  const name = form.text('expression');
  const program = parseExpression(name);
  const absent = bandsUsed(program).find((band) => band >= input.bands);
  if (absent !== undefined) {
    form.fail(`the expression uses b${absent + 1}, but the raster has b1 to b${input.bands}`);
  }
  return computedRaster(input, [{ name, program }]);
}

export function computedRaster(input: Raster, formulas: readonly Formula[]): RasterSource {
  const spectral = [...bandKeys, 'wavelength units', 'default bands', 'data ignore value'];
  return {
    ...input,
    bands: formulas.length,
    dataType: floatType(input.dataType),
    metadata: {
      ...without(input.metadata, ...spectral),
      'band names': formulas.map(({ name }) => name),
    },
    read: (window) => evaluate(formulas[window.band]!.program, input, window),
  };
}

export function bandsUsed(program: readonly Instruction[]): number[] {
  return [...new Set(program.flatMap((step) => ('band' in step ? [step.band] : [])))];
}

/** Runs each instruction over the whole window. Only the bands that are used are read. */
async function evaluate(
  program: readonly Instruction[],
  input: Raster,
  window: RasterWindow,
): Promise<Float64Array> {
  const bands = new Map<number, Float64Array>();
  for (const band of bandsUsed(program)) {
    bands.set(band, await readValues(input, { ...window, band }));
  }
  const length = window.columns * window.rows;
  const stack: Float64Array[] = [];
  for (const step of program) {
    if ('constant' in step) stack.push(new Float64Array(length).fill(step.constant));
    else if ('band' in step) stack.push(bands.get(step.band)!.slice());
    else if ('unary' in step) stack.push(stack.pop()!.map((value) => step.unary(value)));
    else {
      const [right, left] = [stack.pop()!, stack.at(-1)!];
      for (let i = 0; i < length; i++) left[i] = step.binary(left[i]!, right[i]!);
    }
  }
  return stack[0]!;
}
