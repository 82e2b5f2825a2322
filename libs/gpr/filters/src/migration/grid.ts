import { GprError, type Profile } from '@gpr/core';
import { refusal, timeAxis } from '../declare/limits';
import { strideOf, type Stream } from '../pipeline/stream';

/** A trace may be this share of the spacing from its place on an even grid. */
const EVEN_ENOUGH = 0.1;

/** What both migrations need to know of a profile. */
export interface MigrationGrid {
  samples: number;
  traces: number;
  /** Samples from time zero to the first one. */
  offset: number;
  spacingM: number;
  /** The two-way time, in samples, that a wave takes to cross one trace spacing. */
  moveout: number;
  /** The most traces that energy can move sideways. */
  reach: number;
}

/** Refuses a profile that cannot be migrated, and warns of one that is not quite ready. */
export function migrationGrid(
  profile: Profile,
  velocity: number,
  warn: (warning: string) => void,
): MigrationGrid {
  if (profile.surveyMode === 'gather')
    throw refusal('It is for profiles, but this is a CMP or WARR gather.');
  const { samples, traces, antennaSeparationM = 0 } = profile;
  const { dt, offset } = timeAxis(profile);
  const spacingM = evenSpacingOf(profile);
  if (!profile.timeZero)
    warn('Time zero is not set, so hyperbolas may not collapse fully. Put time_zero first.');
  if (antennaSeparationM > 0) {
    warn(
      `The antennas are ${antennaSeparationM} m apart, which blurs shallow targets. Put moveout first.`,
    );
  }
  const moveout = spacingM / ((velocity / 2) * dt);
  return {
    samples,
    traces,
    offset,
    spacingM,
    moveout,
    reach: Math.ceil((offset + samples) / moveout),
  };
}

function evenSpacingOf({ traceSpacingM, distances = [], gpsFixes, mapFixes }: Profile): number {
  if (traceSpacingM) return Math.abs(traceSpacingM);
  const [first, last] = [distances[0], distances.at(-1)];
  if (first && last && first.distanceM !== last.distanceM) {
    const spacing = (last.distanceM - first.distanceM) / (last.trace - first.trace);
    const isEven = distances.every(({ trace, distanceM }) => {
      const stray = distanceM - first.distanceM - (trace - first.trace) * spacing;
      return Math.abs(stray / spacing) <= EVEN_ENOUGH;
    });
    if (isEven) return Math.abs(spacing);
  }
  throw new GprError(
    'missing-input',
    (first ?? gpsFixes?.[0] ?? mapFixes?.[0])
      ? 'It needs an even trace spacing, and these traces have none. Put even_spacing first.'
      : 'It needs the trace spacing, which the profile does not state. ' +
          'Give --trace-spacing M (in code, traceSpacingM), or --gps FILE and even_spacing first.',
  );
}

/** Refuses a gap, which migration would spread over its whole reach. */
export function withoutGaps(input: Stream): Stream {
  const { samples } = input.profile;
  const stride = strideOf(input.profile);
  return {
    ...input,
    open(workspace) {
      const read = input.open(workspace);
      return function* (firstTrace, traces, into) {
        yield* read(firstTrace, traces, into);
        for (let j = 0; j < traces; j++) {
          if (Number.isFinite(workspace.kernels.peak(into + j * stride, samples))) continue;
          const cause = `Trace ${firstTrace + j} holds NaN or infinity, so it cannot be migrated.`;
          throw new GprError('unsupported', `${cause} Leave it out with subset.`);
        }
      };
    },
  };
}
