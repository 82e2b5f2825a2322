import { GprError, type ProfileSource } from '@gpr/core';

/** The envelope of a source's traces, less their offsets. An envelope is left as it is. */
export async function envelopeOf(source: ProfileSource): Promise<ProfileSource> {
  if (source.profile.history?.some(({ step }) => step === 'envelope')) return source;
  if (source.profile.elevationAxis) {
    throw new GprError(
      'unsupported',
      'Topographic correction leaves traces with gaps, which have no envelope. ' +
        'Put the envelope step before topography.',
    );
  }
  const { applySteps } = await import('@gpr/filters');
  return applySteps(source, [
    { step: 'dc_shift', parameters: { start_sample: 1 } },
    { step: 'envelope' },
  ]);
}
