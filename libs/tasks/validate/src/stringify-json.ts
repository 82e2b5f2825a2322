import { elementsOf, entriesOf } from './records';

/**
 * As `JSON.stringify`, but a bigint keeps every digit, NaN and the infinities are written as text,
 * and typed arrays and Maps as arrays and objects.
 *
 * @param indent Spaces for each level. Default: all on one line.
 */
export function stringifyJson(value: unknown, indent = 0): string {
  const step = ' '.repeat(indent);
  const colon = indent > 0 ? ': ' : ':';
  const write = (item: unknown, margin: string): string => {
    if (typeof item === 'bigint') return String(item);
    if (typeof item === 'number') return Number.isFinite(item) ? String(item) : `"${item}"`;
    if (typeof item === 'string' || typeof item === 'boolean') return JSON.stringify(item);
    if (typeof item !== 'object' || item === null) return 'null';
    const inner = indent > 0 ? margin + step : '';
    const enclose = (open: string, parts: string[], close: string): string =>
      parts.length === 0 ? open + close : open + inner + parts.join(`,${inner}`) + margin + close;

    const elements = elementsOf(item);
    if (elements)
      return enclose(
        '[',
        Array.from(elements, (part) => write(part, inner)),
        ']',
      );
    if (hasToJson(item)) return write(item.toJSON(), margin);
    const members = (entriesOf(item) ?? Object.entries(item))
      .filter(([, part]) => part !== undefined && typeof part !== 'function')
      .map(([key, part]) => JSON.stringify(key) + colon + write(part, inner));
    return enclose('{', members, '}');
  };
  return write(value, indent > 0 ? '\n' : '');
}

function hasToJson(value: object): value is { toJSON: () => unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}
