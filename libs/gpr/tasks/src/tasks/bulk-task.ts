import { GprError, type StepCall } from '@gpr/core';
import { findStep, parseStep } from '@gpr/filters';
import { inputFiles } from '@gpr/formats';
import type { TaskContext, TaskDefinition } from '@tasks/registry';
import { findParameter, typeInfo } from '@tasks/validate';
import { vetted, openOptions, readingInputs, vetFiles } from '../profiles/reading';
import { radarTask } from './radar-task';
import { bulkTaskName, spreadBatch } from './spread-batch';
import { overwrite } from './writing';

export function bulkTask(): TaskDefinition {
  return radarTask('Filter', {
    name: bulkTaskName,
    description: 'Runs any steps, in any order, on many profiles.',
    inputs: {
      gpr_files: {
        type: 'ENVIURIARRAY',
        required: true,
        description: 'Profiles, or folders of them.',
      },
      steps: {
        type: 'STRINGARRAY',
        description: 'As for gpr process, such as ["dc_shift","dc_removal:start_sample=65%"].',
      },
      recipe: {
        type: 'ENVIURI',
        description: 'Steps to run before those: a JSON file, or an earlier output.',
      },
      output_location: {
        type: 'ENVIURI',
        required: true,
        isDirectory: true,
        description: 'The folder for the outputs.',
      },
      name_pattern: {
        type: 'STRING',
        default: '{stem}.bin',
        description: 'Their names, from {stem}, {n} and {n:03}.',
      },
      log_file: {
        type: 'ENVIURI',
        autoExtension: '.log',
        description: 'Records each file, its steps and its outcome.',
      },
      append_log: { type: 'BOOLEAN', default: true, description: 'False starts the log afresh.' },
      dry_run: { type: 'BOOLEAN', default: false, description: 'Check all, and write nothing.' },
      overwrite,
      ...readingInputs,
    },
    outputs: {
      output_files: { type: 'ENVIURIARRAY', required: true, description: "In the inputs' order." },
    },
    async run(inputs, context) {
      const { outputName, profilesAt, readRecipe, runBatch } = await import('@gpr/batch');
      const { recipe, log_file, output_location: outDir, name_pattern: name } = inputs;
      const replayed = recipe === undefined ? [] : await readRecipe(recipe);
      const calls = [...replayed, ...rejoin(inputs.steps ?? []).map(parseStep)];
      const steps = await Promise.all(calls.map((call) => withTablesVetted(call, context)));
      const open = { ...(await openOptions(inputs, context)), signal: undefined };
      const profiles = inputs.gpr_files.flatMap(profilesAt);
      for (const [i, file] of profiles.entries()) {
        // A part vets its own files, on the machine that opens them.
        if (!context.spread) await vetFiles(await inputFiles(file, open), context);
        await context.resolveUri(`${outDir}/${outputName(name, file, i + 1)}`, 'write');
      }
      const outcomes = await runBatch(
        { inputs: profiles, steps, open, outDir, name, overwrite: inputs.overwrite },
        {
          signal: context.signal,
          dryRun: inputs.dry_run,
          runJobs: context.spread && spreadBatch(context.spread, context, inputs.dry_run),
          // A host's limits on fetching bind only this thread.
          parallel: JSON.stringify([profiles, open, steps]).includes('://') ? 1 : undefined,
          log: log_file === undefined ? undefined : { path: log_file, append: inputs.append_log },
          onOutcome({ inputs: [file = ''], warnings }) {
            for (const text of warnings)
              context.warn(text.includes(file) ? text : `${file}: ${text}`);
          },
          onProgress: ({ share, filesDone, files }) =>
            context.progress(Math.floor(100 * share), `${filesDone} of ${files} files done`),
        },
      );
      const failures = outcomes.flatMap(({ error }) => error?.message ?? []);
      if (failures.length === 0) return { output_files: outcomes.map(({ output }) => output) };
      failures.slice(1).forEach(context.warn);
      const count = `${failures.length} of ${outcomes.length} files failed`;
      throw new GprError(
        'bad-file',
        `${count}, and any others are done. The first: ${failures[0]!}`,
      );
    },
  });
}

/** A list that was typed with commas is also split between one step's parameters. */
function rejoin(pieces: readonly string[]): string[] {
  return pieces.reduce<string[]>(
    (texts, piece) =>
      texts.length > 0 && /^[\w-]+=/.test(piece)
        ? texts.with(-1, `${texts.at(-1)!},${piece}`)
        : [...texts, piece],
    [],
  );
}

/** A step's table, such as elevations, may be the name of a file. */
async function withTablesVetted(call: StepCall, context: TaskContext): Promise<StepCall> {
  const declared = findStep(call.step).parameters;
  const parameters = { ...call.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    const isTable = typeInfo(findParameter(declared, name)?.type ?? '').isArray;
    if (isTable && typeof value === 'string') parameters[name] = await vetted(value, context);
  }
  return { ...call, parameters };
}
