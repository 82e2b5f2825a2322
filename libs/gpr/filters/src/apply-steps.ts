import type { ProfileSource, RunOptions, StepCall } from '@gpr/core';
import { checkStep, planStep } from './declare/plan-step';
import { runReading, sourceOfStream, streamOfSource } from './pipeline/streamed';
import { findDefinition } from './step-list';

/**
 * The streaming form of the steps: a source whose traces are computed as they are read, in bounded
 * memory. Every step is checked before any trace is read. Closing the result closes `source`.
 *
 * @example
 * const filtered = await applySteps(await openProfile('line7.rd3'), [
 *   { step: 'subtract_mean_trace', parameters: { window_length: 60 } },
 *   { step: 'dc_removal' },
 * ]);
 * await writeProfile('line7.npy', filtered);
 */
export async function applySteps(
  source: ProfileSource,
  calls: readonly StepCall[],
  { signal }: Pick<RunOptions, 'signal'> = {},
): Promise<ProfileSource> {
  const recipe = calls.map((call) => checkStep(findDefinition(call.step), call.parameters));
  let stream = streamOfSource(source);
  // A trial plan first, so that a fault in the last step does not wait for the first to measure.
  if (recipe.some(({ step }) => step.measure)) {
    recipe.reduce((input, checked) => planStep(checked, input), stream);
  }

  const warnings = [...source.warnings];
  const warn = (warning: string): void => void warnings.push(warning);
  for (const checked of recipe) {
    const { measure } = checked.step;
    const measured =
      measure &&
      (await runReading((workspace) => measure(checked.values, stream, workspace), signal));
    stream = planStep(checked, stream, { warn, measured });
  }
  return sourceOfStream(stream, { warnings, close: () => source.close() });
}
