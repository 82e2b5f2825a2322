// Lays expressions out as Prettier would, with its own line breaker. Parsing every spec again
// would take most of a run; a property test holds the two to the same result.
import { builders, printer, utils } from 'prettier/doc';
import { flatSource, type Syntax } from './syntax';

type Doc = builders.Doc;

const { conditionalGroup, fill, group, hardline, ifBreak, indent, join, line } = builders;
const { breakParent, indentIfBreak, softline } = builders;

/** The workspace's Prettier settings. */
export const STYLE = { printWidth: 100, tabWidth: 2, singleQuote: true };

/** `const name = value;` on lines of its own, two levels deep. */
export function declaration(name: string, value: Syntax): string {
  // Most fit on one line, and need no line breaker. Beyond ASCII, a length is not a width.
  const flat = `    const ${name} = ${flatSource(value)};`;
  if (flat.length <= STYLE.printWidth && /^[ -~]*$/.test(flat) && !holdsTable(value)) return flat;
  const statement = [assignment(`const ${name}`, ' =', value), ';'];
  const { formatted } = printer.printDocToString(indent(indent([hardline, statement])), STYLE);
  return formatted.slice(1);
}

function layOut(syntax: Syntax): Doc {
  switch (syntax.kind) {
    case 'token':
      return syntax.text;
    case 'array':
      return arrayOf(syntax.items);
    case 'call':
      return [syntax.callee, argumentOf(syntax.argument)];
    case 'object': {
      const fields = syntax.fields.map(([key, value]) => assignment(key, ':', value));
      return fields.length > 0 ? bracketed('{', line, join([',', line], fields), '}') : '{}';
    }
  }
}

function bracketed(open: string, gap: Doc, body: Doc, close: string, shouldBreak = false): Doc {
  return group([open, indent([gap, body]), ifBreak(','), gap, close], { shouldBreak });
}

function arrayOf(items: Syntax[]): Doc {
  if (items.length === 0) return '[]';
  if (items.length > 1 && items.every(isNumber)) {
    const id = Symbol();
    const last = ifBreak(',', '', { groupId: id });
    const parts = items.flatMap((item, i) =>
      i < items.length - 1 ? [[layOut(item), ','], line] : [[layOut(item), last]],
    );
    return group(['[', indent([softline, fill(parts)]), softline, ']'], { id });
  }
  return bracketed('[', softline, join([',', line], items.map(layOut)), ']', isTable(items));
}

/** Prettier gives each row of a table a line, however short. */
function isTable(items: Syntax[]): boolean {
  return (
    items.length > 1 && items.every((item) => item.kind === items[0]!.kind && sizeOf(item) > 1)
  );
}

function holdsTable(syntax: Syntax): boolean {
  switch (syntax.kind) {
    case 'token':
      return false;
    case 'array':
      return isTable(syntax.items) || syntax.items.some(holdsTable);
    case 'call':
      return holdsTable(syntax.argument);
    case 'object':
      return syntax.fields.some(([, value]) => holdsTable(value));
  }
}

function argumentOf(argument: Syntax): Doc {
  const doc = layOut(argument);
  if (sizeOf(argument) === 0) return bracketed('(', softline, doc, ')');
  const hugged = ['(', group(doc, { shouldBreak: true }), ')'];
  const choices = [['(', doc, ')'], hugged, bracketed('(', softline, doc, ')', true)];
  return [utils.willBreak(doc) ? breakParent : '', conditionalGroup(choices)];
}

function assignment(left: string, operator: string, value: Syntax): Doc {
  const right = layOut(value);
  const text = value.kind === 'token' ? value.text : '';
  const isShortKey = left.length < STYLE.tabWidth + 3;
  if (isShortKey || /^(true|false|\d.*\d|\d)$/.test(text)) return [left, operator, ' ', right];
  if (/^['"]/.test(text)) return [left, operator, group(indent([line, right]))];
  const id = Symbol();
  const gap = group(indent(line), { id });
  return group([left, operator, gap, indentIfBreak(right, { groupId: id })]);
}

function isNumber(syntax: Syntax): boolean {
  return syntax.kind === 'token' && /^-?\d[^n]*$/.test(syntax.text);
}

function sizeOf(syntax: Syntax): number {
  if (syntax.kind === 'array') return syntax.items.length;
  return syntax.kind === 'object' ? syntax.fields.length : 0;
}
