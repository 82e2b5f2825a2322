import { describe } from '@jest/globals';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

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

export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

function describeIf(available: boolean, need: string, title: string, body: () => void): void {
  if (available) describe(title, body);
  else describe.skip(`${title} (needs ${need})`, body);
}
