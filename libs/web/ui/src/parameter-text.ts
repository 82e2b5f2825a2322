import type { Parameter } from '@tasks/validate';

const WHOLE = /^(BYTE|U?INT|U?LONG(64)?|GPLONG)$/;
const FRACTIONAL = /^(FLOAT|DOUBLE|GPDOUBLE)$/;

/** The control that suits a parameter. */
export function controlKind({
  type,
  choiceList,
  dimensions,
}: Parameter): 'choice' | 'switch' | 'whole' | 'fractional' | 'text' {
  if (dimensions || type.endsWith('ARRAY')) return 'text';
  if (choiceList) return 'choice';
  if (type === 'BOOLEAN' || type === 'GPBOOLEAN') return 'switch';
  if (WHOLE.test(type)) return 'whole';
  return FRACTIONAL.test(type) ? 'fractional' : 'text';
}

/** A name in snake case as words: `window_length` gives "Window length". */
export function wordsOf(name: string): string {
  const words = name.replaceAll('_', ' ').toLowerCase();
  return (words.charAt(0).toUpperCase() + words.slice(1)).replace(/\b(agc|dc|gpr|gps|roi|uri|url|xyz)\b/gi, (short) => short.toUpperCase());
}

/** A value as the user would type it. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint') return value.toString();
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? item.toString() : item,
  );
}

/** The number in a text after an arrow key: its last digit goes up or down, and a % stays. */
export function nudged(text: string, by: number): string | undefined {
  const match = /^(-?\d*\.?(\d*))(%?)$/.exec(text.trim() || '0');
  if (!match) return undefined;
  const [, number = '', fraction = '', percent = ''] = match;
  const value = Number(number) + by * 10 ** -fraction.length;
  return Number.isFinite(value) ? value.toFixed(fraction.length) + percent : undefined;
}
