import type { Raster } from '@ese/types';
import { GprError } from '@gpr/core';
import {
  defineBuiltInTask,
  type InputsOf,
  type ParameterSpec,
  type TaskDefinition,
  type TaskSpec,
} from '@tasks/registry';
import type { Parameter } from '@tasks/validate';

declare module '@tasks/registry' {
  interface TaskTypes {
    ENVIRASTER: Raster;
  }
}

type Specs = Record<string, ParameterSpec>;

/** A flag in a message, with its placeholder and its name in code: `--gps FILE (in code, gps)`. */
const FLAG = /(?<!\S)--([a-z][a-z-]*)(?: [A-Z][A-Z/\d]*\b(?:\.rad)?)?(?: \(in code, \w+\))?/g;

/** The inputs that are not named like their flags. */
const inputsByFlag = new Map([
  ['force', 'overwrite'],
  ['header', 'header_file'],
  ['gps', 'gps_file'],
  ['direct-wave', 'direct_wave_adjustment'],
]);

/** The libraries give their remedies as the command's flags, where a task has inputs. */
function inTaskWords(message: string, inputs: Specs = {}): string {
  return message.replace(FLAG, (whole, flag: string) => {
    const name = inputsByFlag.get(flag) ?? flag.replaceAll('-', '_');
    if (!Object.hasOwn(inputs, name)) return whole;
    return inputs[name]!.type === 'BOOLEAN' ? `${name}=true` : name;
  });
}

/** Declares a radar task. Each is repeatable, as its outputs appear whole or not at all. */
export function radarTask<const Inputs extends Specs, const Outputs extends Specs>(
  tag: string,
  spec: Pick<TaskSpec<Inputs, Outputs>, 'name' | 'description' | 'inputs' | 'outputs' | 'run'>,
): TaskDefinition {
  let parameters: readonly Parameter[] | undefined;
  const about = {
    name: spec.name,
    displayName: spec.name.split('_').map(capitalised).join(' '),
    description: spec.description ?? '',
  };
  return {
    ...about,
    revision: '1.0.0',
    tags: ['GPR', tag],
    form: 'code',
    repeatable: true,
    abortable: true,
    // Start-up counts, and a run uses few of the tasks.
    get parameters() {
      return (parameters ??= defineBuiltInTask({ ...spec, ...about }).parameters.map(
        withOptionalLocation,
      ));
    },
    async run(inputs, context) {
      try {
        const warn = (text: string): void => context.warn(inTaskWords(text, spec.inputs));
        return await spec.run(inputs as InputsOf<Inputs>, { ...context, warn });
      } catch (error) {
        if (error instanceof GprError) {
          const hasSubject = error.file !== undefined || error.message.startsWith(spec.name);
          error.message = inTaskWords(
            hasSubject ? error.message : `${spec.name}: ${error.message}`,
            spec.inputs,
          );
        }
        throw error;
      }
    },
  };
}

/** The routine always gets a location, but its caller may leave it to be generated. */
function withOptionalLocation(parameter: Parameter): Parameter {
  return parameter.name === 'output_location' ? { ...parameter, required: false } : parameter;
}

function capitalised(word: string): string {
  if (/^(gpr|dc|agc|xyz|ramac)$/.test(word)) return word.toUpperCase();
  return word.charAt(0).toUpperCase() + word.slice(1);
}
