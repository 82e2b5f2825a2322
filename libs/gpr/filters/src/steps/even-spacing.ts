import { GprError, knotAt, type Knot, type Profile } from '@gpr/core';
import { distanceScale } from '@gpr/depth';
import type { Address, Workspace } from '@gpr/kernels';
import { defineStep } from '../declare/define-step';
import { refusal } from '../declare/limits';
import { number } from '../declare/settings';
import { changeKnots, renumbered } from '../geometry/knots';
import { Stations } from '../geometry/stations';
import { travelled } from '../geometry/travelled';
import { strideOf, type Reader, type Stream, type Work } from '../pipeline/stream';
import { medianOf } from '../signal/first-break';
import { snapped } from '../signal/shift';
import { openTraceMean } from '../signal/trace-mean';

/** More new traces than this for each old one is a slip, such as a wild fix or a wrong unit. */
const MAX_GROWTH = 1000;

/**
 * Resamples a time-triggered line to even steps along its GPS track, as migration needs.
 *
 * @example evenSpacing(raw, { spacing: 0.05 });
 */
export const evenSpacing = defineStep({
  name: 'even_spacing',
  summary: 'Resamples the line to even steps along its GPS track.',
  parameters: {
    spacing: number({
      about: 'Distance between the new traces; the median step unless given',
      unit: 'm',
      above: 0,
    }),
    minStep: number({
      about:
        'Ignore a fix this close to the last one kept, since jitter at a standstill adds false length',
      unit: 'm',
      default: 0,
      min: 0,
    }),
  },
  plan({ spacing, minStep }, input, { warn }) {
    const stations = new Stations(travelled(input.profile, minStep, warn));
    const usualStep = medianOf(stations.steps);
    if (usualStep === undefined)
      throw refusal('All traces are in one place, so there is no line to resample.');
    const spacingM = spacing ?? usualStep;
    const wheelM = Math.abs(input.profile.traceSpacingM ?? 0);
    if (wheelM > 0 && stations.steps.length < input.profile.traces / 2) {
      warn(
        `Most traces repeat a position, and are averaged. The header has them ${wheelM} m apart: ` +
          'if that is right, leave this step out, or give min_step.',
      );
    }
    return {
      stream: {
        profile: evenProfile(input.profile, stations, spacingM),
        open: (workspace) => openResampler(input, stations, spacingM, workspace),
      },
      movePoint: ({ trace, sample }) => ({ trace: stations.distanceOf(trace) / spacingM, sample }),
    };
  },
});

function evenProfile(profile: Profile, stations: Stations, spacingM: number): Profile {
  const traces = Math.floor(snapped(stations.lengthM / spacingM)) + 1;
  if (traces > MAX_GROWTH * profile.traces) {
    const cause = `A spacing of ${spacingM} m over ${stations.lengthM.toFixed(1)} m makes ${traces} traces`;
    const limit = `over the limit of ${MAX_GROWTH} for each that there is`;
    throw new GprError(
      'over-limit',
      `${cause}, ${limit}. Give a larger spacing, and check the GPS.`,
    );
  }
  const last = profile.traces - 1;
  const placeOf = (trace: number): number => snapped(stations.distanceOf(trace) / spacingM);
  const moved = <K extends Knot>(knots: readonly K[]): K[] => {
    if (knots.length === 0) return [];
    const inside = knots.filter(({ trace }) => trace > 0 && trace < last);
    const placed = renumbered([knotAt(knots, 0), ...inside, knotAt(knots, last)], placeOf);
    return placed.filter(({ trace }, index) => trace !== placed[index - 1]?.trace);
  };
  return {
    ...profile,
    ...changeKnots(profile, moved),
    traces,
    traceSpacingM: spacingM,
    startDistanceM: distanceScale(profile)?.distanceAt(0),
    marks:
      profile.marks &&
      renumbered(profile.marks, (trace) => Math.min(Math.round(placeOf(trace)), traces - 1)),
    regridded: true,
    distances: undefined,
    traceIntervalS: undefined,
    traceOffset: undefined,
    traceStride: undefined,
  };
}

/** Interpolates between two stations' mean traces, which it keeps from one trace to the next. */
function openResampler(
  input: Stream,
  stations: Stations,
  spacingM: number,
  workspace: Workspace,
): Reader {
  const stride = strideOf(input.profile);
  const writeMean = openTraceMean(input, workspace);
  const slots = [0, 1].map(() => ({ station: -1, at: workspace.allocate(stride) }));
  function* meanAt(station: number): Work<Address> {
    const slot = slots[station % 2]!;
    if (slot.station !== station) {
      yield* writeMean(stations.firstTraces[station]!, stations.firstTraces[station + 1]!, slot.at);
      slot.station = station;
    }
    return slot.at;
  }
  return function* (firstTrace, traces, into) {
    for (let j = 0; j < traces; j++) {
      const { station, share } = stations.locate((firstTrace + j) * spacingM);
      const before = yield* meanAt(station);
      const after = share > 0 ? yield* meanAt(station + 1) : before;
      workspace.kernels.blend(into + j * stride, before, after, input.profile.samples, share);
    }
  };
}
