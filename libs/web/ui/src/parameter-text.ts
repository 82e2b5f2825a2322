import { stringifyJson, typeInfo, type Parameter } from '@tasks/validate';

type ControlKind = 'choice' | 'switch' | 'whole' | 'fractional' | 'text';

/** The control that suits a parameter. */
export function controlKind({ type, choiceList, dimensions }: Parameter): ControlKind {
  const { kind, isArray } = typeInfo(type);
  if (isArray || dimensions) return 'text';
  if (choiceList) return 'choice';
  if (kind === 'boolean') return 'switch';
  if (kind === 'integer') return 'whole';
  return kind === 'float' ? 'fractional' : 'text';
}

/** A name in snake case as words: `window_length` gives "Window length". */
export function wordsOf(name: string): string {
  const words = name.replaceAll('_', ' ').toLowerCase();
  return (words.charAt(0).toUpperCase() + words.slice(1)).replace(
    /\b(agc|dc|gpr|gps|roi|uri|url|xyz)\b/gi,
    (short) => short.toUpperCase(),
  );
}

/** A value as the user would type it. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : stringifyJson(value);
}

/** The number in a text after an arrow key: it moves in steps or by its last digit, and a % stays. */
export function nudged(text: string, by: number, step?: number): string | undefined {
  const match = /^(-?\d*\.?(\d*))(%?)$/.exec(text.trim() || '0');
  if (!match) return undefined;
  const [, number = '', fraction = '', percent = ''] = match;
  const value = Number(number) + by * (step ?? 10 ** -fraction.length);
  if (!Number.isFinite(value)) return undefined;
  const moved = step === undefined ? value.toFixed(fraction.length) : withoutNoise(value);
  return moved + percent;
}

/** 0.1 + 0.2 as `0.3`. */
function withoutNoise(value: number): string {
  return String(Number(value.toPrecision(14)));
}
