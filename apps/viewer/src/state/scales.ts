import type { Profile } from '@gpr/core';
import { depthScale, distanceScale, type DepthOptions, type DepthScale } from '@gpr/depth';
import { computed } from '@preact/signals';
import { messageOf } from '@web/ui';
import { toOpened } from '../picks/coordinates';
import type { Settings } from './session';
import { opened, result, settings } from './store';

/** A value, or why there is none. */
export type Attempt<Value> = { value: Value; fault?: never } | { value?: never; fault: string };

const DISTANCE_KNOTS = 512;

export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** The settings as the libraries and the command's flags take them. */
export function depthOptionsOf(given: Settings): DepthOptions {
  const { velocityFrom, density, relation, firstArrival, directWave } = given;
  const { adjustmentVelocity, antennaSeparation } = given;
  return {
    density,
    [velocityFrom]: given[velocityFrom],
    ...(velocityFrom === 'density' && { relation }),
    firstArrival,
    ...(directWave && { directWave, adjustmentVelocity, antennaSeparation }),
  };
}

/** The result's depth axis, or what is wrong with the settings. Undefined until there are some. */
export const depth = computed<Attempt<{ options: DepthOptions; scale: DepthScale }> | undefined>(
  () => {
    const profile = result.value?.profile;
    if (!profile || settings.value[settings.value.velocityFrom] === undefined) return undefined;
    const options = depthOptionsOf(settings.value);
    return attempt(() => ({ options, scale: depthScale(profile, options) }));
  },
);

const start = computed(() => settings.value.start);
const end = computed(() => settings.value.end);

/** The result's profile, with the start and end distance that the user gave. */
export const measured = computed(() => result.value && withGivenDistances(result.value.profile));
export const measuredBefore = computed(
  () => opened.value && withGivenDistances(opened.value.profile),
);
export const distance = computed(() => measured.value && distanceScale(measured.value));

/** The start and end are those of the file, so a subset shows its own part of that stretch. */
function withGivenDistances(profile: Profile): Profile {
  const file = opened.value?.profile;
  if (!file || (start.value ?? end.value) === undefined) return profile;
  const scale = distanceScale(file, { start: start.value, end: end.value });
  if (!scale) return profile;
  const distances = Array.from({ length: DISTANCE_KNOTS + 1 }, (_, knot) => {
    const trace = (knot / DISTANCE_KNOTS) * profile.traces;
    const inFile = toOpened(profile, file, { trace, sample: 0 });
    return { trace, distanceM: scale.distanceAt(inFile.trace) };
  });
  return { ...profile, distances };
}
