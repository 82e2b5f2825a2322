import { scratchFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { publicExports, withoutInternalMembers } from './public-exports';

const sources = {
  'index.ts': `
    export * from './browser';
    export { Box, open as delete, type Size, type Pool } from './things';
    /** @internal */
    export { helper, type Hidden } from './things';`,
  'browser.ts': `
    export { open, tagged } from './things';
    /** @internal */
    export { helper as browserHelper } from './things';`,
  'things.ts': `
    export class Box {
      shown = 1;
      #secret = 2;
      private constructor(private readonly kept: number) {}
      /** @internal */
      hidden(): void {}
    }
    export class Pool {}
    export interface Size {
      width: number;
      /** Only for siblings. @internal */
      stride?: number;
    }
    export type Hidden = number;
    export function open(): void {}
    export function helper(): void {}
    /** @internal */
    export const tagged = 1;`,
};

const folder = scratchFolder();
for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
const options = { declaration: true, noCheck: true, noLib: true, types: [] };
const program = ts.createProgram([join(folder, 'index.ts')], options);
const source = (name) => program.getSourceFile(join(folder, name));

it('leaves out what is tagged at its export, at a re-export or at its declaration', () => {
  const { values, types } = publicExports(program.getTypeChecker(), source('index.ts'));
  expect(values.sort()).toEqual(['Box', 'delete', 'open']);
  expect(types.sort()).toEqual(['Pool', 'Size']);
});

it('takes tagged and private members out of declarations, and keeps what siblings import', () => {
  let text = '';
  program.emit(source('things.ts'), (_, emitted) => (text = emitted), undefined, true, {
    afterDeclarations: [withoutInternalMembers],
  });
  expect(text).toMatch(/shown[^]*private constructor[^]*width[^]*tagged/);
  expect(text).not.toMatch(/hidden|stride|#private|kept/);
});
