import { GprError, type ProfileSource } from '@gpr/core';
import { readText } from '@gpr/formats';
import type { Command } from 'commander';

/** What {@link addStepOption} puts among a command's parsed flags. */
export interface StepFlags {
  step?: string[];
}

export function addStepOption(command: Command, description: string): Command {
  const append = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  return command.option('-s, --step <step[:name=value,...]>', description, append);
}

/** A source with the steps of `-s` applied. If a step does not suit it, the error names the file. */
export async function withSteps(
  file: string,
  source: ProfileSource,
  { step = [] }: StepFlags,
  signal: AbortSignal,
): Promise<ProfileSource> {
  const { applySteps, parseStep } = await import('@gpr/filters');
  const { withTables } = await import('@gpr/batch/browser');
  const steps = await withTables(step.map(parseStep), readText);
  try {
    return await applySteps(source, steps, { signal });
  } catch (error) {
    if (!(error instanceof GprError) || error.file !== undefined) throw error;
    throw new GprError(error.code, error.message, { file, cause: error });
  }
}
