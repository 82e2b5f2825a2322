import { scratchFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InlinedCode } from './inline';
import { frameOf } from './spec-frame';

function inline(maker, other = 'export const b = 1;') {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'maker.ts'), maker);
  writeFileSync(join(folder, 'other.ts'), other);
  return new InlinedCode([join(folder, 'maker.ts')]);
}

describe('code copied into a spec', () => {
  it('has the imports of its files merged, and each file after those that it needs', () => {
    const { imports, body } = inline(
      "import { type A, c as d } from 'lib';\nimport { b } from './other';\nconst a = b;",
      "import type { E } from 'lib';\nimport { A } from 'lib';\nimport * as all from 'more';\nexport const b = 1;",
    );
    expect(imports).toBe("import { A, c as d, type E } from 'lib';\nimport * as all from 'more';");
    expect(body).toBe('export const b = 1;\n\nconst a = b;');
  });

  it('keeps text that only looks like an import', () => {
    const maker = "const text = `\nimport { a } from './absent';\nimport.meta.url`;";
    expect(inline(maker)).toMatchObject({ imports: '', body: maker });
  });

  it.each(['const outcomeOf = 1;', "import { a as expect } from 'lib';"])(
    'may not take a name that the spec needs: %s',
    async (maker) => {
      const file = join(scratchFolder(), 'maker.ts');
      writeFileSync(file, maker);
      await expect(frameOf(file)).rejects.toThrow(/would declare "(outcomeOf|expect)" twice/);
    },
  );

  it.each([
    ["import { b as c } from './other';", 'by name, without "as"'],
    ["import * as all from './other';", 'by name, without "as"'],
    ["export { b } from './other';", 'would mean something else'],
    ["const later = () => import('./other');", 'would mean something else'],
    ['const here = import.meta.url;', 'would mean something else'],
  ])('may not have %s', (maker, reason) => {
    expect(() => inline(maker)).toThrow(reason);
  });
});
