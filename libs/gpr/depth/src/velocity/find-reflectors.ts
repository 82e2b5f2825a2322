import type { Radargram } from '@gpr/core';
import { requireNumber } from '../limits';
import { Gather, type Coherence, type GatherOptions } from './gather';
import { canJoin, type Reflector } from './interval-velocities';
import type { SemblancePanel } from './semblance';

/** The faint tails of a wavelet are as coherent as its peak. */
const FAINTEST_SHARE = 0.01;
const WINDOWS_BETWEEN_EVENTS = 1.5;
const FINE_STEPS = 10;

export interface FoundReflector extends Reflector {
  semblance: number;
}

export interface ReflectorOptions extends GatherOptions {
  /** What an event must exceed. Default: half the best semblance, and more than noise gives. */
  minSemblance?: number;
}

type Trial = Reflector & Coherence;

/**
 * The events in a gather's semblance panel, in order of time. Semblance ignores amplitude and so
 * makes a ridge along time; an event lies where the summed traces are strongest on its ridge.
 */
export function findReflectors(
  radargram: Radargram,
  panel: SemblancePanel,
  options: ReflectorOptions,
): FoundReflector[] {
  const gather = new Gather(radargram, options);
  const ridges = ridgesOf(gather, panel);
  const least = leastSemblance(ridges, radargram.traces, options);
  const trials = ridges.filter(({ semblance }) => semblance > least).sort(byStrength);
  const apartNs = WINDOWS_BETWEEN_EVENTS * options.window;
  const events: Trial[] = [];
  const isNew = (trial: Trial): boolean =>
    events.every((event) => gather.timeBetween(event, trial) >= apartNs);
  for (const trial of trials) {
    if (Math.abs(trial.stack) < FAINTEST_SHARE * Math.abs(trials[0]!.stack)) break;
    if (!isNew(trial)) continue;
    // When refined, a tail climbs towards its event, which may be known or out of the record.
    const event = refine(gather, panel, trial, least);
    if (isNew(event) && gather.holds(event.timeNs, event.velocity)) events.push(event);
  }
  const kept =
    options.wave === 'direct' ? directWaves(events, apartNs) : reflections(events, panel, apartNs);
  return kept
    .sort(byTime)
    .map(({ timeNs, velocity, semblance }) => ({ timeNs, velocity, semblance }));
}

/** Direct waves all leave together. Later straight lines are the flanks of reflections. */
function directWaves(events: readonly Trial[], apartNs: number): Trial[] {
  const firstNs = Math.min(...events.map(({ timeNs }) => timeNs));
  return events.filter(({ timeNs }) => timeNs < firstNs + apartNs);
}

/**
 * Leaves out an event so early that it is a direct wave, one whose best velocity lies beyond the
 * scan, and one that no layer could join to the stronger ones, as that is a multiple or noise.
 */
function reflections(
  strongestFirst: readonly Trial[],
  { velocities }: SemblancePanel,
  apartNs: number,
): Trial[] {
  const kept: Trial[] = [];
  for (const event of strongestFirst) {
    const isScanned = event.velocity > velocities[0]! && event.velocity < velocities.at(-1)!;
    if (event.timeNs >= apartNs && isScanned && kept.every((other) => canJoin(other, event))) {
      kept.push(event);
    }
  }
  return kept;
}

/** Each row's peaks. */
function ridgesOf(gather: Gather, { timesNs, velocities, values }: SemblancePanel): Trial[] {
  return [...timesNs].flatMap((timeNs, row) => {
    const cells = values.subarray(row * velocities.length, (row + 1) * velocities.length);
    const isPeak = (column: number): boolean =>
      cells[column]! > Math.max(cells[column - 1] ?? 0, cells[column + 1] ?? 0);
    return [...velocities]
      .filter((velocity, column) => isPeak(column) && gather.holds(timeNs, velocity))
      .map((velocity) => trialAt(gather, timeNs, velocity));
  });
}

function leastSemblance(
  ridge: Trial[],
  traces: number,
  { minSemblance }: ReflectorOptions,
): number {
  if (minSemblance !== undefined) {
    const isLegal = (least: number): boolean => least >= 0 && least <= 1;
    return requireNumber('least semblance', minSemblance, 'from 0 to 1', isLegal);
  }
  // Noise has a mean semblance of 1/traces, and reaches a few times that.
  return ridge.reduce((least, { semblance }) => Math.max(least, semblance / 2), 0.15 + 2 / traces);
}

/** Looks again between the panel's rows and columns: at every sample, and in finer steps. */
function refine(
  gather: Gather,
  { velocities }: SemblancePanel,
  coarse: Trial,
  least: number,
): Trial {
  const velocityStep = (velocities[1]! - velocities[0]!) / FINE_STEPS;
  const trials = around(coarse.velocity, velocityStep, 2 * FINE_STEPS).map((velocity) =>
    Math.min(Math.max(velocity, velocities[0]!), velocities.at(-1)!),
  );
  const ridge = around(coarse.timeNs, gather.intervalNs, gather.halfWindow).map((timeNs) =>
    trials
      .map((velocity) => trialAt(gather, timeNs, velocity))
      .reduce((best, trial) => (trial.semblance > best.semblance ? trial : best)),
  );
  return ridge.filter(({ semblance }) => semblance > least).sort(byStrength)[0] ?? coarse;
}

function trialAt(gather: Gather, timeNs: number, velocity: number): Trial {
  return { timeNs, velocity, ...gather.coherence(timeNs, velocity) };
}

function byStrength(a: Trial, b: Trial): number {
  return Math.abs(b.stack) - Math.abs(a.stack);
}

function byTime(a: Reflector, b: Reflector): number {
  return a.timeNs - b.timeNs;
}

function around(centre: number, step: number, steps: number): number[] {
  return Array.from({ length: 2 * steps + 1 }, (_, index) => centre + (index - steps) * step);
}
