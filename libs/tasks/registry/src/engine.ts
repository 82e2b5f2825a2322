import { caselessRecord, isRecord, JsonError, showValue, stringifyJson } from '@tasks/validate';
import { readJsonStream } from './json-file';
import type { TaskRegistry } from './registry';
import type { TaskOptions } from './running/context';
import type { TaskDefinition, Values } from './definition';

export interface EngineRequest {
  task: TaskDefinition;
  inputs: Values;
}

/** Reads `{"taskName":…,"inputParameters":{…}}` to the end of a stream, and finds its task. */
export async function readEngineRequest(
  registry: TaskRegistry,
  input: AsyncIterable<Uint8Array>,
): Promise<EngineRequest> {
  const source = 'Standard input';
  const json = await readJsonStream(input, source);
  const members = isRecord(json) ? Object.entries(json) : [];
  const { taskName, inputParameters } = caselessRecord(members);
  const inputs = inputParameters ?? {};
  if (typeof taskName !== 'string' || !isRecord(inputs)) {
    throw new JsonError(`${source}: expected {"taskName":"…","inputParameters":{…}}.`);
  }
  // Clients add keys of their own, but with this one misspelt the task would run on its defaults.
  const misspelt = members.find(([key]) => /^input|param/i.test(key) && !/^output/i.test(key));
  if (misspelt && inputParameters === undefined) {
    const cause = `the key ${showValue(misspelt[0])} is not known`;
    throw new JsonError(`${source}: ${cause}. Did you mean "inputParameters"?`);
  }
  return { task: await registry.load(taskName), inputs };
}

/** Runs a request, and returns the text for standard output. */
export async function answerEngineRequest(
  registry: TaskRegistry,
  { task, inputs }: EngineRequest,
  options?: TaskOptions,
): Promise<string> {
  return stringifyJson({ outputParameters: await registry.runToJson(task, inputs, options) });
}
