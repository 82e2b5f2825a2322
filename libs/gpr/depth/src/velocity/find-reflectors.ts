import type { Radargram } from '@gpr/core';
import { requireNumber } from '../limits';
import { Gather, type Coherence, type GatherOptions } from './gather';
import { canFollow, type Reflector } from './interval-velocities';
import type { SemblancePanel } from './semblance';

const DEFAULT_MIN_SEMBLANCE = 0.4;
/** The faint tails of a wavelet are as coherent as its peak. */
const FAINTEST_SHARE = 0.01;
const WINDOWS_BETWEEN_EVENTS = 1.5;
const FINE_STEPS = 10;

export interface FoundReflector extends Reflector {
  semblance: number;
}

type Trial = Reflector & Coherence;

/**
 * The events in a gather's semblance panel, in order of time. Semblance ignores amplitude and so
 * makes a ridge along time; an event lies where the summed traces are strongest on its ridge.
 * A reflection that no layer could join to the stronger ones is left out, as a multiple or noise.
 */
export function findReflectors(
  radargram: Radargram,
  panel: SemblancePanel,
  options: GatherOptions & { minSemblance?: number },
): FoundReflector[] {
  const { minSemblance = DEFAULT_MIN_SEMBLANCE, window, wave } = options;
  requireNumber(
    'least semblance',
    minSemblance,
    'from 0 to 1',
    (least) => least >= 0 && least <= 1,
  );
  const gather = new Gather(radargram, options);
  const ridge = ridgeOf(gather, panel, minSemblance).sort(byStrength);
  const found: Trial[] = [];
  for (const trial of ridge) {
    if (Math.abs(trial.stack) < FAINTEST_SHARE * Math.abs(ridge[0]!.stack)) break;
    const isNear = (other: Trial): boolean =>
      Math.abs(other.timeNs - trial.timeNs) < WINDOWS_BETWEEN_EVENTS * window;
    if (found.some(isNear)) continue;
    const event = refine(gather, panel, trial);
    if (wave === 'direct' || fitsAmong(event, found)) found.push(event);
  }
  return found
    .sort((a, b) => a.timeNs - b.timeNs)
    .map(({ timeNs, velocity, semblance }) => ({ timeNs, velocity, semblance }));
}

/** Each row's best velocity, where it is coherent enough. */
function ridgeOf(gather: Gather, panel: SemblancePanel, minSemblance: number): Trial[] {
  const { timesNs, velocities, values } = panel;
  return [...timesNs].flatMap((timeNs, row) => {
    const cells = values.subarray(row * velocities.length, (row + 1) * velocities.length);
    const best = Math.max(...cells);
    return best > minSemblance ? [trialAt(gather, timeNs, velocities[cells.indexOf(best)]!)] : [];
  });
}

/** Looks again between the panel's rows and columns: at every sample, and in finer steps. */
function refine(gather: Gather, { timesNs, velocities }: SemblancePanel, coarse: Trial): Trial {
  const velocityStep = (velocities[1]! - velocities[0]!) / FINE_STEPS;
  const trials = around(coarse.velocity, velocityStep, 2 * FINE_STEPS).map((velocity) =>
    Math.min(Math.max(velocity, velocities[0]!), velocities.at(-1)!),
  );
  const ridge = around(coarse.timeNs, gather.intervalNs, gather.halfWindow)
    .filter((timeNs) => timeNs >= timesNs[0]!)
    .map((timeNs) =>
      trials
        .map((velocity) => trialAt(gather, timeNs, velocity))
        .reduce((best, trial) => (trial.semblance > best.semblance ? trial : best)),
    );
  return ridge.sort(byStrength)[0]!;
}

function fitsAmong(event: Reflector, found: readonly Reflector[]): boolean {
  const fits = (other: Reflector): boolean =>
    other.timeNs < event.timeNs ? canFollow(other, event) : canFollow(event, other);
  return event.timeNs > 0 && found.every(fits);
}

function trialAt(gather: Gather, timeNs: number, velocity: number): Trial {
  return { timeNs, velocity, ...gather.coherence(timeNs, velocity) };
}

function byStrength(a: Trial, b: Trial): number {
  return Math.abs(b.stack) - Math.abs(a.stack);
}

function around(centre: number, step: number, steps: number): number[] {
  return Array.from({ length: 2 * steps + 1 }, (_, index) => centre + (index - steps) * step);
}
