import { fileURLToPath } from 'node:url';
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { Failure } from '../failure';
import { STYLE } from '../literal/layout';
import { InlinedCode } from './inline';

/** The files of `spec-code` that a case's assertion may need. */
export const HELPERS = ['outcome', 'volatile', 'large-arrays', 'noise'] as const;
export type Helper = (typeof HELPERS)[number];

const JEST_NAMES = ['describe', 'expect', 'it'];

/** The code around the cases, in every spec of a type. */
export interface SpecFrame {
  /** The maker, with the files that it imports by path. */
  head: string;
  tail: (helpers: readonly Helper[]) => string;
}

export async function frameOf(makerFile: string): Promise<SpecFrame> {
  const maker = new InlinedCode([makerFile]);
  const jest = `import { ${JEST_NAMES.join(', ')} } from '@jest/globals';`;
  const head = `${jest}\n${maker.imports}\n\n${maker.body}`;
  const tail: SpecFrame['tail'] = (helpers) => new InlinedCode(helpers.map(fileOf), maker).body;
  const names = [
    ...maker.declared,
    ...new InlinedCode(HELPERS.map(fileOf), maker).declared,
    ...JEST_NAMES,
  ];
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) {
    throw new Failure(
      `${makerFile} cannot be copied into a spec, which would declare "${twice}" twice. Rename it.`,
    );
  }
  const plugins = [babel, estree];
  return { head: await format(head, { ...STYLE, parser: 'babel-ts', plugins }), tail };
}

function fileOf(helper: Helper): string {
  return fileURLToPath(new URL(`../spec-code/${helper}.ts`, import.meta.url));
}
