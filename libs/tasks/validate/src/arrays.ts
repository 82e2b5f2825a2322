import { refuse } from './faults';
import type { Parameter } from './parameter';
import { elementsOf } from './records';
import { formatDimensions } from './types';

export const MAX_DIMENSIONS = 8;

/**
 * The dimensions of nested arrays, innermost first as in IDL: `[]` for a scalar, and `undefined`
 * if they are ragged or have more than eight levels.
 */
export function shapeOf(value: unknown, levels = MAX_DIMENSIONS): number[] | undefined {
  const elements = elementsOf(value);
  if (!elements) return [];
  if (levels === 0) return undefined;
  const inner = shapeOf(elements[0], levels - 1);
  if (!inner) return undefined;
  const expected = inner.join();
  const even = elements.every(
    (item, i) => i === 0 || shapeOf(item, levels - 1)?.join() === expected,
  );
  return even ? [...inner, elements.length] : undefined;
}

/** Checks an array against the parameter's dimensions. Missing trailing dimensions count as 1. */
export function checkShape(parameter: Parameter, array: readonly unknown[]): void {
  const { dimensions, direction } = parameter;
  const shape = shapeOf(array);
  if (!shape) {
    refuse(
      parameter,
      'dimensions',
      `be rectangular, in at most ${MAX_DIMENSIONS} dimensions`,
      array,
    );
  }
  if (shape.includes(0)) {
    // A task may find nothing, but has nothing to do with an empty input.
    if (direction === 'output') return;
    refuse(parameter, 'dimensions', 'have at least one element', array);
  }
  if (!dimensions) return;
  const fits =
    shape.length <= dimensions.length &&
    dimensions.every((length, axis) => length === '*' || length === (shape[axis] ?? 1));
  if (!fits) {
    const demand = `have dimensions ${formatDimensions(dimensions)}, not ${formatDimensions(shape)}`;
    refuse(parameter, 'dimensions', demand, array);
  }
}

/** Nested arrays with each innermost element converted; a scalar is just converted. */
export function mapElements(value: unknown, convert: (element: unknown) => unknown): unknown {
  const elements = elementsOf(value);
  return elements ? Array.from(elements, (item) => mapElements(item, convert)) : convert(value);
}

/** As {@link mapElements}, one element after another. */
export async function mapElementsAsync(
  value: unknown,
  convert: (element: unknown) => unknown,
): Promise<unknown> {
  const elements = elementsOf(value);
  if (!elements) return convert(value);
  const converted: unknown[] = [];
  for (const item of elements) converted.push(await mapElementsAsync(item, convert));
  return converted;
}
