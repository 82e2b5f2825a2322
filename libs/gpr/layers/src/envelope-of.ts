import type { ProfileSource } from '@gpr/core';

/** A source's envelope. One that is an envelope already is left as it is. */
export async function envelopeOf(source: ProfileSource): Promise<ProfileSource> {
  if (source.profile.history?.some(({ step }) => step === 'envelope')) return source;
  const { applySteps } = await import('@gpr/filters');
  return applySteps(source, [{ step: 'envelope' }]);
}
