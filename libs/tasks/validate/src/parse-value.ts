import type { Parameter } from './parameter';
import { exactNumber, JsonError, parseJson } from './parse-json';
import { typeInfo, type TypeKind } from './types';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const truthValues = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

/**
 * Reads text from a command line or a query as the parameter's type: `007` is 7 for an INT and
 * stays text for a STRING. Strings may be quoted. An array is JSON, or a list with commas.
 *
 * It never throws. What cannot be read stays text, so that `checkValues` reports it with the rest.
 */
export function parseValue(parameter: Parameter, text: string): unknown {
  if (text === 'null') return null;
  const { kind, isArray } = typeInfo(parameter.type);
  if (!isArray) return parseScalar(kind, text);
  if (/^\s*[[{]/.test(text)) return jsonOrText(text);
  if (isQuoted(text)) return [parseScalar(kind, text)];
  return text === '' ? [] : text.split(',').map((part) => parseScalar(kind, part.trim()));
}

function parseScalar(kind: TypeKind, text: string): unknown {
  if (kind === 'string' || kind === 'uri') return unquote(text);
  const word = text.trim();
  if (kind === 'boolean') return truthValues.get(word.toLowerCase()) ?? text;
  if ((kind === 'integer' || kind === 'float') && DECIMAL.test(word)) {
    const number = exactNumber(word);
    return number === Infinity || number === -Infinity ? text : number;
  }
  return isQuoted(text) ? unquote(text) : jsonOrText(text);
}

function isQuoted(text: string): boolean {
  return /^'[^']*'$/.test(text) || (text.startsWith('"') && unquote(text) !== text);
}

function unquote(text: string): string {
  const decoded = text.startsWith('"') ? jsonOrText(text) : text;
  if (decoded !== text) return decoded as string;
  // Not JSON, but perhaps a Windows path in quotes.
  return /^('[^']*'|"[^"]*")$/.test(text) ? text.slice(1, -1) : text;
}

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof JsonError) return text;
    throw error;
  }
}
