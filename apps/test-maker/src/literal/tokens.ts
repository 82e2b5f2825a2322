const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Backslashes and whatever does not show. Named by range, so no Unicode version matters. */
const HIDDEN =
  /[^ -[\]-~\xa1-\xac\xae-\u02ff\u0370-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ud7ff]/g;
/** ASCII that shows, but for the single quote and the backslash. */
const PLAIN = /^[ -&(-[\]-~]*$/;

/** Any text as a string literal, in the quotes that need fewer escapes. */
export function stringToken(text: string): string {
  if (PLAIN.test(text)) return `'${text}'`;
  const quote = text.split("'").length > text.split('"').length ? '"' : "'";
  const escaped = text.replace(
    HIDDEN,
    (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** A property's name, as it is written before the colon. */
export function keyToken(key: string): string {
  if (key !== '__proto__' && /^[A-Za-z_$][\w$]*$/.test(key)) return key;
  // Bare `__proto__` sets the prototype, and Prettier unquotes only some letters beyond ASCII.
  return /^(?!\d)[\w$\x80-\uffff]+$/.test(key) ? `[${stringToken(key)}]` : stringToken(key);
}

/** The shortest correctly rounded decimal that `store` turns back into the number. */
export function numberToken(value: number, store = (read: number): number => read): string {
  if (Object.is(value, -0)) return '-0';
  if (!Number.isFinite(value) || Number.isSafeInteger(value)) return String(value);
  const shortest = value.toExponential().replace(/e.*|\D/g, '').length;
  let digits = store(0.1) === 0.1 ? shortest : 1;
  while (store(Number(value.toPrecision(digits))) !== value) digits++;
  const text = value.toExponential(digits - 1);
  const plain = String(Number(text));
  const isPlain = Math.abs(value) < 1e15 && (digits <= shortest || plain.length > digits + 6);
  return (isPlain ? plain : text).replace('e+', 'e');
}

/** The path to a member, as code would spell it. */
export function pathTo(parent: string, key: unknown): string {
  if (typeof key !== 'string') return `${parent}[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${parent}.${key}` : `${parent}[${stringToken(key)}]`;
}
