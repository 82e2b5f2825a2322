import type { Raster } from '@ese/types';
import { GprError } from '@gpr/core';
import {
  defineTask,
  type ParameterSpec,
  type TaskDefinition,
  type TaskSpec,
} from '@tasks/registry';

declare module '@tasks/registry' {
  interface TaskTypes {
    ENVIRASTER: Raster;
  }
}

type Specs = Record<string, ParameterSpec>;

/** The libraries give their remedies as the command's flags; these are the inputs that match. */
const inputsByFlag: readonly [RegExp, string][] = [
  [/--force\b( \(in code, overwrite\))?/g, 'overwrite=true'],
  [/--header\b( FILE(\.rad)?)?/g, 'header_file'],
  [/--gps\b( FILE)?/g, 'gps_file'],
  [/--time-window\b( NS)?/g, 'time_window'],
  [/--trace-spacing\b( M)?/g, 'trace_spacing'],
  [/--byte-order\b/g, 'byte_order'],
  [/--channel\b( N)?/g, 'channel'],
  [/--first-arrival\b( SAMPLE)?/g, 'first_arrival'],
  [/--antenna-separation\b( M)?/g, 'antenna_separation'],
];

function inTaskWords(message: string): string {
  return inputsByFlag.reduce((text, [flag, input]) => text.replace(flag, input), message);
}

/** Declares a radar task. Each is repeatable, as its outputs appear whole or not at all. */
export function radarTask<const Inputs extends Specs, const Outputs extends Specs>(
  tag: string,
  spec: TaskSpec<Inputs, Outputs>,
): TaskDefinition {
  const task = defineTask<Inputs, Outputs>({
    displayName: spec.name
      .split('_')
      .map((word) =>
        /^(gpr|dc|agc|xyz|ramac)$/.test(word) ? word.toUpperCase() : capitalised(word),
      )
      .join(' '),
    tags: ['GPR', tag],
    repeatable: true,
    abortable: true,
    ...spec,
    async run(inputs, context) {
      try {
        return await spec.run(inputs, {
          ...context,
          warn: (text) => context.warn(inTaskWords(text)),
        });
      } catch (error) {
        if (error instanceof GprError) {
          const hasSubject = error.file !== undefined || error.message.startsWith(spec.name);
          error.message = inTaskWords(
            hasSubject ? error.message : `${spec.name}: ${error.message}`,
          );
        }
        throw error;
      }
    },
  });
  // The routine always gets a location, but its caller may leave it to be generated.
  const parameters = task.parameters.map((one) =>
    one.name === 'output_location' ? { ...one, required: false } : one,
  );
  return { ...task, parameters };
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
