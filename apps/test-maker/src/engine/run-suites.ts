import { isDeepStrictEqual } from 'node:util';
import { Failure, messageOf } from '../failure';
import { capture, confirm, type Capture } from './capture';
import { show } from './differences';
import { onAnotherDay } from './later-clock';
import { loadMaker, loadSuites, type LoadedCase, type LoadedSuite } from './load';
import type { TypeFolder } from './workspace';

const FAULTS_SHOWN = 10;
const SLOW_CASE_S = 0.25;

export interface Reporter {
  log: (line: string) => void;
  /** Called before each case or other piece of work, with its place. */
  begin: (place: string) => void;
}

export interface SuiteRun {
  suite: LoadedSuite;
  captures: Capture[];
}

/** Runs every case of a type twice. The second time has a new set-up, order and date. */
export async function runSuites(
  type: TypeFolder,
  bundleUrl: string,
  { log, begin }: Reporter,
): Promise<SuiteRun[]> {
  const maker = await loadMaker(type, bundleUrl);
  const faults = new Map<string, string[]>();
  const noteFault = (suite: LoadedSuite, test: LoadedCase, error: unknown): void => {
    const places = faults.get(messageOf(error)) ?? [];
    faults.set(messageOf(error), places);
    places.push(placeOf(suite, test));
  };
  const runs: SuiteRun[] = [];
  for (const [i, suite] of (await loadSuites(type, bundleUrl, maker)).entries()) {
    log(`  Suite (${i}): ${suite.suiteName}`);
    const captures: Capture[] = [];
    for (const test of suite.cases) {
      begin(placeOf(suite, test));
      const started = process.cpuUsage();
      await capture(test, maker).then(
        (captured) => captures.push(captured),
        (error: unknown) => noteFault(suite, test, error),
      );
      const seconds = process.cpuUsage(started).user / 1e6;
      if (seconds > SLOW_CASE_S) {
        log(`Warning: case "${test.name}" takes ${seconds.toFixed(1)} s, twice in every run.`);
      }
    }
    runs.push({ suite, captures });
  }
  if (faults.size > 0) throw failureOf(faults);
  checkMakerWorks(
    type,
    runs.flatMap((run) => run.captures),
  );
  await onAnotherDay(async () => {
    begin(type.makerFile);
    const freshMaker = await loadMaker(type, bundleUrl, 1);
    for (const { suite, captures } of runs.toReversed()) {
      for (const test of captures.toReversed()) {
        begin(placeOf(suite, test));
        await confirm(test, freshMaker).catch((error: unknown) => noteFault(suite, test, error));
      }
    }
  });
  if (faults.size > 0) throw failureOf(faults);
  return runs;
}

/** An error that nobody declared is captured like any result, unless it is all that a type gives. */
function checkMakerWorks({ makerFile }: TypeFolder, captures: readonly Capture[]): void {
  const errors = captures.map(({ declared, pinned }) =>
    declared ? undefined : (pinned as { error?: unknown }).error,
  );
  const [first] = errors;
  const areAlike = errors.length > 1 && errors.every((error) => isDeepStrictEqual(error, first));
  if (first === undefined || !areAlike) return;
  throw new Failure(
    `${makerFile} throws ${show(first)} for every case. If that is right, declare it with throws().`,
  );
}

/** Does some work for a case, and names the case if that fails. */
export function inCase<T>(suite: LoadedSuite, test: LoadedCase, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(`${placeOf(suite, test)}: ${messageOf(error)}`);
  }
}

function placeOf(suite: LoadedSuite, test: LoadedCase): string {
  return `${suite.sourceFile}, case "${test.name}"`;
}

/** Cases that fail alike, as when a maker throws, share a line. */
function failureOf(faults: Map<string, string[]>): Failure {
  const lines = Array.from(faults, ([fault, [place, ...others]]) => {
    const more = others.length > 0 ? ` (and ${others.length} more)` : '';
    return `${place!}${more}: ${fault}`;
  });
  const hidden = lines.splice(FAULTS_SHOWN).length;
  if (hidden > 0) lines.push(`… and ${hidden} more.`);
  return new Failure(lines.join('\n'));
}
