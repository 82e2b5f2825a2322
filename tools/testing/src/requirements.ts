import { describe } from '@jest/globals';
import { resolve } from 'node:path';
import { findProgram } from './find-program';

const dataFolder = process.env.GPR_TEST_DATA;

/** The path of a third-party sample, such as `radar/expected.json`. */
export function testData(...path: string[]): string {
  return resolve(dataFolder ?? '', ...path);
}

/** Tests on real files. A skipped suite's body still runs, so read files inside the tests. */
export function describeWithData(title: string, body: () => void): void {
  describeIf(dataFolder !== undefined, 'GPR_TEST_DATA, the folder of sample files', title, body);
}

/** Tests that drive another program, such as `chromium` or `redis-server`. */
export function describeWithProgram(program: string, title: string, body: () => void): void {
  describeIf(findProgram(program) !== undefined, `${program} on the PATH`, title, body);
}

function describeIf(available: boolean, need: string, title: string, body: () => void): void {
  if (available) describe(title, body);
  else describe.skip(`${title} (needs ${need})`, body);
}
