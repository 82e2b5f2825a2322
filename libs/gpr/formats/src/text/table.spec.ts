import fc from 'fast-check';
import { parseTable } from './table';

const row = fc.tuple(
  fc.nat(99_999),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.stringMatching(/^[a-z][a-z ,;"]{0,6}[a-z]$/),
);
const style = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|', ' '),
  decimalComma: fc.boolean(),
  quoteAll: fc.boolean(),
  end: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
  title: fc.constantFrom([], ['Survey of 2020'], ['# made by hand', '']),
});

test('a table reads back the same however it is saved', () => {
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1 }),
      style,
      (rows, { separator, decimalComma, quoteAll, end, title }) => {
        const quoted = (cell) =>
          quoteAll || cell.includes(separator) || /[";]/.test(cell)
            ? `"${cell.replaceAll('"', '""')}"`
            : cell;
        const number = (value) => value.toExponential().replace('.', decimalComma ? ',' : '.');
        const body = rows.map(([trace, depth, name]) => [String(trace), number(depth), name]);
        const lines = [['Trace', 'Depth (m)', 'name'], ...body].map((cells) =>
          cells.map(quoted).join(separator),
        );
        const table = parseTable([...title, ...lines, ''].join(end), ['trace', 'depth']);
        const [traces, depths] = ['trace', 'depth'].map((name) =>
          table.numbers(table.findColumn(name)),
        );
        const found = Array.from(traces, (trace, i) => [trace, depths[i] + 0, table.text(i, 2)]);
        expect(found).toEqual(rows.map(([trace, depth, name]) => [trace, depth + 0, name]));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('plain decimals are read exactly', () => {
  const decimal = fc.stringMatching(/^-?\d{1,9}\.\d{1,9}$/);
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 1 }), (cells) => {
      expect([...parseTable(cells.map((cell) => `1,${cell}`).join('\n')).numbers(1)]).toEqual(
        cells.map(Number),
      );
    }),
    { seed: 1 },
  );
});

test('any text is a table, with a line for each row', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'1a,;"\t \n\r#.-') }), (text) => {
      const table = parseTable(text, ['a']);
      const lines = Array.from(table.numbers(0), (_, i) => table.line(i));
      expect(lines.every((line, i) => line > (lines[i - 1] ?? 0))).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('lines are counted through blank rows and cells of several lines', () => {
  const table = parseTable('a,b\r\n\r\n1,"x\r\ny"\r\n,\r\n# note\r\n2,z');
  expect([table.rows, table.line(0), table.line(1)]).toEqual([2, 3, 7]);
});

test("a row that starts with a spreadsheet's error is data, not a comment", () => {
  const table = parseTable('a,b\n#N/A,1\n2,3\n#DIV/0!,4\n# note,5', ['a']);
  expect([...table.numbers(0), ...table.numbers(1)]).toEqual([NaN, 2, NaN, 1, 3, 4]);
});
