import type { DistanceKnot, GpsFix, Profile } from '@gpr/core';
import { lengthsAlong } from '../../positions/track';
import { quote, type HeaderFields } from '../../text/header-fields';
import { formatNumber } from '../../text/numbers';
import { metresPer } from '../../text/units';

interface Evidence {
  traces: number;
  /** From the traces' own headers, in the file's units: at least the first trace's. */
  positions: readonly DistanceKnot[];
  gpsFixes: readonly GpsFix[] | undefined;
  /** Whether the caller has stated the distances, which leaves no doubt to warn of. */
  overridden: boolean;
  warn: (warning: string) => void;
}

/** Distances, offsets and separation in metres, from the header as far as the rest bears it out. */
export function describeGeometry(fields: HeaderFields, evidence: Evidence): Partial<Profile> {
  const separation = fields.number('ANTENNA SEPARATION');
  const gather = /CMP|WARR/i.test(fields.text('SURVEY MODE') ?? '');
  const surveyMode = gather ? 'gather' : undefined;
  const unit = metresPerUnit(fields, evidence.warn);
  if (unit === undefined) return { surveyMode };
  const survey = { surveyMode, antennaSeparationM: separation && separation * unit } as const;
  const start = fields.number('STARTING POSITION') ?? 0;
  const step = signedStep(fields, start, evidence.traces);
  const doubt = evidence.overridden ? () => undefined : evidence.warn;
  if (step === 0 || (!gather && isFreeRunning(fields, step, unit, { ...evidence, warn: doubt })))
    return survey;

  const first = evidence.positions[0]!.distanceM;
  if (gather && start === 0 && separation) {
    doubt(
      `This gather starts at offset 0, yet its antennas are ${formatNumber(separation * unit)} m apart. Give --first-offset if that is wrong.`,
    );
  } else if (Math.abs(first - start) > Math.abs(step) / 2) {
    doubt(
      `The header starts at ${start}, but the first trace says ${formatNumber(first, 7)}. The ` +
        'header is used. If this is a CMP or WARR gather, give --first-offset.',
    );
  }
  const last = evidence.traces - 1;
  const { positions } = evidence;
  if (areUneven(positions) && (positions.at(-1)!.distanceM - first) * step > 0) {
    const distances = positions.map(({ trace, distanceM }) => ({
      trace,
      distanceM: (start + distanceM - first) * unit,
    }));
    return { ...survey, distances };
  }
  const backwards = [0, last].map((trace) => ({ trace, distanceM: (start + trace * step) * unit }));
  return {
    ...survey,
    traceSpacingM: Math.abs(step) * unit,
    startDistanceM: start * unit,
    distances: step < 0 ? backwards : undefined,
  };
}

function metresPerUnit(fields: HeaderFields, warn: Evidence['warn']): number | undefined {
  const unit = fields.text('POSITION UNITS') ?? 'm';
  const metres = metresPer(unit);
  if (metres === undefined) {
    warn(`POSITION UNITS is ${quote(unit)}, so no length is used. Correct it to m or ft.`);
  }
  return metres;
}

/** Negative for a line that was walked backwards; 0 if the header has none. */
function signedStep(fields: HeaderFields, start: number, traces: number): number {
  const final = fields.number('FINAL POSITION');
  const intervals = (fields.number('NUMBER OF TRACES') ?? traces) - 1;
  const implied = final === undefined || intervals <= 0 ? 0 : (final - start) / intervals;
  const step = fields.number('STEP SIZE USED') ?? implied;
  return Math.abs(implied + step) < Math.abs(step) / 100 ? implied : step;
}

/** A survey triggered by time writes a step of 1, which only the GPS track can tell from a real one. */
function isFreeRunning(
  fields: HeaderFields,
  step: number,
  unit: number,
  { gpsFixes = [], warn }: Evidence,
): boolean {
  if (/free/i.test(fields.text('TRIGGER MODE') ?? '')) return true;
  if (step !== 1) return false;
  if (gpsFixes.length < 2) {
    if (fields.text('ODOMETER CAL (t/m)') === undefined) {
      warn(
        'The step is 1, which is also what a free-running survey writes. If so, its distances are not real.',
      );
    }
    return false;
  }
  const perTrace = lengthsAlong(gpsFixes).at(-1)! / (gpsFixes.at(-1)!.trace - gpsFixes[0]!.trace);
  if (Math.abs(perTrace / unit - 1) < 0.3) return false;
  warn(
    `The step is 1, but the GPS track moves ${formatNumber(perTrace, 2)} m a trace, so the survey ` +
      'is taken as free-running. --trace-spacing overrides that.',
  );
  return true;
}

/** Whether the traces' own positions keep advancing, but stray from even steps. */
export function areUneven(positions: readonly DistanceKnot[]): boolean {
  const [first, last] = [positions[0]!, positions.at(-1)!];
  const step = (last.distanceM - first.distanceM) / last.trace;
  const advancing = positions.every(
    (knot, i) => i === 0 || (knot.distanceM - positions[i - 1]!.distanceM) * step >= 0,
  );
  // Instruments add up their steps in float32, which drifts a little on a long line.
  const strays = positions.some(({ trace, distanceM }) => {
    const even = first.distanceM + trace * step;
    return Math.abs(distanceM - even) > Math.abs(step) * (0.1 + trace / 1000);
  });
  return advancing && strays;
}
