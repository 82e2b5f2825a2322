import { defineBuiltInTask, type TaskContext, type TaskRegistry } from '@tasks/registry';
import { isRecord } from '@tasks/validate';
import { searchIn } from './modules';
import { applyMember, memberOf, toTyped } from './typed-value';

/** Adds the task `apply_variable_function`, and looks for functions on this registry's path. */
export function registerVariableTask(registry: TaskRegistry): void {
  searchIn(registry.path);
  registry.add(
    defineBuiltInTask({
      name: 'apply_variable_function',
      displayName: 'Apply Variable Function',
      description:
        'Applies a variable function or property, such as mean or serialize, to a value.',
      inputs: {
        value: { type: 'JSON', required: true, description: 'A number, a string or an array' },
        function: { type: 'STRING', required: true, description: 'Its name, in any letter case' },
        arguments: { type: 'LIST', description: 'What follows the value in the call' },
        options: { type: 'HASH', description: 'Passed last, such as {"file": "out.json"}' },
        type: { type: 'STRING', description: 'Converts the value first, such as to Double' },
      },
      outputs: { result: { type: 'JSON', description: 'What the function returns' } },
      async run({ value, function: name, arguments: given = [], options, type }, context) {
        const args: unknown[] = [];
        for (const item of options ? [...given, options] : given)
          args.push(await vet(item, context));
        return { result: await applyMember(memberOf(toTyped(value, { type }), name), args) };
      },
    }),
  );
}

/** The option `file` says where a function writes, so it passes by the host like any output. */
async function vet(argument: unknown, { resolveUri }: TaskContext): Promise<unknown> {
  if (!isRecord(argument) || argument.file === undefined) return argument;
  if (typeof argument.file !== 'string') throw new Error('The option "file" must be a path.');
  return { ...argument, file: await resolveUri(argument.file, 'write') };
}
