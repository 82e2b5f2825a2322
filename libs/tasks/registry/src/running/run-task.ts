import { canAbort, type Routine, type TaskDefinition, type Values } from '../definition';
import { codeOf, messageOf, TaskError } from '../errors';
import { faultPlace } from '../look-up/fault-place';
import type { TaskContext } from './context';
import { checkInputs, prepareInputs, toKeywords } from './inputs';
import { acceptOutputs, findDestinations, gatherOutputs } from './outputs';

/** Checks the inputs, runs the routine and checks its outputs. Values are live in and out. */
export async function runTask(
  definition: TaskDefinition,
  given: Readonly<Values>,
  findRoutine: () => Promise<Routine>,
  context: TaskContext,
): Promise<Values> {
  const checked = checkInputs(definition, given);
  context.signal.throwIfAborted();
  const routine = await findRoutine();
  try {
    const inputs = await prepareInputs(definition, checked, context);
    const destinations = findDestinations(definition, inputs);
    const keywords = toKeywords(inputs);
    const returned: unknown = await routine(keywords, context);
    // A routine that is asked to stop may simply return.
    if (canAbort(definition)) context.signal.throwIfAborted();
    const outputs = gatherOutputs(definition, returned, keywords);
    return await acceptOutputs(definition, outputs, destinations, context);
  } catch (error) {
    context.signal.throwIfAborted();
    throw blame(definition, error);
  }
}

/** An error with a code is already meant for the user; any other gets the task's name. */
function blame({ name }: TaskDefinition, error: unknown): unknown {
  const code = codeOf(error);
  if (typeof code === 'string' && /^[a-z]+(-[a-z]+)*$/.test(code)) return error;
  const place = faultPlace(error);
  const message = `${name}: ${messageOf(error)}${place === undefined ? '' : ` (${place})`}`;
  return new TaskError('task-failed', message, { cause: error });
}
