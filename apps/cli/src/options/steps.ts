import type { ProfileSource } from '@gpr/core';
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

/** A source with the steps of `-s` applied. */
export async function withSteps(
  source: ProfileSource,
  { step = [] }: StepFlags,
  signal: AbortSignal,
): Promise<ProfileSource> {
  const { applySteps, parseStep } = await import('@gpr/filters');
  const { withTables } = await import('@gpr/batch/browser');
  return applySteps(source, await withTables(step.map(parseStep), readText), { signal });
}
