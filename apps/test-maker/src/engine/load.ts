import { basename } from 'node:path';
import { Failure, messageOf } from '../failure';
import type { Comparison, Suite } from '../suite';
import type { TypeFolder } from './workspace';

/** The exports of a type's `maker.ts`. */
export interface Maker extends Comparison {
  run: (input: object) => unknown;
}

export interface LoadedSuite {
  sourceFile: string;
  suiteName: string;
  fileName: string;
  cases: LoadedCase[];
}

export interface LoadedCase {
  name: string;
  input: object;
  comparison: Comparison & Required<Pick<Comparison, 'mask' | 'maxArrayLength'>>;
  /** Boxed, because `undefined` may be what is expected. */
  declared?: { expect: unknown };
}

type AnySuite = Suite<Maker['run']>;

interface BundleExports {
  maker: () => Promise<Partial<Maker>>;
  suites: (() => Promise<{ default?: Partial<AnySuite> }>)[];
}

/** Runs a type's set-up. Each `instance` has its own state, down to the code under test. */
export async function loadMaker(type: TypeFolder, bundleUrl: string, instance = 0): Promise<Maker> {
  const maker = await loading(type.makerFile, async () =>
    (await importBundle(bundleUrl, instance)).maker(),
  );
  if (typeof maker.run === 'function') return maker as Maker;
  throw new Failure(`${type.makerFile} must export a function named run.`);
}

/** A type's suites, with each case's inputs apart from its settings. */
export async function loadSuites(
  type: TypeFolder,
  bundleUrl: string,
  maker: Maker,
): Promise<LoadedSuite[]> {
  const loaders = (await importBundle(bundleUrl, 0)).suites;
  const exported: [string, Partial<AnySuite> | undefined][] = [];
  for (const [i, file] of type.suiteFiles.entries()) {
    exported.push([file, (await loading(file, loaders[i]!)).default]);
  }
  return readSuites(exported, maker);
}

/** Checks what each suite file exports, and gives each case the settings that apply to it. */
export function readSuites(
  exported: [file: string, suite: Partial<AnySuite> | undefined][],
  defaults: Comparison,
): LoadedSuite[] {
  const suites: LoadedSuite[] = [];
  for (const [file, content] of exported) {
    const suite = readSuite(file, content, defaults);
    // Some file systems ignore case.
    const twin = suites.find((s) => s.fileName.toLowerCase() === suite.fileName.toLowerCase());
    if (twin) {
      throw new Failure(`${file} and ${twin.sourceFile} both write ${suite.fileName}. Rename one.`);
    }
    suites.push(suite);
  }
  return suites;
}

function importBundle(url: string, instance: number): Promise<BundleExports> {
  return import(`${url}?${instance}`) as Promise<BundleExports>;
}

async function loading<T>(file: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    throw new Failure(`${file} threw while loading: ${messageOf(error)}`);
  }
}

function readSuite(
  file: string,
  suite: Partial<AnySuite> | undefined,
  defaults: Comparison,
): LoadedSuite {
  if (!suite?.suiteName || !suite.tests) {
    throw new Failure(`${file} must export, as its default, an object with suiteName and tests.`);
  }
  const { suiteName, fileName = basename(file).replace(/suite\.ts$/, 'spec.ts') } = suite;
  if (!/^\w[\w.-]*\.spec\.ts$/.test(fileName)) {
    throw new Failure(
      `${file}: "${fileName}" cannot name a spec. Use a name like my-suite.spec.ts, with no folder.`,
    );
  }
  const names = new Set<string>();
  const cases = suite.tests.map((test): LoadedCase => {
    const { name, expect, tolerance, mask, maxArrayLength, ...input } = test;
    if (!name) throw new Failure(`${file}: case ${names.size + 1} has no name.`);
    if (names.has(name)) throw new Failure(`${file}: two cases are named "${name}". Rename one.`);
    names.add(name);
    const comparison = combine([defaults, suite, { tolerance, mask, maxArrayLength }], file);
    return { name, input, comparison, declared: 'expect' in test ? { expect } : undefined };
  });
  return { sourceFile: file, suiteName, fileName, cases };
}

/** Masks add up; otherwise the last level that has a setting wins. */
function combine(levels: Comparison[], file: string): LoadedCase['comparison'] {
  const tolerance = levels.findLast((level) => level.tolerance !== undefined)?.tolerance ?? 0;
  const maxArrayLength = levels.findLast((l) => l.maxArrayLength !== undefined)?.maxArrayLength;
  const bounds = typeof tolerance === 'object' ? Object.values(tolerance) : [tolerance];
  if (!bounds.every((bound) => Number.isFinite(bound) && bound >= 0)) {
    throw new Failure(`${file}: a tolerance must be a finite number, 0 or more.`);
  }
  return {
    tolerance: bounds.some((bound) => bound > 0) ? tolerance : undefined,
    mask: levels.flatMap((level) => level.mask ?? []),
    maxArrayLength: maxArrayLength ?? 256,
  };
}
